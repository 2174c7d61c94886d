import { Pool, type CodeWriter } from '@ellkit/core/internal';
import {
  difference,
  intersection,
  isSubset,
  rangesOf,
  sizeOf,
  type CharSet,
  type Range,
} from '../../../patterns/char-set.js';
import { describeSet } from '../../describe.js';
import type { Syntax } from '../../syntax.js';
import lanesText from './lanes.c?raw';

const ASCII: CharSet = [0, 0x80];
const HIGH_BYTES: CharSet = [0x80, 0x100];
const LETTERS: CharSet = [0x41, 0x5b, 0x61, 0x7b];
/** Each range costs two or three instructions a block. */
const MOST_RANGES = 6;

/** A test of a block. The ranges are in ASCII: those that a run takes, or those that end it. */
interface BlockTest {
  readonly ranges: readonly Range[];
  readonly areStops: boolean;
  /** Whether it takes all letters, which one comparison finds in both cases. */
  readonly hasLetters: boolean;
  readonly set: CharSet;
}

/**
 * Functions that skip the bytes of a run many at a time. One may stop before its run does, since
 * the scanner's own loop goes on from there, so a class with many ranges is cut down to a few.
 */
export class VectorRuns {
  private readonly tests = new Pool<BlockTest>();

  /** An expression for a place from `p + 1` on, before which all characters are in `set`. */
  skip(set: CharSet, isDecoded: boolean): string {
    const bytes = intersection(set, isDecoded ? ASCII : [0, 0x100]);
    if (sizeOf(bytes) === 0) return 'p + 1';
    return `yySkip${this.tests.numberOf(blockTest(bytes))}(p + 1, self->end)`;
  }

  /** Writes the functions that `skip` has named. */
  write(writer: CodeWriter, syntax: Syntax): void {
    if (this.tests.items.length === 0) return;
    writer.blank();
    writer.lines(lanesText);
    this.tests.items.forEach(({ ranges, areStops, hasLetters, set }, number) => {
      const masks = ranges.map((range) => {
        const [low, high] = range.map((value) => syntax.character(value));
        return low === high ? `yyEqual(block, ${low})` : `yyWithin(block, ${low}, ${high})`;
      });
      if (hasLetters) masks.push("yyWithin(yyEither(block, yyAll(32)), 'a', 'z')");
      const mask = masks.reduce((all, each) => `yyEither(${all}, ${each})`);
      writer.blank();
      writer.line(syntax.remark(describeSet(set)));
      writer.block(
        `static inline const yyByte *yySkip${number}(const yyByte *p, const yyByte *end) {`,
        () => writer.line(`yySKIP_UNTIL(${areStops ? 'yyFirstIn' : 'yyFirstOut'}(${mask}));`),
      );
    });
  }
}

function blockTest(set: CharSet): BlockTest {
  if (isSubset(HIGH_BYTES, set)) {
    const stops = rangesOf(difference(ASCII, set));
    return {
      ranges: stops.length > 0 ? joinClosest(stops) : [[0, 0]],
      areStops: true,
      hasLetters: false,
      set,
    };
  }
  const narrow = intersection(set, ASCII);
  const all = rangesOf(narrow);
  const others = rangesOf(difference(narrow, LETTERS));
  const hasLetters = isSubset(LETTERS, narrow) && others.length + 1 < all.length;
  const widestFirst = (hasLetters ? others : all).toSorted((a, b) => b[1] - b[0] - (a[1] - a[0]));
  return { ranges: widestFirst.slice(0, MOST_RANGES), areStops: false, hasLetters, set };
}

/** Covers the ranges with few enough, by closing the narrowest gaps. */
function joinClosest(ranges: readonly Range[]): Range[] {
  const joined = [...ranges];
  while (joined.length > MOST_RANGES) {
    const gaps = joined.slice(1).map(([low], index) => low - joined[index]![1]);
    const at = gaps.indexOf(Math.min(...gaps));
    joined.splice(at, 2, [joined[at]![0], joined[at + 1]![1]]);
  }
  return joined;
}
