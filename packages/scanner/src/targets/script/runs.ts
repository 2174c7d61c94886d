// Loops over one set of characters, where a scanner spends most of its time.
import { isSubset, rangesOf, type CharSet } from '../../patterns/char-set.js';

/** An engine's own matcher is the faster from about this many characters on. */
export const SHORT_RUN = 10;

const BLANK_AND_LETTERS: CharSet = [0x20, 0x21, 0x61, 0x7b];
const MOST_RANGES = 8;

/** Whether runs of the set are likely to be long, as in strings and comments. */
export function isProse(set: CharSet): boolean {
  return isSubset(BLANK_AND_LETTERS, set) && rangesOf(set).length <= MOST_RANGES;
}

/** A loop over one class of UTF-16 units needs no backtracking, so it cannot overflow a stack. */
export function runPattern(units: CharSet): string {
  const escape = (unit: number): string => `\\u${unit.toString(16).padStart(4, '0')}`;
  const ranges = rangesOf(units).map(([first, last]) =>
    first === last ? escape(first) : `${escape(first)}-${escape(last)}`,
  );
  return `/[${ranges.join('')}]*/y`;
}
