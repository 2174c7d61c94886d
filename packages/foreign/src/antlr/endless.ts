// ANTLR accepts a rule that needs itself in every alternative, and never matches it.
import { components, warning, workList, type Diagnostic } from '@ellkit/core/internal';
import { elementsIn, type Alternative, type Element, type Rule } from './syntax.js';

export interface Endless {
  /** The rules that match nothing. */
  readonly all: ReadonlySet<Rule>;
  /** Those of them to blame: if they could end, the others could too. */
  readonly culprits: ReadonlySet<Rule>;
}

export function findEndless(rules: readonly Rule[], diagnostics: Diagnostic[]): Endless {
  const endless = new Map(rules.map((rule) => [rule.name.text, rule]));
  const needs = ({ alternatives }: Rule): Rule[] =>
    elementsIn(alternatives).flatMap(
      (each) => (each.kind === 'reference' && endless.get(each.text)) || [],
    );
  const callers = new Map(rules.map((rule) => [rule, new Set<Rule>()]));
  for (const rule of rules) for (const callee of needs(rule)) callers.get(callee)!.add(rule);
  const someEnds = (alternatives: readonly Alternative[]): boolean =>
    alternatives.some(({ elements }) => elements.every(canEnd));
  const canEnd = (element: Element): boolean => {
    if (element.kind === 'reference') return !endless.has(element.text);
    if (element.kind === 'block') return someEnds(element.alternatives);
    return element.kind !== 'loop' || element.operator !== '+' || canEnd(element.body);
  };
  const settle = (start: Iterable<Rule>): void =>
    workList(start, (rule) =>
      someEnds(rule.alternatives) && endless.delete(rule.name.text) ? callers.get(rule)! : [],
    );
  settle(rules);

  const all = new Set(endless.values());
  const culprits = new Set<Rule>();
  for (const rule of components([...all], needs).flat()) {
    const { text, span } = rule.name;
    if (!endless.delete(text)) continue;
    culprits.add(rule);
    settle(callers.get(rule)!);
    const hint = 'every alternative leads back to it; add one that does not';
    diagnostics.push(warning(span, `${text} never matches`, { code: 'unproductive-rule', hint }));
  }
  return { all, culprits };
}
