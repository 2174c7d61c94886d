import { BOTTOM, DEAD, type Stacks } from '@ellkit/runtime';
import type { Machine } from './machine.js';
import type { UnpackedTables } from './tables.js';

/** What a group is given in place of a token that is not known yet. */
const UNSEEN = -1;

/**
 * Stands in for a machine, so that the parser's own groups can run on tokens of the search's
 * choosing. It keeps no values, and its bar stack is a number.
 */
export class Rehearsal<Group> {
  /** No action runs. */
  readonly failed = true;
  readonly input = this;
  readonly bars = this;
  stack = BOTTOM;
  tokens: readonly number[] = [];
  taken = 0;
  /** Whether the group has asked for a token beyond `tokens`, and so gone on by guesswork. */
  isStarved = false;
  /** How many it had taken by then. */
  surelyTaken = 0;
  hasHalted = false;
  private readonly tables: UnpackedTables<Group>;
  private readonly cells: Stacks;

  constructor(tables: UnpackedTables<Group>, cells: Stacks) {
    this.tables = tables;
    this.cells = cells;
  }

  /** Groups use only the members that this class has. */
  asMachine(): Machine<Group, never> {
    return this as unknown as Machine<Group, never>;
  }

  get token(): number {
    return this.peek(0);
  }

  peek(distance: number): number {
    const { tokens, taken } = this;
    if (taken + distance < tokens.length) return tokens[taken + distance]!;
    if (tokens[tokens.length - 1] === 0) return 0;
    if (!this.isStarved) this.surelyTaken = taken;
    this.isStarved = true;
    return UNSEEN;
  }

  sees(row: number, token: number = this.token): boolean {
    return token !== UNSEEN && this.tables.marks(row, token);
  }

  shift(): void {
    if (this.token > 0) this.taken++;
  }

  push(bar: number): void {
    this.stack = this.cells.cell(bar, this.stack, DEAD);
  }

  pop(): void {
    this.stack = this.cells.belowOf(this.stack);
  }

  /** Only whether there is any bar counts. */
  get length(): number {
    return Number(this.stack !== BOTTOM);
  }

  transfer(symbol: number): Group {
    return this.tables.subgroup(this.cells.placeOf(this.stack), symbol).group;
  }

  insert(): boolean {
    return false;
  }

  recover(): undefined {
    this.hasHalted = true;
  }

  // Values and the attributes of tokens are asked for, but never used.
  reduce(): void {}
  tokenText(): void {}
  locate(): object {
    return this;
  }
}
