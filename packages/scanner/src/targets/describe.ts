import { complement, rangesOf, sizeOf, type CharSet } from '../patterns/char-set.js';
import { escapeCharacter } from '../patterns/unicode.js';

const MOST_RANGES = 6;
const ESCAPES: Readonly<Record<number, string>> = { 9: '\\t', 10: '\\n', 13: '\\r' };

/** A set as a pattern would give it, cut short if it is long. */
export function describeSet(set: CharSet, negated = false): string {
  if (sizeOf(set) === 1) return `${negated ? 'not ' : ''}'${describeCharacter(set[0]!)}'`;
  const isLarge = sizeOf(set) > sizeOf(complement(set));
  const ranges = rangesOf(isLarge ? complement(set) : set);
  const shown = ranges.slice(0, MOST_RANGES).map(([first, last]) => {
    if (first === last) return describeCharacter(first);
    return [first, last].map(describeCharacter).join(last > first + 1 ? '-' : '');
  });
  const more = ranges.length > MOST_RANGES ? '...' : '';
  return `[${isLarge === negated ? '' : '^'}${shown.join('')}${more}]`;
}

function describeCharacter(character: number): string {
  if (character >= 0x20 && character < 0x7f) return String.fromCharCode(character);
  return ESCAPES[character] ?? escapeCharacter(character);
}
