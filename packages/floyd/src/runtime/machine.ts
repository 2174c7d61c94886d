import { STRAY, type ParseError } from '@ellkit/runtime';
import { Messages } from './messages.js';
import { Queue, type Input, type Token } from './queue.js';
import { Recovery } from './recovery.js';
import type { Tables } from './tables.js';

/**
 * The two stacks and the input of one parse. A scanned token stays in the input until a stack test
 * accepts it, so the test reads `input.token`. Only values need be kept on the recognition stack,
 * since the statement in hand implies the symbols.
 */
export class Machine<Group, Source extends Input = Input> {
  /** Whether there has been an error. No action runs after that. */
  failed = false;
  readonly input: Source;
  private readonly queue: Queue;
  readonly bars: number[] = [];
  /** The recognition stack, which starts with ⊥, and its pointer. */
  values: unknown[] = [undefined];
  height = 1;
  /** The first token of each phrase on it, if the grammar has tests or checks. */
  private firsts: Token[] | undefined;
  private readonly tables: Tables<Group>;
  private readonly log: Messages;
  private readonly recovery: Recovery<Group>;

  constructor(tables: Tables<Group>, input: Source, maxErrors?: number) {
    const queue = new Queue(input);
    this.tables = tables;
    this.input = input;
    this.queue = queue;
    this.firsts = tables.data.hasConditions ? [] : undefined;
    this.log = new Messages(tables.data.names, queue, maxErrors);
    this.recovery = new Recovery(tables, this, queue, this.log);
  }

  /** Scans the first token. */
  begin(): void {
    const { input, log } = this;
    input.onFault = () => {
      const { fault } = input;
      log.addFault(this.queue.read(), fault === STRAY ? undefined : input.describeFault(fault));
      this.failed = true;
      if (log.isFull) input.end = input.text.length;
    };
    input.next();
  }

  /** Moves the current token to the recognition stack. */
  shift(value?: unknown): void {
    if (this.firsts) this.firsts[this.height] = this.queue.read();
    this.values[this.height++] = value;
    if (this.input.token !== 0) this.input.next();
  }

  reduce(length: number, value?: unknown): void {
    if (length === 0 && this.firsts) this.firsts[this.height] = this.queue.read();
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

  /** Whether the top `length` phrases start with real tokens, rather than made-up ones. */
  isGenuine(length: number): boolean {
    if (!this.failed) return true;
    return this.firsts!.slice(this.height - length, this.height).every((first) => !first.inserted);
  }

  /** Reports that the top `length` phrases fail a check. */
  failCheck(rule: string, length: number): void {
    this.failed = true;
    this.log.add(this.startOf(length), `this fails the check of ${rule}`);
  }

  /** Tries the insertion rules. If they apply, the token that was sought is the current one. */
  insert(place: number): boolean {
    this.failed = true;
    return this.recovery.insert(this.tables.data.places[place]!);
  }

  /** Recovers by the bar stack, and returns the group to go on with, if any. */
  recover(index: number): Group | undefined {
    const { bars, tables } = this;
    const place = tables.data.places[index]!;
    this.failed = true;
    const { tested } = place;
    const rejected = tested && this.sees(tested.row) ? this.startOf(tested.length) : undefined;
    const resumption = this.recovery.skip(place, rejected);
    if (!resumption) return undefined;
    const { level, symbol } = resumption;
    bars.length = level + 1;
    this.height = bars.reduce((height, bar) => height + tables.data.bars[bar]!.prefix, 0);
    if (symbol === undefined) return tables.data.bars[bars[level]!]!.entry;
    // No action will ask for the value, so it can tell a trace what was taken for found.
    this.reduce(0, symbol);
    if (this.firsts) this.firsts[this.height - 1] = { ...this.queue.read(), inserted: true };
    return this.transfer(symbol);
  }

  save(): () => void {
    const bars = [...this.bars];
    const values = this.values.slice(0, this.height);
    const firsts = this.firsts?.slice(0, this.height);
    return () => {
      bars.forEach((bar, level) => (this.bars[level] = bar));
      this.bars.length = bars.length;
      this.values = [...values];
      this.firsts = firsts && [...firsts];
      this.height = values.length;
    };
  }

  result<Value>(): { value: Value | undefined; errors: ParseError[] } {
    // The start symbol's value lies above the first ⊥.
    const value = this.failed ? undefined : (this.values[1] as Value);
    return { value, errors: this.log.finish() };
  }

  private startOf(length: number): Token {
    return length > 0 ? this.firsts![this.height - length]! : this.queue.read();
  }
}
