import { Trap } from './faults.js';

export const DEFAULT_STACK_LIMIT = 10_000_000;
export const LARGEST_STACK_LIMIT = 2 ** 28;

const FIRST_CAPACITY = 1024;

/** All that changes as a program runs. The book counts cells from 1; here they count from 0. */
export class Memory {
  /** The book's P: the address of the next instruction. */
  counter = 0;
  /** The book's B: the first cell of the current frame. */
  base = 0;
  /** The book's T: the last cell in use. */
  top = -1;
  /** The number of instructions carried out. */
  steps = 0;
  /** The stack. It grows on demand, and is never longer than the limit. */
  cells: Float64Array;

  readonly #limit: number;

  constructor(limit: number) {
    if (!Number.isInteger(limit) || limit < 1 || limit > LARGEST_STACK_LIMIT) {
      throw new RangeError(
        `the stack limit must be a whole number from 1 to ${LARGEST_STACK_LIMIT}`,
      );
    }
    this.#limit = limit;
    this.cells = new Float64Array(Math.min(FIRST_CAPACITY, limit));
  }

  push(value: number): void {
    this.makeRoom(1);
    this.cells[++this.top] = value;
  }

  pop(): number {
    return this.cells[this.top--]!;
  }

  /** The base of the frame that lies `level` static links from the current one. */
  frame(level: number): number {
    let base = this.base;
    for (let links = 0; links < level; links++) base = this.cells[base]!;
    return base;
  }

  /** Makes sure that there are `count` cells above the top. */
  makeRoom(count: number): void {
    const needed = this.top + 1 + count;
    if (needed <= this.cells.length) return;
    if (needed > this.#limit) {
      throw new Trap('stack limit', `the stack is past its limit of ${this.#limit} cells`);
    }
    const larger = new Float64Array(Math.min(2 * needed, this.#limit));
    larger.set(this.cells);
    this.cells = larger;
  }
}
