import { Memo, UNKNOWN } from './memo.js';

/** The set with no stack: no parse goes on. */
export const DEAD = 0;
/** The set of just the empty stack. What lies beneath it is left open. */
export const BOTTOM = 1;

/** Thrown when a simulation passes one of its limits. */
export class Overwork {}

/** Operations on sets call themselves, once for each place in which two sets differ. */
export const DEEPEST_OPERATION = 2000;
/** Entries of the memo, of 32 bytes at most. */
const MOST_ENTRIES = 1 << 23;

/** Work is counted in look-ups, and a step of simulation takes about as long as this many. */
const STEP_COST = 8;

const UNION = -1;
const APPEND = -2;

/**
 * Sets of parser stacks, each set one number. A stack is a list of the places at which the open
 * rules go on. A set is a cell: a place, the set of what can lie below that place, and the set of
 * the stacks with other places on top, in falling order. Equal sets are one cell, so stacks share
 * their tops and their tails, and the result of every operation can be remembered.
 */
export class Stacks {
  /** The work that may still be done. */
  budget = 0;
  /** Cells by their content, and results by a negative number for the operation and its operands. */
  readonly memo = new Memo();
  private readonly cells: number[] = [0, 0, 0, 0, 0, 0];

  placeOf(set: number): number {
    return this.cells[3 * set]!;
  }

  belowOf(set: number): number {
    return this.cells[3 * set + 1]!;
  }

  restOf(set: number): number {
    return this.cells[3 * set + 2]!;
  }

  /** Counts one step of work. */
  spend(depth: number): void {
    this.budget -= STEP_COST;
    if (this.budget < 0 || depth > DEEPEST_OPERATION || this.memo.size > MOST_ENTRIES) {
      throw new Overwork();
    }
  }

  /** `place` on each stack of `below`, and the stacks of `rest`, whose places must be lower. */
  cell(place: number, below: number, rest: number): number {
    if (below === DEAD) return rest;
    const known = this.memo.get(place, below, rest);
    if (known !== UNKNOWN) return known;
    return this.memo.set(place, below, rest, this.cells.push(place, below, rest) / 3 - 1);
  }

  union(a: number, b: number, depth = 0): number {
    if (a === b || a === DEAD) return b;
    if (b === DEAD) return a;
    // BOTTOM has the place 0, so it stays at the end of every list.
    const left = this.placeOf(a);
    const right = this.placeOf(b);
    if (left < right || (left === right && a < b)) return this.union(b, a, depth);
    const known = this.memo.get(UNION, a, b);
    if (known !== UNKNOWN) return known;
    this.spend(depth++);
    const isShared = left === right;
    const below = this.union(this.belowOf(a), isShared ? this.belowOf(b) : DEAD, depth);
    const rest = this.union(this.restOf(a), isShared ? this.restOf(b) : b, depth);
    return this.memo.set(UNION, a, b, this.cell(left, below, rest));
  }

  /** Each stack of `tops` on each stack of `base`. */
  append(tops: number, base: number, depth = 0): number {
    if (tops === DEAD || base === BOTTOM) return tops;
    if (tops === BOTTOM) return base;
    const known = this.memo.get(APPEND, tops, base);
    if (known !== UNKNOWN) return known;
    this.spend(depth++);
    const first = this.cell(this.placeOf(tops), this.append(this.belowOf(tops), base, depth), DEAD);
    const all = this.union(first, this.append(this.restOf(tops), base, depth), depth);
    return this.memo.set(APPEND, tops, base, all);
  }
}
