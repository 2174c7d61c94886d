import { STRAY, type ParseError } from '@ellkit/runtime';
import { Machine } from './machine.js';
import { Messages } from './messages.js';
import { Queue, type Input, type Token } from './queue.js';
import { Recovery } from './recovery.js';
import type { UnpackedTables } from './tables.js';

/** A machine with the paper's error recovery, and with tests and checks. */
export class ClassicMachine<Group, Source extends Input = Input> extends Machine<Group, Source> {
  private readonly queue: Queue;
  /** The first token of each phrase on the recognition stack, if the grammar has tests or checks. */
  private firsts: Token[] | undefined;
  private readonly log: Messages;
  private readonly recovery: Recovery<Group>;

  constructor(tables: UnpackedTables<Group>, input: Source, maxErrors?: number) {
    super(tables, input);
    const queue = new Queue(input);
    this.queue = queue;
    this.firsts = tables.data.hasConditions ? [] : undefined;
    this.log = new Messages(tables.data, queue, maxErrors);
    this.recovery = new Recovery(tables, this, queue, this.log);
  }

  override begin(): void {
    const { input, log } = this;
    input.onFault = () => {
      const { fault } = input;
      log.addFault(this.queue.read(), fault === STRAY ? undefined : input.describeFault(fault));
      this.failed = true;
      if (log.isFull) input.end = input.text.length;
    };
    input.next();
  }

  override shift(value?: unknown): void {
    if (this.firsts) this.firsts[this.height] = this.queue.read();
    super.shift(value);
  }

  override reduce(length: number, value?: unknown): void {
    if (length === 0 && this.firsts) this.firsts[this.height] = this.queue.read();
    super.reduce(length, value);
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
  override insert(place: number): boolean {
    this.failed = true;
    return this.recovery.insert(this.tables.data.places[place]!);
  }

  /** Recovers by the bar stack, and returns the group to go on with, if any. */
  override recover(index: number): Group | undefined {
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
    return { value: this.value(), errors: this.log.finish() };
  }

  private startOf(length: number): Token {
    return length > 0 ? this.firsts![this.height - length]! : this.queue.read();
  }
}
