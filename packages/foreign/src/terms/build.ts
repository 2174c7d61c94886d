import type { Choice, Item, Sequence, Span } from '@ellkit/core/internal';

// Parts of the core model, with no more brackets than they need.

export function sequenceOf(items: readonly Item[], span: Span): Sequence {
  return { kind: 'sequence', items, span };
}

export function choiceOf(alternatives: readonly Sequence[], span: Span): Choice {
  return { kind: 'choice', alternatives: alternatives.flatMap(opened), span };
}

/** An alternative that is nothing but a bracket stands for the alternatives of that. */
function opened(alternative: Sequence): readonly Sequence[] {
  const { items, nodeName, precedence } = alternative;
  const only = items.length === 1 && !nodeName && !precedence ? items[0] : undefined;
  return only?.kind === 'choice' && !only.comments && !only.label && !alternative.comments
    ? only.alternatives
    : [alternative];
}

/** The items that match any of the alternatives. */
export function itemsOf(alternatives: readonly Sequence[], span: Span): readonly Item[] {
  const [only] = alternatives;
  return alternatives.length === 1 && !only!.comments
    ? only!.items
    : [choiceOf(alternatives, span)];
}

export function optionOf(items: readonly Item[], span: Span): Item {
  return { kind: 'option', body: choiceOf([sequenceOf(items, span)], span), span };
}

export function loopOf(
  items: readonly Item[],
  minimum: 0 | 1,
  span: Span,
): Item & { kind: 'repetition' } {
  const body = items.length === 1 ? items[0]! : choiceOf([sequenceOf(items, span)], span);
  return { kind: 'repetition', body, minimum, span };
}
