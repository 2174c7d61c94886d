import { Locator } from './locator.js';
import type { ParseEdit, ParseError, ParsePlace } from './parse-error.js';

/** The edits at one point of the input. Each makes a clause of its error's message. */
interface Clause {
  error: ParseError;
  found: string;
  delete: string[];
  insert: string[];
  /** Where an insertion belongs, if not just before what was found. */
  where: string;
}

export interface ErrorPlace {
  offset: number;
  line: number;
  column: number;
}

/** Collects the errors of one parse and their edits, and puts them into words. */
export class ErrorLog {
  /** Set once the rest of the input is given up. No error is added after that. */
  stopped = false;
  /** Whether the edits after that still describe the last error, which names no limit. */
  isCompleting = false;
  private readonly errors: ParseError[] = [];
  /** The errors that can come at any time. They are sorted in at the end. */
  private readonly remarks: ParseError[] = [];
  private readonly clauses: Clause[] = [];
  private readonly maxErrors: number;
  private readonly text: string;
  private locator: Locator | undefined = undefined;

  /** With the user's scanner there is no `text`. */
  constructor(text: string, maxErrors = 100) {
    this.text = text;
    this.maxErrors = maxErrors;
  }

  get isFull(): boolean {
    return this.errors.length + this.remarks.length >= this.maxErrors;
  }

  /** Adds an error that edits follow. They also describe it, if it has no message. */
  add(place: ErrorPlace, found: string, expected: string[], message = '', words = found): void {
    if (this.stopped) return;
    this.stopped = this.isFull;
    if (this.stopped) message = `too many errors: the limit is ${this.maxErrors}`;
    const { offset, line, column } = place;
    const at = { offset, end: offset, line, column };
    const error = { message, ...place, found, expected, edits: [], at, related: [] };
    this.errors.push(error);
    if (!message) this.startClause(words, error);
  }

  /** Adds an error that may come out of turn, and returns the list for any edits of its own. */
  remark(place: ErrorPlace, found: string, message: string, expected: string[] = []): ParseEdit[] {
    if (this.stopped) return [];
    this.add(place, found, expected, message);
    const { edits } = this.errors[this.errors.length - 1]!;
    if (!this.stopped) this.remarks.push(this.errors.pop()!);
    return edits;
  }

  /** Lets the newest error, which deleted stray characters, also be that of the gap they leave. */
  extend(expected: string[]): void {
    const error = Object.assign(this.errors[this.errors.length - 1]!, { message: '', expected });
    this.startClause(error.found, error);
    this.mention('delete', error.found);
  }

  startClause(found: string, error = this.clauses[this.clauses.length - 1]!.error): void {
    this.clauses.push({ error, found, delete: [], insert: [], where: '' });
  }

  /** Says where the insertions of the newest clause belong. */
  situate(where: string): void {
    this.clauses[this.clauses.length - 1]!.where = where;
  }

  /** Adds a further place to the newest error, and returns its line. */
  relate(offset: number, end: number, message: string): number {
    const place = this.placeOf(offset, end);
    this.errors[this.errors.length - 1]!.related.push({ message, ...place });
    return place.line;
  }

  private placeOf(offset: number, end: number): ParsePlace {
    const { line, column } = (this.locator ??= new Locator(this.text)).locate(offset);
    return { offset, end, line, column };
  }

  /** Goes to the newest error, so that all edits together stay in the order of the text. */
  edit(
    kind: ParseEdit['kind'],
    token: string,
    text: string,
    offset: number,
    end: number,
  ): ParseEdit {
    const { edits } = this.errors[this.errors.length - 1]!;
    let at = edits.length;
    // The rest of the input can be dropped while the parser still has to pass the token before it.
    while (this.stopped && at > 0 && edits[at - 1]!.offset > offset) at--;
    edits.splice(at, 0, { kind, token, text, offset, end });
    return edits[at]!;
  }

  mention(kind: ParseEdit['kind'], words: string): void {
    if (!this.stopped || this.isCompleting)
      this.clauses[this.clauses.length - 1]![kind].push(words);
  }

  /**
   * Takes back a repair that the parser has not reached: the last `insertions`, the deletions from
   * `offset` on, and the errors that are left with no edit.
   */
  retract(offset: number, insertions: number): void {
    for (let error; (error = this.errors[this.errors.length - 1]); this.errors.pop()) {
      const { edits } = error;
      if (edits.length === 0 && error.offset < offset) return;
      for (let edit; (edit = edits[edits.length - 1]); edits.pop()) {
        const isToken = edit.kind === 'insert' && edit.token !== '';
        if (isToken ? insertions-- <= 0 : edit.offset < offset) return;
        this.stopped = false;
      }
      this.stopped = false;
    }
  }

  finish(): ParseError[] {
    for (const clause of this.clauses) {
      clause.error.message += (clause.error.message && '; ') + describeClause(clause);
    }
    const { errors, remarks } = this;
    for (const error of [...errors, ...remarks]) {
      const first = error.edits[0];
      if (first?.offset === error.offset) error.at.end = first.end;
      // The edits after a limit or an open comment only finish the text.
      else if (first && this.text && error.expected.length > 0)
        error.at = this.placeOf(first.offset, first.end);
    }
    const last = this.stopped ? errors.splice(-1) : [];
    if (remarks.length === 0) return [...errors, ...last];
    return [...[...errors, ...remarks].sort((a, b) => a.offset - b.offset), ...last];
  }
}

function describeClause({ found, delete: deleted, insert: inserted, where }: Clause): string {
  const phrase = (tokens: string[]): string =>
    tokens.slice(0, 4).join(' ') + (tokens.length > 4 ? ` and ${tokens.length - 4} more` : '');
  if (inserted.length === 0) return `unexpected ${phrase(deleted) || found}`;
  if (deleted.length > 0) return `expected ${phrase(inserted)} but found ${phrase(deleted)}`;
  where ||= found === '<EOF>' ? 'at end of input' : `before ${found}`;
  return `missing ${phrase(inserted)} ${where}`;
}
