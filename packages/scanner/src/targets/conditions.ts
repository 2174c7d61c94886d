import { END, type CharacterTest } from '../code/statements.js';
import {
  CODE_POINTS,
  difference,
  intersection,
  rangesOf,
  union,
  type CharSet,
  type Range,
} from '../patterns/char-set.js';
import type { Syntax } from './syntax.js';

const VALUES: CharSet = [END, CODE_POINTS];
const NARROW: CharSet = [END, 0x80];
const MOST_WIDE_COMPARISONS = 4;

/** `c` is in one of the ranges or, if they are the `outside`, in none. */
interface Comparisons {
  readonly ranges: readonly Range[];
  readonly outside: boolean;
  readonly cost: number;
}

/** The cheapest expression for a test of `c`. */
export function conditionText(test: CharacterTest, syntax: Syntax): string {
  const { set, possible, negated } = test;
  const { table } = syntax;
  const plain = cheapest(set, possible);
  const isTabled = table !== undefined && plain.cost > table.worth;
  if (isTabled && possible.at(-1)! <= table.size) {
    const holds = table.holds(intersection(set, possible));
    return negated ? `!(${holds})` : holds;
  }
  const wide = cheapest(set, difference(possible, NARROW));
  const isSearched = wide.cost > MOST_WIDE_COMPARISONS;
  if (!isTabled && !isSearched) return comparisonsText(plain, negated, syntax);

  const narrowText = conditionText({ ...test, possible: intersection(possible, NARROW) }, syntax);
  const wideText = isSearched
    ? `${negated ? '!' : ''}${syntax.among(difference(set, NARROW))}`
    : comparisonsText(wide, negated, syntax);
  const operand = /&&|\|\||&/.test(narrowText) ? `(${narrowText})` : narrowText;
  if (wideText === NEVER) return `c < 128 && ${operand}`;
  if (wideText === ALWAYS) return `c >= 128 || ${operand}`;
  return `c < 128 ? ${narrowText} : ${wideText}`;
}

function cheapest(set: CharSet, possible: CharSet): Comparisons {
  const free = difference(VALUES, possible);
  const form = (members: CharSet, outside: boolean): Comparisons => {
    const ranges = fewestRanges(members, free);
    return { ranges, outside, cost: ranges.reduce((sum, range) => sum + costOf(range), 0) };
  };
  const inside = form(intersection(set, possible), false);
  const outside = form(difference(possible, set), true);
  return outside.cost < inside.cost ? outside : inside;
}

/** Covers `members` with ranges, which may take in values that `c` is known not to have. */
function fewestRanges(members: CharSet, free: CharSet): Range[] {
  let at = 0;
  return rangesOf(union([members, free])).flatMap(([low, high]): Range[] => {
    const from = at;
    while (at < members.length && members[at]! <= high) at += 2;
    if (at === from) return [];
    const [first, last] = [members[from]!, members[at - 1]! - 1];
    const isAll = low === END && high === CODE_POINTS - 1;
    if (first === last && !isAll) return [[first, last]];
    return [[low === END ? -Infinity : first, high === CODE_POINTS - 1 ? Infinity : last]];
  });
}

function costOf([first, last]: Range): number {
  return first === last ? 1 : [first, last].filter(Number.isFinite).length;
}

// Both languages take these as conditions.
const ALWAYS = '1';
const NEVER = '0';

function comparisonsText(form: Comparisons, negated: boolean, syntax: Syntax): string {
  const inNone = form.outside !== negated;
  if (form.cost === 0) return form.ranges.length > 0 === inNone ? NEVER : ALWAYS;
  const [equal, from, upTo] = inNone ? [syntax.differs, '<', '>'] : [syntax.equals, '>=', '<='];
  const [inner, outer] = inNone ? [' || ', ' && '] : [' && ', ' || '];
  const compare = (operator: string, value: number): string[] =>
    Number.isFinite(value) ? [`c ${operator} ${syntax.character(value)}`] : [];
  // High ranges first: letters are commoner than digits, and text than control characters.
  const parts = form.ranges
    .toReversed()
    .map(([first, last]) =>
      first === last ? compare(equal, first) : [...compare(from, first), ...compare(upTo, last)],
    );
  return parts
    .map((part) =>
      part.length > 1 && parts.length > 1 ? `(${part.join(inner)})` : part.join(inner),
    )
    .join(outer);
}
