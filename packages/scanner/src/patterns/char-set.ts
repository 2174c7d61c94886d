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
  if (sets.length < 2) return sets[0] ?? [];
  const half = sets.length >> 1;
  return combine(union(sets.slice(0, half)), union(sets.slice(half)), (inA, inB) => inA || inB);
}

export function intersection(a: CharSet, b: CharSet): CharSet {
  return combine(a, b, (inA, inB) => inA && inB);
}

export function difference(a: CharSet, b: CharSet): CharSet {
  return combine(a, b, (inA, inB) => inA && !inB);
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

function combine(a: CharSet, b: CharSet, keep: (inA: boolean, inB: boolean) => boolean): CharSet {
  const result: number[] = [];
  const keepsRestOfB = keep(false, true);
  for (let atA = 0, atB = 0; atA < a.length || (keepsRestOfB && atB < b.length);) {
    const nextA = atA < a.length ? a[atA]! : CODE_POINTS + 1;
    const nextB = atB < b.length ? b[atB]! : CODE_POINTS + 1;
    if (nextA <= nextB) atA++;
    if (nextB <= nextA) atB++;
    const inside = keep(atA % 2 === 1, atB % 2 === 1);
    if (inside !== (result.length % 2 === 1)) result.push(Math.min(nextA, nextB));
  }
  return result;
}
