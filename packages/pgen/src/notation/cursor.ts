import { error, joinSpans, type Diagnostic, type Span } from '@ellkit/core/internal';
import { describeToken, type Token } from './tokens.js';

/** Abandons the rule that is being read. */
export class SyntaxFault extends Error {}

/** The reader's place in the tokens. */
export class Cursor {
  private readonly tokens: readonly Token[];
  readonly diagnostics: Diagnostic[];
  private index = 0;

  constructor(tokens: readonly Token[], diagnostics: Diagnostic[]) {
    this.tokens = tokens;
    this.diagnostics = diagnostics;
  }

  peek(ahead = 0): Token {
    return this.tokens[this.index + ahead] ?? this.tokens.at(-1)!;
  }

  at(kind: Token['kind'], ahead = 0): boolean {
    return this.peek(ahead).kind === kind;
  }

  /** Whether the present rule is over: the next one starts, or the file ends. */
  atBoundary(ahead = 0): boolean {
    return this.at('end', ahead) || (this.at('name', ahead) && this.at('::=', ahead + 1));
  }

  take(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.index++;
    return token;
  }

  accept(kind: Token['kind']): Token | undefined {
    return this.at(kind) ? this.take() : undefined;
  }

  expect(kind: Token['kind'], what = `'${kind}'`, hint?: string): Token {
    return this.accept(kind) ?? this.expected(what, hint);
  }

  /** From the start of `first` to the end of the last token taken. */
  spanFrom(first: Span): Span {
    return joinSpans(first, this.tokens[this.index - 1]?.span ?? first);
  }

  report(span: Span, message: string, hint?: string): void {
    this.diagnostics.push(error(span, message, { code: 'syntax-error', hint }));
  }

  expected(what: string, hint?: string): never {
    return this.fail(`expected ${what} but found ${describeToken(this.peek())}`, hint);
  }

  fail(message: string, hint?: string): never {
    const { span, fault = { message, hint } } = this.peek();
    this.report(span, fault.message, fault.hint);
    throw new SyntaxFault();
  }
}
