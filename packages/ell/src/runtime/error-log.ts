import type { ParseEdit, ParseError } from '@ellkit/core';
import type { TextView } from './input.js';

/** The edits at one point of the input. Each makes a clause of its error's message. */
interface Clause {
  error: ParseError;
  found: string;
  delete: string[];
  insert: string[];
}

/** Collects errors and their edits, and puts them into words. */
export class ErrorLog {
  /** Set once the rest of the input is given up. No error is added after that. */
  stopped = false;
  private readonly errors: ParseError[] = [];
  private readonly clauses: Clause[] = [];
  private clause: Clause | undefined;
  private readonly view: TextView;
  private readonly maxErrors: number;

  constructor(view: TextView, maxErrors: number) {
    this.view = view;
    this.maxErrors = maxErrors;
  }

  /** An error without a message is described by the edits that follow. */
  add(offset: number, found: string, expected: string[], message = '', isLast = false): void {
    if (this.stopped) return;
    const tooMany = this.errors.length >= this.maxErrors;
    if (tooMany) message = `too many errors: the limit is ${this.maxErrors}`;
    this.stopped = isLast || tooMany;
    const { line, column } = this.view.locate(offset);
    const error = { message, offset, line, column, found, expected, edits: [] };
    this.errors.push(error);
    if (!message) this.startClause(found, error);
  }

  /** Lets the newest error, which deleted stray characters, also be that of the gap they leave. */
  extend(expected: string[]): void {
    const error = Object.assign(this.errors.at(-1)!, { message: '', expected });
    this.startClause(error.found, error);
    this.mention('delete', error.found);
  }

  startClause(found: string, error = this.clause!.error): void {
    this.clauses.push((this.clause = { error, found, delete: [], insert: [] }));
  }

  /** Goes to the newest error, so that all edits together stay in the order of the text. */
  edit(kind: ParseEdit['kind'], token: string, text: string, offset: number, end: number): void {
    this.errors.at(-1)!.edits.push({ kind, token, text, offset, end });
  }

  mention(kind: ParseEdit['kind'], token: string): void {
    if (!this.stopped) this.clause![kind].push(token);
  }

  finish(): ParseError[] {
    for (const clause of this.clauses) {
      clause.error.message += (clause.error.message && '; ') + describeClause(clause);
    }
    return this.errors;
  }
}

function describeClause({ found, delete: deleted, insert: inserted }: Clause): string {
  const phrase = (tokens: string[]): string =>
    tokens.slice(0, 4).join(' ') + (tokens.length > 4 ? ` and ${tokens.length - 4} more` : '');
  if (inserted.length === 0) return `unexpected ${phrase(deleted) || found}`;
  if (deleted.length > 0) return `expected ${phrase(inserted)} but found ${phrase(deleted)}`;
  return `missing ${phrase(inserted)} ${found === '<EOF>' ? 'at end of input' : `before ${found}`}`;
}
