import { quoteStray, type ParseError } from '@ellkit/core';
import { ErrorLog } from './error-log.js';
import type { Input, Lexeme, Limits, TextView } from './input.js';
import { END_PLACE, isInSet, type Tables } from './tables.js';

/**
 * Repairs the input under a running parser, after Grosch (1990): skip to a token that this place or
 * an open call can go on with, then insert what is missing before it. While a repair is under way
 * the scanner is paused, so that correct input never passes through this class.
 */
export abstract class Recovery<Data extends Tables> {
  /** Whether the current token was made up. */
  inserted = false;
  protected readonly input: Input;
  protected readonly tables: Data;
  protected readonly log: ErrorLog;
  /** From a restart until the parser takes the token found there. */
  protected repairing = false;
  /** The tokens that the parser gets before the scanner goes on, the next one last. */
  protected queue: Lexeme[] = [];
  /** Set while scanning text whose faults are reported another time, or never. */
  protected muted = false;
  /** Where the last run of characters that start no token ends. */
  protected strayEnd = 0;
  private readonly view: TextView;
  private readonly maxDepth: number;

  constructor(input: Input, view: TextView, tables: Data, limits: Limits) {
    this.input = input;
    this.view = view;
    this.tables = tables;
    this.log = new ErrorLog(view, limits.maxErrors ?? 100);
    this.maxDepth = limits.maxDepth ?? 3000;
    input.sites[0] = END_PLACE;
    input.depthLimit = Math.min(input.sites.length - 1, this.maxDepth);
    input.onPause = () => this.feed();
    input.onFault = (start, end, unclosed) => this.muted || this.fault(start, end, unclosed);
  }

  /** Reports the error at `place`. Returns whether it has also mended it. */
  protected abstract diagnose(place: number, depth: number): boolean;

  /** Afterwards the parser can go on, and the token is not in the set `forbidden`. */
  recover(place: number, depth: number, forbidden = 0): void {
    const { input, tables } = this;
    if (this.repairing) {
      if (!isInSet(tables, forbidden, input.token)) return;
    } else if (!this.log.stopped && this.diagnose(place, depth)) return;
    const places = [place, ...input.sites.subarray(0, depth)];
    const restarts = [...new Set(places.map((open) => tables.restart[open]!))];
    const has = (set: number): boolean => isInSet(tables, set, input.token);
    this.skipUntil(() => !has(forbidden) && restarts.some(has));
    this.repairing = true;
  }

  /** Makes `token` the current one, if need be by inserting it. */
  require(token: number, place: number, depth: number): void {
    this.recover(place, depth);
    if (this.input.token === token) return;
    this.queue.push(this.current());
    this.present(this.insert(token));
    this.inserted = true;
  }

  /** Recovers at a loop or option, and tells whether to go on with it. */
  resumes(set: number, place: number, depth: number): boolean {
    this.recover(place, depth);
    return isInSet(this.tables, set, this.input.token);
  }

  /** Makes room for more open rules, or gives up the input after the current token. */
  deepen(depth: number): void {
    const { input, log, maxDepth } = this;
    if (!log.stopped && (depth > maxDepth || !hasStackRoom())) {
      const message = `nesting is too deep: the limit is ${depth - 1} open rules`;
      log.add(input.start, this.tables.names[input.token]!, [], message, true);
      input.limit = -1;
    }
    input.depthLimit = Math.min(depth + 63, log.stopped ? Infinity : maxDepth);
    if (input.depthLimit < input.sites.length) return;
    const sites = new Int32Array(2 * input.depthLimit);
    sites.set(input.sites);
    input.sites = sites;
  }

  /** Deletes what follows the start symbol, and returns all errors. */
  finish(): ParseError[] {
    if (this.input.token !== 0) {
      this.report([this.tables.names[0]!]);
      this.skipUntil(() => false);
    }
    return this.log.finish();
  }

  protected namesOf(isChosen: (token: number) => unknown): string[] {
    return this.tables.names.filter((_, token) => isChosen(token));
  }

  protected report(expected: string[]): void {
    this.log.add(this.input.start, this.tables.names[this.input.token]!, expected);
  }

  protected current(): Lexeme {
    const { token, start, end } = this.input;
    return { token, start, end };
  }

  protected present({ token, start, end }: Lexeme): void {
    const { input } = this;
    input.token = token;
    input.start = start;
    input.end = end;
  }

  protected scan(): void {
    const { input } = this;
    input.limit = input.text.length;
    input.next();
    input.limit = -1;
  }

  /** Records the insertion of `token` before the current one. */
  protected insert(token: number): Lexeme {
    const { start } = this.input;
    const name = this.tables.names[token]!;
    this.log.edit('insert', name, this.tables.samples[token]!, start, start);
    this.log.mention('insert', name);
    return { token, start, end: start };
  }

  protected delete(): void {
    const { token, start, end } = this.input;
    const name = this.tables.names[token]!;
    const text = this.view.textOf(start, end) || this.tables.samples[token]!;
    this.log.edit('delete', name, text, start, end);
    this.log.mention('delete', name);
    this.scan();
  }

  protected feed(): void {
    const queued = this.queue.pop();
    this.inserted = false;
    if (queued) return this.present(queued);
    this.repairing = false;
    this.scan();
    if (this.log.stopped) this.skipUntil(() => false);
    else this.input.limit = this.input.text.length;
  }

  /** Past a limit, all the rest goes in one edit. Leaves the scanner paused. */
  private skipUntil(isWanted: () => boolean): void {
    const { input, log } = this;
    while (input.token !== 0 && !log.stopped && !isWanted()) this.delete();
    input.limit = -1;
    if (input.token === 0 || !log.stopped) return;
    const { token, start } = input;
    let { end } = input;
    for (this.muted = true; input.token !== 0; this.scan()) end = input.end;
    end = Math.max(end, input.text.length);
    log.edit('delete', this.tables.names[token]!, input.text.slice(start, end), start, end);
  }

  private fault(start: number, end: number, unclosed: boolean): void {
    const { input, log } = this;
    const found = quoteStray(input.text.slice(start, end));
    log.add(
      start,
      found,
      [],
      unclosed ? 'this comment is not closed' : `unexpected ${found}`,
      unclosed,
    );
    this.strayEnd = end;
    if (log.stopped) input.end = end = input.text.length;
    log.edit('delete', found, input.text.slice(start, end), start, end);
  }
}

/** Whether the call stack has 128 KB left, enough for the next rules and for a repair. */
function hasStackRoom(): boolean {
  try {
    Reflect.apply(isFinite, undefined, Array(16384));
    return true;
  } catch {
    return false;
  }
}
