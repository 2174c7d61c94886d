import {
  joinSpans,
  LIMITS,
  lineAt,
  quoteStray,
  type Diagnostic,
  type Source,
  type Span,
} from '@ellkit/core/internal';
import { ellComment } from '../comments.js';
import { attempt, Refusal } from './refusal.js';
import type { Definition, Definitions, Term } from './term.js';

/** Punctuation has the kind `mark`. A comment's `text` is without its brackets. */
export interface Token {
  readonly kind: string;
  readonly text: string;
  readonly span: Span;
}

/** What the readers of ABNF and EBNF share: tokens, comments, and recovery at the next rule. */
export abstract class TermReader {
  private readonly tokens: readonly Token[];
  private readonly comments: readonly Token[];
  private readonly end: Token;
  private index = 0;
  private commentIndex = 0;
  private depth = 0;

  constructor(source: Source, tokens: readonly Token[]) {
    const last = source.text.trimEnd().length;
    this.tokens = tokens.filter(({ kind }) => kind !== 'comment');
    this.comments = tokens.filter(({ kind }) => kind === 'comment');
    this.end = { kind: 'end', text: '', span: { source, start: last, end: last } };
  }

  /** Reads from the sign that defines to the end of the rule. */
  protected abstract rightSide(): Term;
  /** What the author most likely meant by a token that does not fit. */
  protected abstract hintFor(token: Token): string;

  read(diagnostics: Diagnostic[]): Definitions {
    const definitions: Definition[] = [];
    const excess = this.tokens[LIMITS.grammarTokens];
    do {
      const definition = attempt(diagnostics, () => {
        if (!excess) return this.definition();
        const message = `the grammar has more than ${LIMITS.grammarTokens} symbols, the limit`;
        throw new Refusal(excess.span, message, undefined, 'not-a-grammar');
      });
      if (definition) definitions.push(definition);
      while (!this.atRuleEnd()) this.take();
    } while (!excess && this.peek() !== this.end && diagnostics.length < LIMITS.syntaxErrors);
    return { definitions, closing: this.takeComments() };
  }

  private definition(): Definition {
    this.depth = 0;
    const heading = this.takeComments();
    if (!this.atHead()) throw this.unexpected('a rule');
    const { text, span } = this.take();
    const body = this.rightSide();
    if (!this.atRuleEnd()) throw this.unexpected('the end of the rule');
    const whole = this.spanFrom(span);
    const margin = span.start - lineAt(span.source, span.start).start;
    const comments = this.takeComments(
      ({ span: { source, start } }) =>
        start < whole.end || start - lineAt(source, start).start > margin + 1,
    );
    return { name: { kind: 'name', name: text, span }, body, heading, comments, span: whole };
  }

  protected peek(ahead = 0): Token {
    return this.tokens[this.index + ahead] ?? this.end;
  }

  protected take(): Token {
    const token = this.peek();
    if (token !== this.end) this.index++;
    return token;
  }

  protected at(...marks: string[]): boolean {
    const { kind, text } = this.peek();
    return kind === 'mark' && marks.includes(text);
  }

  protected accept(...marks: string[]): Token | undefined {
    return this.at(...marks) ? this.take() : undefined;
  }

  protected atRuleEnd(): boolean {
    return this.peek() === this.end || this.atHead();
  }

  private atHead(): boolean {
    return this.peek().kind === 'name' && this.peek(1).kind === 'defines';
  }

  /** From `first` to the last token taken. It is empty if none has been taken since. */
  protected spanFrom(first: Span): Span {
    return joinSpans(first, this.peek(-1).span);
  }

  /** The only part itself, or else their sequence or choice. */
  protected joined(kind: 'sequence' | 'choice', parts: Term[], first: Span): Term {
    return parts.length === 1 ? parts[0]! : { kind, parts, span: this.spanFrom(first) };
  }

  /** Gives a term the comments that follow it. Those at the end of a rule are the rule's. */
  protected commented(term: Term): Term {
    const comments = this.atRuleEnd() ? [] : this.takeComments();
    if (comments.length === 0) return term;
    return { ...term, comments: [...(term.comments ?? []), ...comments] };
  }

  /** Reads an opening bracket, then `inside`, then the `closer`. */
  protected bracketed(closer: string, inside: () => Term): Term {
    const { span, text } = this.take();
    this.checkDepth(span, 1);
    this.depth++;
    const body = inside();
    this.depth--;
    if (this.accept(closer)) return body;
    if (!this.atRuleEnd() && !this.at('.', ';')) throw this.unexpected(`'${closer}'`);
    throw new Refusal(span, `this '${text}' is not closed`, `add '${closer}' within the rule`);
  }

  /** Walks over a rule are recursive, so its depth is bounded. */
  protected checkDepth(span: Span, further: number): void {
    if (this.depth + further <= LIMITS.nesting) return;
    const message = `more than ${LIMITS.nesting} brackets and operators lie within each other, the limit`;
    throw new Refusal(span, message, 'move a part to a rule of its own', 'nesting-too-deep');
  }

  protected unexpected(wanted: string): Refusal {
    const token = this.peek();
    const { source, start, end } = token.span;
    if (token.kind === 'unclosed') {
      return new Refusal(token.span, `this ${token.text} is not closed`, this.hintFor(token));
    }
    if (this.atRuleEnd() && this.index > 0) {
      const last = this.peek(-1);
      return new Refusal(last.span, `expected ${wanted} after this`, this.hintFor(this.end));
    }
    const found =
      token === this.end ? 'the end of the file' : quoteStray(source.text.slice(start, end));
    return new Refusal(token.span, `expected ${wanted}, but found ${found}`, this.hintFor(token));
  }

  /** The comments before the next token, as far as they are wanted, in ell's notation. */
  private takeComments(isWanted: (comment: Token) => boolean = () => true): string[] {
    const limit = this.peek() === this.end ? Infinity : this.peek().span.start;
    const taken: string[] = [];
    for (;;) {
      const comment = this.comments[this.commentIndex];
      if (!comment || comment.span.start > limit || !isWanted(comment)) return taken;
      taken.push(ellComment(comment.text));
      this.commentIndex++;
    }
  }
}

/** The text that a sticky pattern matches at `at`, with its groups. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
