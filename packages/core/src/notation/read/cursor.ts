import { error, type Details, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { LIMITS } from '../../limits.js';
import type { Commented, Literal, Name, Reference } from '../../model/expression.js';
import { quoteLiteral } from '../../model/quote.js';
import { joinSpans, type Span } from '../../text/source.js';
import type { Token, TokenList } from './lexer.js';

/** The readers' place in the tokens. It gathers the comments and faults that they pass. */
export class Cursor {
  readonly tokens: readonly Token[];
  readonly diagnostics: Diagnostic[];
  /** The names that were passed over after a fault. */
  readonly strayNames: Name[] = [];
  index = 0;
  /** The texts that are declared in both kinds of quotes, as two terminals. */
  twins: ReadonlySet<string> = new Set();
  private readonly truncated: boolean;
  private pendingComments: string[];
  private lastFault = -1;
  private faultCount = 0;

  constructor(list: TokenList) {
    this.tokens = list.tokens;
    this.diagnostics = [...list.diagnostics];
    this.truncated = list.truncated;
    this.pendingComments = [...list.leadingComments];
  }

  peek(ahead = 0): Token {
    return this.tokens[this.index + ahead] ?? this.tokens.at(-1)!;
  }

  at(kind: Token['kind'], ahead = 0): boolean {
    return this.peek(ahead).kind === kind;
  }

  atSymbol(ahead = 0): boolean {
    return this.at('name', ahead) || this.at('string', ahead);
  }

  /** A name with a backslash is longer than its value, and is never a keyword. */
  atKeyword(keyword: string, ahead = 0): boolean {
    const { kind, value, span } = this.peek(ahead);
    return kind === 'name' && value === keyword && span.end - span.start === keyword.length;
  }

  /** Whether a name is the keyword in another case, or its plural. */
  atMisspelling(keyword: string, ahead = 0): boolean {
    const { kind, value } = this.peek(ahead);
    return (
      kind === 'name' && value !== keyword && [keyword, `${keyword}S`].includes(value.toUpperCase())
    );
  }

  /** Whether the text from the next token on starts with `text`. */
  atText(text: string): boolean {
    const { source, start } = this.peek().span;
    return source.text.startsWith(text, start);
  }

  atRuleHead(ahead = 0): boolean {
    if (!this.at('name', ahead)) return false;
    const next = ahead + (this.atDirective('%as', ahead + 1) ? 3 : 1);
    return this.at(':', next) || this.at('type', next);
  }

  atDirective(directive: string, ahead = 0): boolean {
    return this.at('directive', ahead) && this.peek(ahead).value === directive;
  }

  take(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.index++;
    for (const comment of token.comments) this.pendingComments.push(comment);
    return token;
  }

  accept(kind: Token['kind']): Token | undefined {
    return this.at(kind) ? this.take() : undefined;
  }

  takeName(): Name {
    const { value, span } = this.take();
    return { kind: 'name', name: value, span };
  }

  takeLiteral(): Literal {
    const { value, span } = this.take();
    return this.markTwin({ kind: 'literal', text: value, span });
  }

  markTwin(literal: Literal): Literal {
    const { text, span } = literal;
    const isTwin = this.twins.has(text) && span.source.text[span.start] !== quoteLiteral(text)[0];
    return isTwin ? { ...literal, isTwin } : literal;
  }

  /** The next token if it is a literal. Else it reports that `purpose` is missing. */
  expectLiteral(purpose: string): Literal | undefined {
    if (this.at('string')) return this.takeLiteral();
    this.expected(purpose);
    return undefined;
  }

  takeReference(): Reference {
    return this.at('name') ? this.takeName() : this.takeLiteral();
  }

  /** The comments passed since the last call, to spread into the thing that they follow. */
  comments(): Commented {
    const comments = this.pendingComments;
    if (comments.length === 0) return {};
    this.pendingComments = [];
    return { comments };
  }

  /** From the start of `first` to the end of the last token taken. */
  spanFrom(first: Span): Span {
    return joinSpans(first, this.tokens[this.index - 1]?.span ?? first);
  }

  /** The empty span directly after the last token taken. */
  spanAfterLast(): Span {
    const { source, end } = (this.tokens[this.index - 1] ?? this.peek()).span;
    return { source, start: end, end };
  }

  /** Reports a fault, unless it is likely to be the echo of the one before. */
  report(span: Span, message: string, details?: Partial<Details>): void {
    const echo =
      this.lastFault === this.index ||
      this.at('faulty') ||
      this.tokens[this.index - 1]?.kind === 'faulty' ||
      (this.truncated && this.at('end'));
    this.lastFault = this.index;
    if (echo || ++this.faultCount > LIMITS.syntaxErrors + 1) return;
    this.diagnostics.push(error(span, message, { code: 'syntax-error', ...details }));
  }

  expected(what: string, details?: Partial<Details>): void {
    this.report(this.peek().span, `expected ${what} but found ${describe(this.peek())}`, details);
  }

  /** Reports and passes the tokens that `text` is made of. */
  refuse(text: string, message: string, details: Details): void {
    const { span } = this.peek();
    const end = span.start + text.length;
    this.report({ ...span, end }, message, details);
    while (!this.at('end') && this.peek().span.start < end) this.skip();
  }

  /** Passes the token at fault, and keeps quiet about the next one. */
  skip(): void {
    if (this.at('name')) this.strayNames.push(this.takeName());
    else this.take();
    this.lastFault = this.index;
  }
}

function describe({ kind, value }: Token): string {
  const shown = value.length > 40 ? `${value.slice(0, 40)}…` : value;
  switch (kind) {
    case 'end':
      return 'the end of the file';
    case 'action':
      return 'an action';
    case 'type':
    case 'pattern':
      return `a ${kind}`;
    case 'string':
      return `the literal ${quoteLiteral(shown)}`;
    case 'name':
    case 'number':
    case 'directive':
      return shown;
    default:
      return `'${shown}'`;
  }
}
