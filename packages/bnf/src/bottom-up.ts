import {
  descendants,
  error,
  referencesIn,
  type Diagnostic,
  type Grammar,
  type Reference,
  type Rule,
} from '@ellkit/core/internal';
import type { Flattened } from './flatten.js';

/**
 * Prepares a grammar for `tool`, which has no `%eof` and no soft keywords. An `%eof` at the very
 * end of a sentence says nothing new, and is left out. The rest is refused.
 */
export function forBottomUp(grammar: Grammar, tool: string): Flattened {
  const called = new Set(
    grammar.rules
      .flatMap(({ body }) => referencesIn(body))
      .flatMap((each) => (each.kind === 'name' ? each.name : [])),
  );
  const rules = grammar.rules.map((rule) =>
    called.has(rule.name.name) ? rule : withoutFinalEnd(rule),
  );
  const code = 'unsupported-notation';
  const diagnostics: Diagnostic[] = [
    ...grammar.declarations.flatMap((each) => {
      if (each.kind !== 'token' || !each.soft) return [];
      const hint =
        "write a rule such as  word : name | 'match' .  and use it in place of the terminal";
      return error(each.soft.span, `${tool} has no soft keywords`, { code, hint });
    }),
    ...rules
      .flatMap(({ body }) => descendants<Reference>(body))
      .filter(({ kind }) => kind === 'end')
      .map(({ span }) =>
        error(span, `${tool} can take %eof only at the end of a start rule that no rule calls`, {
          code,
          hint: 'for a last line without its line end, write a list such as  [ line ] || newline',
        }),
      ),
  ];
  return { grammar: { ...grammar, rules }, diagnostics };
}

function withoutFinalEnd(rule: Rule): Rule {
  const alternatives = rule.body.alternatives.map((alternative) => {
    const last = alternative.items.findLastIndex(({ kind }) => kind !== 'action' && kind !== 'end');
    const items = alternative.items.filter(({ kind }, index) => kind !== 'end' || index < last);
    return { ...alternative, items };
  });
  return { ...rule, body: { ...rule.body, alternatives } };
}
