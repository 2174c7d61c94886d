import type { Token, Queue } from './queue.js';

/** A remedy has proved itself once this many real tokens are accepted after it. */
const PROBATION = 3;

/** Each recovery walks the stack, so a chain of them must count towards `maxErrors` in time. */
const MOST_ECHOES = 10;

/** Tells the errors that a remedy has caused from those that are the writer's. */
export class Aftermath {
  private readonly queue: Queue;
  /** The line of the last report, and the number of errors since. */
  private line = 0;
  private echoes = 0;
  private lastAt?: Token;
  /** An error at one of these belongs to the last one. */
  private certain: readonly Token[] = [];
  /** So does one at these, if it is the first of them or on the same line. */
  private near: readonly Token[] = [];
  /** The number of bars under a phrase whose first token was made up. */
  private opening: number | undefined;

  constructor(queue: Queue) {
    this.queue = queue;
  }

  /**
   * Whether an error at the current token deserves a report. If that token would end a phrase,
   * `closing` is the number of bars under the phrase.
   */
  admits(closing: number | undefined): boolean {
    const current = this.queue.peek(0);
    const { line } = this.queue.locate(current);
    const closes = closing !== undefined && closing === this.opening;
    const isSuspect =
      this.certain.includes(current) ||
      current === this.near[0] ||
      (line === this.line && (closes || this.near.includes(current)));
    const isEcho = isSuspect && (this.echoes < MOST_ECHOES || current === this.lastAt);
    if (closes || !isEcho) this.opening = undefined;
    if (!isEcho) this.line = line;
    this.echoes = isEcho ? this.echoes + 1 : 0;
    this.lastAt = current;
    return !isEcho;
  }

  /** A phrase that fails its test is at fault itself, however near the last error it lies. */
  endProbation(): void {
    this.near = [];
  }

  /** Notes that parsing goes on. The current token may be made up, and then may open a phrase. */
  resume(certain: readonly Token[], opening?: number): void {
    const { queue } = this;
    this.certain = certain;
    this.opening ??= opening;
    // Only a report starts a probation, or one error could hide a whole line of them.
    if (this.echoes > 0) return;
    const first = queue.peek(0).inserted ? 1 : 0;
    this.near = Array.from({ length: PROBATION }, (_, distance) => queue.peek(first + distance));
  }
}
