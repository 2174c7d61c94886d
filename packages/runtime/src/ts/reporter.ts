import { STRAY, type Cursor, type Lexeme } from './cursor.js';
import { ErrorLog, type ErrorPlace } from './error-log.js';
import { quoteStray, type ParseEdit } from './parse-error.js';
import type { Tables } from './tables.js';

export interface Limits {
  maxErrors?: number | undefined;
  maxDepth?: number | undefined;
}

type Stretch = Pick<Lexeme, 'token' | 'start' | 'end'>;

/** Tells an error log what happens to the tokens of a cursor. */
export class Reporter {
  readonly input: Cursor;
  readonly log: ErrorLog;
  readonly tables: Tables;
  /** Where the rest of the input has been dropped. The token before that may have to go too. */
  private droppedAt = 0;

  constructor(input: Cursor, tables: Tables, limits: Limits) {
    this.input = input;
    this.tables = tables;
    this.log = new ErrorLog(input.text, limits.maxErrors);
  }

  isFault(token: number): boolean {
    return token >= this.tables.names.length;
  }

  nameOf({ token, start, end }: Stretch): string {
    const name = this.tables.characters && start < end ? undefined : this.tables.names[token];
    return name ?? quoteStray(this.input.text.slice(start, end));
  }

  /** A token as a message calls it. */
  wordsFor(lexeme: Stretch): string {
    return this.tables.aliases?.[lexeme.token] ?? this.nameOf(lexeme);
  }

  namesOf(isChosen: (token: number) => unknown): string[] {
    const { characters, names } = this.tables;
    return characters?.(isChosen) ?? names.filter((_, token) => isChosen(token));
  }

  placeAt(distance: number): ErrorPlace {
    const { line, column } = this.input.locate(distance);
    return { offset: this.input.lexeme(distance).start, line, column };
  }

  /** Adds an error at the token at `distance`. Without a message, its edits describe it. */
  report(distance: number, expected: string[], message = ''): void {
    const lexeme = this.input.lexeme(distance);
    this.log.add(
      this.placeAt(distance),
      this.nameOf(lexeme),
      expected,
      message,
      this.wordsFor(lexeme),
    );
  }

  /** Reports the text at `distance` that is no token, and records its deletion. */
  reportFault(distance: number): void {
    const { input, log } = this;
    const lexeme = input.lexeme(distance);
    const { fault, start, end } = lexeme;
    const found = this.nameOf(lexeme);
    this.report(distance, [], fault === STRAY ? `unexpected ${found}` : input.describeFault(fault));
    if (fault % 2 === 1) log.stopped = true;
    if (!log.stopped && start < end) log.edit('delete', found, input.textAt(distance), start, end);
  }

  /** Records that `token` is made up at `offset`. The message has its `words`, if there are any. */
  recordInsertion(token: number, offset: number, words?: string): ParseEdit {
    const { names, samples, aliases, characters } = this.tables;
    const name = characters ? quoteStray(samples[token]!) : names[token]!;
    if (words !== '') this.log.mention('insert', words ?? aliases?.[token] ?? name);
    return this.log.edit('insert', name, samples[token]!, offset, offset);
  }

  recordDeletion(distance: number): ParseEdit {
    const lexeme = this.input.lexeme(distance);
    const text = this.input.textAt(distance) || this.tables.samples[lexeme.token]!;
    this.log.mention('delete', this.wordsFor(lexeme));
    return this.log.edit('delete', this.nameOf(lexeme), text, lexeme.start, lexeme.end);
  }

  /** Takes back the repairs that are held from `distance` on. */
  retract(distance: number): void {
    const { input } = this;
    let insertions = 0;
    for (let at = distance; at <= input.held; at++) insertions += Number(input.lexeme(at).inserted);
    if (distance > input.held) return;
    this.log.retract(input.lexeme(distance).start, insertions);
    if (!this.log.stopped) this.droppedAt = 0;
  }

  /** Drops all tokens from `distance` on, in one edit. The log must have stopped. */
  dropRest(distance: number): void {
    const { input } = this;
    let first = input.lexeme(distance);
    for (let at = distance; first.inserted;) first = input.lexeme(++at);
    const last = input.skipToEnd();
    if (first.token !== 0) {
      const { start } = first;
      const end = start < this.droppedAt ? Math.min(last.start, this.droppedAt) : last.start;
      this.log.edit('delete', this.nameOf(first), input.text.slice(start, end), start, end);
      this.droppedAt = start;
    }
    input.reset(distance);
    input.feed(last);
  }
}
