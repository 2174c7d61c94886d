import type { Span } from '@ellkit/core/internal';
import { CODE_POINTS, type CharSet } from '@ellkit/scanner/internal';
import { Refusal } from '../terms/refusal.js';

/** The characters from `first` to `last`, as the text at `span` has them. */
export function rangeOf(first: number, last: number, span: Span): CharSet {
  if (Math.max(first, last) >= CODE_POINTS) {
    const hint = 'characters are Unicode code points, of which 10FFFF is the last';
    throw new Refusal(span, 'no character has such a high code', hint, 'invalid-character');
  }
  if (first > last) {
    throw new Refusal(span, 'this range runs backwards', 'write its lower end first', 'empty-set');
  }
  return [first, last + 1];
}
