import { quoteStray, type ParseEdit, type ParseError } from '@ellkit/core';
import type { Lexeme, Queue } from './queue.js';

interface LogEntry {
  readonly at: Lexeme;
  readonly message: string;
  readonly expected: readonly number[];
  readonly edits: ParseEdit[];
}

/** Collects the errors of one parse, and words them. */
export class ErrorLog {
  /** Set once the limit is reached. The parse should then end. */
  isFull = false;
  private readonly entries: LogEntry[] = [];
  private readonly names: readonly string[];
  private readonly maxErrors: number;

  constructor(names: readonly string[], maxErrors: number) {
    this.names = names;
    this.maxErrors = maxErrors;
  }

  /** Returns the list for the error's edits. */
  add(at: Lexeme, message: string, expected: readonly number[] = []): ParseEdit[] {
    const edits: ParseEdit[] = [];
    if (this.isFull) return edits;
    this.isFull = this.entries.length >= this.maxErrors;
    if (this.isFull) message = `too many errors: the limit is ${this.maxErrors}`;
    this.entries.push({ at, message, expected, edits });
    return edits;
  }

  /** Text that is no token. Its lexeme has a negative number. */
  addFault(stray: Lexeme, unclosed: boolean): void {
    const message = unclosed ? 'this comment is not closed' : `unexpected ${this.nameOf(stray)}`;
    this.add(stray, message).push(this.edit('delete', stray));
  }

  edit(kind: ParseEdit['kind'], lexeme: Lexeme): ParseEdit {
    const { text, start, end } = lexeme;
    return { kind, token: this.nameOf(lexeme), text, offset: start, end };
  }

  /** `a`, or `a, b or c`. */
  spell(tokens: readonly number[]): string {
    const words = tokens.map((token) => (token === 0 ? 'end of input' : this.names[token]!));
    const last = words.pop() ?? '';
    return words.length > 0 ? `${words.join(', ')} or ${last}` : last;
  }

  mismatch(found: number, expected: readonly number[]): string {
    return expected.length === 0 || expected.length > 4
      ? `unexpected ${this.spell([found])}`
      : `expected ${this.spell(expected)} but found ${this.spell([found])}`;
  }

  errors(queue: Queue): ParseError[] {
    // Lookahead meets a fault early, and a check points back. The limit's error stays last.
    const entries = [...this.entries];
    const last = this.isFull ? entries.splice(-1) : [];
    entries.sort((a, b) => a.at.start - b.at.start);
    return [...entries, ...last].map(({ at, message, expected, edits }) => {
      const { line, column } = queue.locate(at);
      const found = this.nameOf(at);
      const names = expected.map((token) => this.names[token]!);
      return { message, offset: at.start, line, column, found, expected: names, edits };
    });
  }

  private nameOf({ token, text }: Lexeme): string {
    return this.names[token] ?? quoteStray(text);
  }
}
