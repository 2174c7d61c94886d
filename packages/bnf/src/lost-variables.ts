import {
  descendants,
  likelyLanguage,
  listOf,
  sectionCode,
  variablesOf,
  warning,
  type Action,
  type Code,
  type CodeLanguage,
  type Diagnostic,
  type Grammar,
  type Reference,
  type Rule,
} from '@ellkit/core/internal';

const actionsOf = ({ body }: Rule): Action[] =>
  descendants<Reference>(body).filter((part) => part.kind === 'action');

const mentions = (code: Code, name: string): boolean =>
  code.mentions.some((each) => each.name === name);

/**
 * Gives a check for the actions that move from the rule `own` to its `helpers`, and so away from
 * its `LOCAL` variables. The grammar's own `LOCAL` is one for all rules of a bottom-up parser, but
 * `forDescent` each rule has a copy.
 */
export function lostVariablesCheck(
  grammar: Grammar,
  given: CodeLanguage | undefined,
  forDescent: boolean,
): (own: Rule, helpers: readonly Rule[]) => Diagnostic[] {
  const locals = new Map<string, Code[]>();
  for (const { name, local } of grammar.rules) {
    if (local) locals.set(name.name, [...(locals.get(name.name) ?? []), local]);
  }
  const copied = forDescent ? sectionCode(grammar, 'LOCAL') : [];
  if (locals.size === 0 && copied.length === 0) return () => [];
  const language = given ?? likelyLanguage(grammar);
  const declares = (code: Code, name: string): boolean =>
    mentions(code, name) && variablesOf(code, language).has(name);

  return (own, helpers) =>
    helpers.flatMap((helper) =>
      actionsOf(helper).flatMap(({ code, span }) => {
        const isUsedElsewhere = (name: string): boolean =>
          [own, ...helpers].some(
            (rule) =>
              rule !== helper && actionsOf(rule).some((other) => mentions(other.code, name)),
          );
        const isLost = (name: string): boolean =>
          (locals.get(own.name.name) ?? []).some((local) => declares(local, name)) ||
          (copied.some((local) => declares(local, name)) && isUsedElsewhere(name));
        const lost = [...new Set(code.mentions.map(({ name }) => name))].filter(
          (name) => isLost(name) && !declares(code, name),
        );
        if (lost.length === 0) return [];
        const message = `this action moves to the rule ${helper.name.name}, away from the LOCAL ${listOf(lost)} of ${own.name.name}`;
        const hint = 'keep the value in an attribute or in GLOBAL, or write this rule in plain BNF';
        return warning(span, message, { code: 'lost-variable', hint });
      }),
    );
}
