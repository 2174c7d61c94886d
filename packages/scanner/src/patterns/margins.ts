// What the first or the last few characters of a match can be. It may allow too much, never too little.
import { EVERYTHING, sizeOf, union, type CharSet } from './char-set.js';
import { partsCalledBy, type Phrase, type RecursivePart, type Regular } from './regular.js';

const WIDTH = 4;

interface Margin {
  /** By distance from the edge. */
  readonly sets: readonly CharSet[];
  /** A bit for each length that a match can have. That of `WIDTH` stands for all longer ones too. */
  readonly lengths: number;
}

const NO_SETS: readonly CharSet[] = Array.from({ length: WIDTH }, () => []);
const IMPOSSIBLE: Margin = { sets: NO_SETS, lengths: 0 };
const EMPTY: Margin = { sets: NO_SETS, lengths: 1 };

/** Gives, for `whole` or a part that it calls, a phrase with which every match starts or ends. */
export function margins(whole: Regular, side: 'start' | 'end'): (regular: Regular) => Phrase {
  const ofParts = new Map<RecursivePart, Margin>();
  const marginOf = (regular: Regular): Margin => {
    switch (regular.kind) {
      case 'set':
        return { sets: NO_SETS.with(0, regular.set), lengths: 2 };
      case 'sequence': {
        const parts = regular.parts.map(marginOf);
        return (side === 'end' ? parts.reverse() : parts).reduce(followedBy, EMPTY);
      }
      case 'choice':
        return regular.parts.map(marginOf).reduce(either, IMPOSSIBLE);
      case 'repeat': {
        const body = marginOf(regular.body);
        let margin = EMPTY;
        for (let count = 0; count < Math.min(regular.max, WIDTH); count++) {
          margin = followedBy(margin, count < regular.min ? body : either(body, EMPTY));
        }
        return margin;
      }
      case 'lineStart':
      case 'ahead':
        return EMPTY;
      case 'call':
        return ofParts.get(regular.part) ?? IMPOSSIBLE;
      case 'capture':
        return marginOf(regular.body);
      case 'reference':
        // It is empty if its group was passed by, and ASCII letters may have the other case.
        return either(regular.anyCase ? ANYTHING : marginOf(regular.capture), EMPTY);
    }
  };
  const parts = partsCalledBy(whole).reverse();
  for (let grown = true; grown;) {
    grown = false;
    for (const part of parts) {
      const margin = marginOf(part.body);
      grown ||= weightOf(margin) > weightOf(ofParts.get(part) ?? IMPOSSIBLE);
      ofParts.set(part, margin);
    }
  }
  return (regular) => {
    const { sets, lengths } = marginOf(regular);
    const phrase = sets.slice(0, Math.max(0, 31 - Math.clz32(lengths & -lengths)));
    return side === 'end' ? phrase.reverse() : phrase;
  };
}

const ANYTHING: Margin = { sets: NO_SETS.map(() => EVERYTHING), lengths: (2 << WIDTH) - 1 };

function weightOf({ sets, lengths }: Margin): number {
  return sets.reduce((sum, set) => sum + sizeOf(set), lengths);
}

function either(a: Margin, b: Margin): Margin {
  return {
    sets: a.sets.map((set, at) => union([set, b.sets[at]!])),
    lengths: a.lengths | b.lengths,
  };
}

function followedBy(a: Margin, b: Margin): Margin {
  const sets = [...a.sets];
  let lengths = 0;
  for (let length = 0; length <= WIDTH; length++) {
    if (!(a.lengths & (1 << length))) continue;
    lengths |= b.lengths << length;
    for (let at = length; at < WIDTH; at++) sets[at] = union([sets[at]!, b.sets[at - length]!]);
  }
  const full = 1 << WIDTH;
  return { sets, lengths: lengths < full ? lengths : full | (lengths % full) };
}
