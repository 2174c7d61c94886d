import {
  components,
  groupRules,
  mapSymbols,
  referencesIn,
  terminalsOf,
  type Choice,
  type Diagnostic,
  type Grammar,
  type Rule,
} from '@ellkit/core/internal';
import { NameTable } from '../terms/names.js';
import { attempt } from '../terms/refusal.js';
import { Emptiness } from './emptiness.js';
import { Rewriter } from './rewriter.js';

/**
 * The same language, without what other notations allow and `%lookahead` does not: repetitions whose
 * body can be empty, left recursion behind a part that can be empty, and rules that derive themselves.
 */
export function makeParsable(grammar: Grammar): { grammar: Grammar; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const rules = attempt(diagnostics, () => rewriteRules(grammar));
  return { grammar: rules ? { ...grammar, rules } : grammar, diagnostics };
}

/** Gives nothing if no rule has to change. */
function rewriteRules(grammar: Grammar): Rule[] | undefined {
  const byName = groupRules(grammar.rules);
  const emptiness = new Emptiness(byName);
  const cycles = leftCycles(byName, emptiness);
  const terminals = grammar.declarations
    .flatMap(terminalsOf)
    .flatMap((each) => (each.kind === 'name' ? each.name : []));
  const names = new NameTable([...byName.keys(), ...terminals], (name) => name);
  /** For a rule that can be empty, the name of its twin that cannot. */
  const twinNames = new Map<string, string>();
  const rewriter = new Rewriter(emptiness, (name) => {
    if (!twinNames.has(name)) {
      twinNames.set(name, names.fresh(`${name}_nonempty`));
      cycles.get(name)!.add(twinNames.get(name)!);
    }
    return twinNames.get(name)!;
  });
  const descendable = (body: Choice, name: string, origin: string): Choice =>
    rewriter.withoutIdleRecursion(rewriter.withOpenRecursion(body, cycles.get(origin)!), name);

  const rewritten = grammar.rules.map((rule) => {
    const { name } = rule.name;
    const body = descendable(rewriter.withFilledLoops(rule.body), name, name);
    // A rule that only derives itself stays, and is reported as one without a sentence.
    if (body.alternatives.length > 0) return { ...rule, body };
    return byName.get(name)![0] === rule && byName.get(name)!.length === 1 ? rule : undefined;
  });
  if (!rewriter.hasChanged) return undefined;

  const rules = rewritten.filter((rule) => rule !== undefined);
  const groups = groupRules(rules);
  const twins = new Map<string, Rule>();
  // The loop also visits the twins that it asks for.
  for (const [name, twinName] of twinNames) {
    const group = groups.get(name)!;
    const { body, name: head, span } = group[0]!;
    const alternatives = group.flatMap((rule) => rewriter.nonEmpty(rule.body));
    const twin = descendable({ ...body, alternatives }, twinName, name);
    twins.set(name, { name: { ...head, name: twinName }, body: twin, span });
  }
  const starts = grammar.start.length > 0 ? grammar.start : [grammar.rules[0]!.name];
  return withTwins(
    rules,
    twins,
    starts.map(({ name }) => name),
  );
}

/** For each rule, those that are left-recursive together with it, or else only itself. */
function leftCycles(
  rules: ReadonlyMap<string, readonly Rule[]>,
  emptiness: Emptiness,
): Map<string, Set<string>> {
  const leading = (name: string): string[] =>
    rules
      .get(name)!
      .flatMap(({ body }) => emptiness.leadingNames(body))
      .filter((each) => rules.has(each));
  return new Map(
    components([...rules.keys()], leading).flatMap((members) => {
      const cycle = new Set(members);
      return members.map((name) => [name, cycle] as const);
    }),
  );
}

/** A twin follows its rule. If only the twin is still used it takes the name, which trees then show. */
function withTwins(
  rules: readonly Rule[],
  twins: ReadonlyMap<string, Rule>,
  starts: readonly string[],
): Rule[] {
  const groups = groupRules([...rules, ...twins.values()]);
  const used = new Set([
    ...starts,
    ...rules.map(({ name }) => name.name).filter((name) => !twins.has(name)),
  ]);
  const addCallees = (): void => {
    for (const name of used) {
      for (const symbol of groups.get(name)?.flatMap(({ body }) => referencesIn(body)) ?? []) {
        if (symbol.kind === 'name') used.add(symbol.name);
      }
    }
  };
  addCallees();
  for (const [name, twin] of twins) if (!used.has(twin.name.name)) used.add(name);
  addCallees();

  const heirs = new Map(
    [...twins].flatMap(([name, twin]) => (used.has(name) ? [] : [[twin.name.name, name] as const])),
  );
  const placed = rules.flatMap((rule): Rule[] => {
    const { name } = rule.name;
    const twin = twins.get(name);
    if (!twin || !used.has(twin.name.name)) return [rule];
    const group = groups.get(name)!;
    if (used.has(name)) return rule === group.at(-1) ? [rule, twin] : [rule];
    if (rule !== group[0]) return [];
    const note = '(* without the empty text, for which its uses allow *)';
    const comments = [
      ...group.flatMap((each) => [
        ...(each === rule ? [] : (each.heading ?? [])),
        ...(each.comments ?? []),
      ]),
      note,
    ];
    return [{ ...rule, body: twin.body, comments }];
  });
  return placed.map((rule) => ({
    ...rule,
    body: mapSymbols(rule.body, (symbol) =>
      symbol.kind === 'name' ? { ...symbol, name: heirs.get(symbol.name) ?? symbol.name } : symbol,
    ),
  }));
}
