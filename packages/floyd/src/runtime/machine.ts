import type { Input } from './queue.js';
import type { UnpackedTables } from './tables.js';

/**
 * The two stacks and the input of one parse. A scanned token stays in the input until a stack test
 * accepts it, so the test reads `input.token`. Only values need be kept on the recognition stack,
 * since the statement in hand implies the symbols. This machine halts at the first error.
 */
export class Machine<Group, Source extends Input = Input> {
  /** Whether there has been an error. No action runs after that. */
  failed = false;
  readonly input: Source;
  readonly bars: number[] = [];
  /** The recognition stack, which starts with ⊥, and its pointer. */
  values: unknown[] = [undefined];
  height = 1;
  protected readonly tables: UnpackedTables<Group>;

  constructor(tables: UnpackedTables<Group>, input: Source) {
    this.tables = tables;
    this.input = input;
  }

  /** Scans the first token. */
  begin(): void {
    this.input.onFault = () => void (this.failed = true);
    this.input.next();
  }

  /** Moves the current token to the recognition stack. */
  shift(value?: unknown): void {
    this.values[this.height++] = value;
    if (this.input.token !== 0) this.input.next();
  }

  reduce(length: number, value?: unknown): void {
    this.height -= length;
    this.values[this.height++] = value;
  }

  /** A value on the recognition stack; the top one has depth 1. */
  at<Value>(depth: number): Value {
    return this.values[this.height - depth] as Value;
  }

  /** The dynamic transfer DNt. */
  transfer(symbol: number): Group {
    return this.tables.subgroup(this.bars[this.bars.length - 1]!, symbol).group;
  }

  /** Whether a token, by default the next, is marked in a row of the pattern array. */
  sees(row: number, token: number = this.input.token): boolean {
    return this.tables.marks(row, token);
  }

  /** The token at `distance` after the next one. */
  peek(distance: number): number {
    return this.input.peek(distance);
  }

  /** Whether the token that was sought at `place` has been made the current one. */
  insert(_place: number): boolean {
    return false;
  }

  /** The group to go on with after an error at `place`, if any. */
  recover(_place: number): Group | undefined {
    this.failed = true;
    return undefined;
  }

  /** The start symbol's value, which lies above the first ⊥. */
  value<Value>(): Value | undefined {
    return this.failed ? undefined : (this.values[1] as Value);
  }
}
