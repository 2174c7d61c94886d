import type { Item, Span } from '@ellkit/core/internal';
import { loopOf, optionOf } from './build.js';
import { Refusal } from './refusal.js';

/** Up to this many further copies lie within each other, where one token decides on each. */
const MOST_NESTED = 8;

/** The bounds of a count, from its digits. Without `most` there is no upper one. */
export function boundsOf(
  least: string,
  most: string,
  span: Span,
  reversed: string,
): { min: number; max: number } {
  const bound = (digits: string): number => Math.min(Number(digits), Number.MAX_SAFE_INTEGER);
  const [min, max] = [bound(least), most === '' ? Infinity : bound(most)];
  if (min > max) throw new Refusal(span, 'this count runs backwards', `write ${reversed}`);
  return { min, max };
}

/** From `min` to `max` copies, written out. New rules would be shorter, but would show in trees. */
export function counted(copy: () => readonly Item[], min: number, max: number, span: Span): Item[] {
  const copies = (count: number): Item[] => Array.from({ length: count }, copy).flat();
  const atMost = (count: number): Item[] => {
    if (count === 0) return [];
    if (count <= MOST_NESTED) return [optionOf([...copy(), ...atMost(count - 1)], span)];
    // Half of them or none, then up to the other half: that reaches every count, and stays shallow.
    const half = Math.ceil(count / 2);
    return [optionOf(copies(half), span), ...atMost(count - half)];
  };
  if (max < Infinity) return [...copies(min), ...atMost(max - min)];
  return min === 0 ? [loopOf(copy(), 0, span)] : [...copies(min - 1), loopOf(copy(), 1, span)];
}
