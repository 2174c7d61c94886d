import { error, LIMITS, type Diagnostic, type Source, type Span } from '@ellkit/core/internal';
import { convertComment } from './comments.js';

export interface Token {
  /** A sign is its own kind. What `{` and `[` open depends on the place, so the parser asks. */
  readonly kind: string;
  readonly text: string;
  readonly span: Span;
}

/** Ends the reading of a file. */
export class SyntaxFault extends Error {
  readonly diagnostic: Diagnostic;

  constructor(span: Span, message: string, hint?: string) {
    super(message);
    this.diagnostic = error(span, message, { code: 'syntax-error', hint });
  }
}

const BLANKS = /\s*/y;
const LINE_COMMENT = /\/\/[^\r\n]*/y;
const NEXT_LINE_COMMENT = /(?:\r\n?|\n)[ \t]*\/\/[^\r\n]*/y;
const KINDS = [
  ['name', /\p{L}[\p{L}\p{M}\p{Nd}\p{Pc}\u00b7]*/uy],
  ['number', /\d+/y],
  ['sign', /\.\.|->|\+=|::|[:;|()?*+~.=,#<>@{}[]/y],
] as const;

/** The tokens of an ANTLR grammar, one at a time. It collects the comments that it passes. */
export class Tokens {
  next!: Token;
  /** Where the last token that was taken ends. */
  private end = 0;
  private count = 0;
  private readonly source: Source;
  private waiting: { readonly text: string; readonly startsLine: boolean }[] = [];

  constructor(source: Source) {
    this.source = source;
    this.advance(0);
  }

  at(kind: string): boolean {
    return this.next.kind === kind;
  }

  atWord(word: string): boolean {
    return this.at('name') && this.next.text === word;
  }

  take(): Token {
    const token = this.next;
    this.advance(token.span.end);
    return token;
  }

  accept(kind: string): Token | undefined {
    return this.at(kind) ? this.take() : undefined;
  }

  expect(kind: string, what = `'${kind}'`, hint?: string): Token {
    return this.accept(kind) ?? this.fail(what, hint);
  }

  fail(what: string, hint?: string): never {
    const { kind, text, span } = this.next;
    const found = kind === 'end' ? 'the end of the file' : kind === text ? `'${text}'` : text;
    throw new SyntaxFault(span, `expected ${what}, found ${found}`, hint);
  }

  /** From the start of `first` to the end of the last token taken. */
  spanFrom({ start }: Span): Span {
    return { source: this.source, start, end: Math.max(start, this.end) };
  }

  /** Whether the next token is a name with `sign` after it. */
  nameIsBefore(sign: string): boolean {
    if (!this.at('name')) return false;
    const after = this.skipGap(this.next.span.end, () => {});
    return this.source.text.startsWith(sign, after);
  }

  /** Hands over the comments up to the next token. */
  comments(): string[] {
    return this.waiting.splice(0).map(({ text }) => text);
  }

  /** Hands over only those before the first that starts a line. */
  commentsBeside(): string[] {
    const count = this.waiting.findIndex(({ startsLine }) => startsLine);
    return this.waiting.splice(0, count < 0 ? Infinity : count).map(({ text }) => text);
  }

  /** Adds a comment before all that wait. */
  keep(text: string): void {
    this.waiting.unshift({ text, startsLine: false });
  }

  /** At `[` in a lexer rule: takes the set of characters. */
  takeSet(): Span {
    const end = this.closing(this.next.span.start, ']');
    if (end === undefined)
      throw new SyntaxFault(this.next.span, 'this set is not closed', 'end it with ] on its line');
    return this.takeUpTo(end);
  }

  /** At `{` or `[`: takes target code, up to the matching bracket. */
  takeCode(): Span {
    const { text } = this.source;
    const open = this.next.text;
    const close = open === '{' ? '}' : ']';
    for (let at = this.next.span.start, depth = 0; at < text.length;) {
      const character = text[at]!;
      if (character === open) depth++;
      else if (character === close && --depth === 0) return this.takeUpTo(at + 1);
      if (character === '"' || character === "'") at = this.closing(at, character) ?? at + 1;
      else if (open === '{' && text.startsWith('/*', at))
        at = (text.indexOf('*/', at + 2) + 1 || text.length) + 1;
      else if (open === '{' && text.startsWith('//', at)) at = this.matchEnd(LINE_COMMENT, at)!;
      else at += character === '\\' ? 2 : 1;
    }
    throw new SyntaxFault(this.next.span, 'this code is not closed', `end it with ${close}`);
  }

  private takeUpTo(end: number): Span {
    const { span } = this.next;
    this.advance(end);
    return this.spanFrom(span);
  }

  /** The offset after the `close` that ends what opens at `start`, if it is on that line. */
  private closing(start: number, close: string): number | undefined {
    const { text } = this.source;
    for (let at = start + 1; at < text.length && !'\r\n'.includes(text[at]!); at++) {
      if (text[at] === close) return at + 1;
      if (text[at] === '\\' && !'\r\n'.includes(text[at + 1] ?? '')) at++;
    }
    return undefined;
  }

  private advance(from: number): void {
    const { source } = this;
    this.end = from;
    const start = this.skipGap(from, (text, startsLine) =>
      this.waiting.push({ text: convertComment(text), startsLine }),
    );
    const [kind, end] = this.tokenAt(start);
    const text = source.text.slice(start, end);
    this.next = { kind: kind === 'sign' ? text : kind, text, span: { source, start, end } };
    if (++this.count <= LIMITS.grammarTokens) return;
    const message = `the grammar has more than ${LIMITS.grammarTokens} symbols, the limit`;
    throw new SyntaxFault(this.next.span, message);
  }

  private skipGap(from: number, onComment: (text: string, startsLine: boolean) => void): number {
    const { source } = this;
    const { text } = source;
    for (let at = from; ;) {
      const start = this.matchEnd(BLANKS, at)!;
      const startsLine = at === 0 || /[\r\n]/.test(text.slice(at, start));
      if (text.startsWith('/*', start)) {
        at = text.indexOf('*/', start + 2) + 2;
        const span = { source, start, end: start + 2 };
        if (at < 2) throw new SyntaxFault(span, 'this comment is not closed', 'end it with */');
      } else if (text.startsWith('//', start)) {
        let end = this.matchEnd(LINE_COMMENT, start);
        do at = end!;
        while (startsLine && (end = this.matchEnd(NEXT_LINE_COMMENT, at)));
      } else return start;
      onComment(text.slice(start, at), startsLine);
    }
  }

  private tokenAt(start: number): [kind: string, end: number] {
    const { source } = this;
    if (start === source.text.length) return ['end', start];
    for (const [kind, pattern] of KINDS) {
      const end = this.matchEnd(pattern, start);
      if (end) return [kind, end];
    }
    const code = source.text.codePointAt(start)!;
    const character = String.fromCodePoint(code);
    const span = { source, start, end: start + character.length };
    if (character !== "'") {
      const hex = code.toString(16).toUpperCase().padStart(4, '0');
      const shown = /[\p{C}\p{M}]/u.test(character) ? `U+${hex}` : `'${character}'`;
      const hint = '^!'.includes(character)
        ? "ANTLR 4 has no tree operators: remove ANTLR 3's ^ and !, and its -> in parser rules"
        : 'a literal stands in single quotes, and a name starts with a letter';
      throw new SyntaxFault(span, `unexpected character ${shown}`, hint);
    }
    const end = this.closing(start, "'");
    if (end) return ['literal', end];
    const hint = "end it on its line; within it, a quote is \\' and a backslash is \\\\";
    throw new SyntaxFault(span, 'this literal is not closed', hint);
  }

  private matchEnd(pattern: RegExp, at: number): number | undefined {
    pattern.lastIndex = at;
    return pattern.test(this.source.text) ? pattern.lastIndex : undefined;
  }
}
