import type { Name, Sequence } from '../model/expression.js';
import type { Rule } from '../model/grammar.js';
import { groupRules } from '../model/resolve.js';
import type { Definitions } from './definitions.js';
import type { GrammarFile } from './files.js';

/** The rules that no importer replaces, with each `%inherited` filled in. */
export function mergeRules(files: readonly GrammarFile[], symbols: Definitions): Rule[] {
  const written = new Map(files.map((file) => [file, groupRules(file.grammar.rules)]));
  const completed = new Map<Rule, Rule[]>();
  const complete = (file: GrammarFile, rule: Rule): Rule[] => {
    if (!completed.has(rule)) {
      const replaced = symbols
        .holders(rule.name, file.below)
        .flatMap((base) =>
          (written.get(base)!.get(rule.name.name) ?? []).flatMap((each) => complete(base, each)),
        );
      const own = written.get(file)!.get(rule.name.name)!;
      completed.set(rule, replaced.length > 0 ? replacement(rule, own, replaced) : [rule]);
    }
    return completed.get(rule)!;
  };
  return files.flatMap((file) =>
    file.grammar.rules
      .filter(({ name }) => symbols.holds(file, name))
      .flatMap((rule) => complete(file, rule)),
  );
}

/**
 * `rule`, one of `own`, cut at each `%inherited`, with the `replaced` rules in the gaps: those keep
 * their `LOCAL` code. It takes over their type and `%as`, on which other imported rules rely.
 */
function replacement(rule: Rule, own: readonly Rule[], replaced: readonly Rule[]): Rule[] {
  const type = [...own, ...replaced].find((each) => each.type)?.type;
  const alias = [...own, ...replaced].find((each) => each.alias)?.alias;
  const pieces: Rule[] = [];
  // Two imported files may both have inherited an alternative from a third.
  const inherited = [
    ...new Map(replaced.map((each) => [each.body.alternatives[0], each])).values(),
  ];
  let run: Sequence[] | undefined;
  let { local } = rule;
  for (const alternative of rule.body.alternatives) {
    if (alternative.inherited) {
      pieces.push(...inherited);
      run = undefined;
    } else if (run) run.push(alternative);
    else {
      run = [alternative];
      pieces.push({
        ...rule,
        local,
        comments: undefined,
        body: { ...rule.body, alternatives: run },
      });
      local = undefined;
    }
  }
  return pieces.map((piece, index) => ({
    ...piece,
    name: rule.name,
    type: piece.type ?? (index === 0 ? type : undefined),
    alias: index === 0 ? alias : undefined,
    comments: index === pieces.length - 1 ? (rule.comments ?? piece.comments) : piece.comments,
  }));
}

/** A file's own start symbols, or those of its first import if it only replaces rules. */
export function startOf(file: GrammarFile, symbols: Definitions): readonly Name[] {
  const { start, rules } = file.grammar;
  if (start.length > 0) return start;
  const addsRule = rules.some(({ name }) => symbols.holders(name, file.below).length === 0);
  const base = file.imports.find((each) =>
    [each, ...each.below].some(({ grammar }) => grammar.rules.length > 0),
  );
  return base && !addsRule ? startOf(base, symbols) : rules.slice(0, 1).map(({ name }) => name);
}
