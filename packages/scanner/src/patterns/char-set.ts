/** Ascending bounds: the members run from each even entry up to, but without, the next entry. */
export type CharSet = readonly number[];

export const CODE_POINTS = 0x110000;
export const ASCII: CharSet = [0, 0x80];
export const SURROGATES: CharSet = [0xd800, 0xe000];
export const EVERYTHING: CharSet = [0, CODE_POINTS];

export type Range = readonly [first: number, last: number];

export function single(character: number): CharSet {
  return [character, character + 1];
}

export function rangesOf(set: CharSet): Range[] {
  const ranges: Range[] = [];
  for (let at = 0; at < set.length; at += 2) ranges.push([set[at]!, set[at + 1]! - 1]);
  return ranges;
}

export function fromRanges(ranges: readonly Range[]): CharSet {
  const set: number[] = [];
  for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const end = set.at(-1);
    if (end === undefined || first > end) set.push(first, last + 1);
    else set[set.length - 1] = Math.max(end, last + 1);
  }
  return set;
}

export function charactersOf(text: string): CharSet {
  return union(Array.from(text, (character) => single(character.codePointAt(0)!)));
}

export function union(sets: readonly CharSet[]): CharSet {
  return sets.length === 1 ? sets[0]! : fromRanges(sets.flatMap(rangesOf));
}

export function intersection(a: CharSet, b: CharSet): CharSet {
  return combine(a, b, true);
}

export function difference(a: CharSet, b: CharSet): CharSet {
  return combine(a, b, false);
}

export function complement(set: CharSet): CharSet {
  return difference(EVERYTHING, set);
}

export function isSubset(a: CharSet, b: CharSet): boolean {
  return difference(a, b).length === 0;
}

export function sizeOf(set: CharSet): number {
  return set.reduce((size, bound, at) => (at % 2 ? size + bound : size - bound), 0);
}

export function membersOf(set: CharSet): number[] {
  return rangesOf(set).flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, offset) => first + offset),
  );
}

/** The members of `a` that are, or are not, in `b`. */
function combine(a: CharSet, b: CharSet, inB: boolean): CharSet {
  const result: number[] = [];
  for (let atA = 0, atB = 0; atA < a.length;) {
    const bound = Math.min(a[atA]!, b[atB] ?? Infinity);
    if (a[atA] === bound) atA++;
    if (b[atB] === bound) atB++;
    const inside = atA % 2 === 1 && (atB % 2 === 1) === inB;
    if (inside !== (result.length % 2 === 1)) result.push(bound);
  }
  return result;
}
