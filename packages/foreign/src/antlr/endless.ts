import {
  components,
  referencesIn,
  warning,
  workList,
  type Diagnostic,
  type Expression,
  type Name,
  type Rule,
} from '@ellkit/core/internal';

/**
 * ANTLR accepts a rule that needs itself in every alternative, and never matches it. Ell needs a
 * way out of each rule, so such a rule gets one: the token from `never`, which no text is.
 */
export function withWaysOut(
  rules: readonly Rule[],
  never: (rule: Rule) => Name,
  diagnostics: Diagnostic[],
): Rule[] {
  const endless = new Map(rules.map((rule) => [rule.name.name, rule]));
  const namesIn = ({ body }: Rule): string[] =>
    referencesIn(body).flatMap((symbol) => (symbol.kind === 'name' ? symbol.name : []));
  const callers = new Map(rules.map(({ name }) => [name.name, new Set<Rule>()]));
  for (const rule of rules) for (const name of namesIn(rule)) callers.get(name)?.add(rule);
  const canEnd = (part: Expression): boolean => {
    if (part.kind === 'name') return !endless.has(part.name);
    if (part.kind === 'sequence') return part.items.every(canEnd);
    if (part.kind === 'choice') return part.alternatives.some(canEnd);
    return part.kind !== 'repetition' || part.minimum === 0 || canEnd(part.body);
  };
  const settle = (start: Iterable<Rule>): void =>
    workList([...start], ({ name: { name }, body }) =>
      canEnd(body) && endless.delete(name) ? [...callers.get(name)!] : [],
    );
  settle(rules);

  const mended = new Set<Rule>();
  const needs = (rule: Rule): Rule[] => namesIn(rule).flatMap((name) => endless.get(name) ?? []);
  for (const rule of components([...endless.values()], needs).flat()) {
    const { name, span } = rule.name;
    if (!endless.delete(name)) continue;
    mended.add(rule);
    settle(callers.get(name)!);
    const hint = 'every alternative leads back to it; add one that does not';
    diagnostics.push(warning(span, `${name} never matches`, { code: 'unproductive-rule', hint }));
  }
  return rules.map((rule) => {
    if (!mended.has(rule)) return rule;
    const { body } = rule;
    const wayOut = { kind: 'sequence', items: [never(rule)], span: rule.name.span } as const;
    return { ...rule, body: { ...body, alternatives: [...body.alternatives, wayOut] } };
  });
}
