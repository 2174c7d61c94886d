import type { Choice, Name, Reference, Rule, Sequence } from '@ellkit/core/internal';

export function plainRule(name: Name, alternative: Sequence): Rule {
  const { span } = alternative;
  const body: Choice = { kind: 'choice', alternatives: [alternative], span };
  return { name, body, span };
}

/** The only alternative of a flat rule. */
export function alternativeOf(rule: Rule): Sequence {
  return rule.body.alternatives[0]!;
}

export function symbolsOf({ items }: Sequence): Reference[] {
  return items.filter((item) => item.kind === 'name' || item.kind === 'literal');
}
