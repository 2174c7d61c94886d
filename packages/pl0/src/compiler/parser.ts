import {
  error,
  LIMITS,
  warning,
  type Details,
  type Diagnostic,
  type Source,
  type Span,
} from '@ellkit/core/internal';
import { Scanner, type LanguageOptions, type Token } from '../scanner.js';
import { Code } from './code.js';
import { Abandoned, codeOf, ERRORS, quote, type ErrorNumber } from './errors.js';
import { DEEPEST_NESTING, MOST_DIGITS, MOST_TOKENS } from './limits.js';
import { findMissingFeatures, type MissingFeature } from './missing-features.js';
import { Names } from './names.js';
import {
  BEFORE_OPERAND,
  includes,
  LAST_OF_STATEMENT,
  NEW_WORDS,
  type SymbolKind,
  type SymbolSet,
} from './symbols.js';

/** Follows a compilation as it happens. The listing is made so. */
export interface Observer {
  tokenRead(token: Token, code: Code): void;
  reported(diagnostic: Diagnostic): void;
  blockCompiled(firstAddress: number, code: Code): void;
}

interface Wording {
  readonly at?: Token;
  readonly message?: string;
  readonly hint?: string;
}

/**
 * What the parsing functions share: the current symbol, the names, the code and the errors.
 *
 * Each of those functions takes a set `stop` of stopping symbols: those that may follow its
 * construct, and those that start something too important to skip. After an error it skips no
 * further than to one of them, and then returns as usual.
 */
export class Parser {
  readonly source: Source;
  readonly strict: boolean;
  readonly observer: Observer | undefined;
  readonly names = new Names();
  readonly code = new Code();
  readonly diagnostics: Diagnostic[] = [];

  /** The current token, and what it is to the parser. Call `advance` for the first. */
  token: Token = { kind: 'illegal', text: '', start: 0, end: 0 };
  symbol: SymbolKind = 'illegal';

  /** Whether a comparison can follow the operand that is being read. */
  awaitsComparison = false;
  /** The number of cells of the current frame that are in use between statements. */
  frameSize = 0;

  readonly #scanner: Scanner;
  #missingFeatures: MissingFeature[] | undefined;
  #errorCount = 0;
  #tokenCount = 0;
  #depth = 0;

  constructor(source: Source, options: LanguageOptions, observer?: Observer) {
    this.source = source;
    this.strict = options.strict ?? false;
    this.observer = observer;
    this.#scanner = new Scanner(source.text, options);
  }

  // Reading symbols

  /** Moves on to the next token, and returns the one that it leaves. */
  advance(): Token {
    const previous = this.token;
    if (previous.kind === 'end of text') this.#incomplete();
    const endsStatement = this.atAny(LAST_OF_STATEMENT);
    const hashCompares = this.strict || (this.awaitsComparison && endsStatement);
    const token = (this.token = this.#scanner.next(!hashCompares));
    this.symbol = this.#newWord(token) ?? token.kind;
    this.observer?.tokenRead(token, this.code);

    // Nothing asks for a token after the final period, so the end can only stand in for that.
    if (token.kind === 'end of text') {
      this.token = { ...token, start: previous.end, end: previous.end };
      if (this.strict || !endsStatement) this.#incomplete();
      this.symbol = '.';
    }
    if (token.kind === 'unclosed comment') {
      this.#abandon(token, 'program incomplete', {
        code: 'program-incomplete',
        hint: 'this comment is never closed',
      });
    }
    if (++this.#tokenCount > MOST_TOKENS) {
      this.#abandon(token, 'program too long', {
        code: 'program-too-long',
        hint: `the limit is ${MOST_TOKENS} symbols`,
      });
    }
    if (token.kind === 'number' && token.text.length > MOST_DIGITS) {
      this.error(30, { hint: `a number has at most ${MOST_DIGITS} digits` });
    }
    return previous;
  }

  /** The keyword that a name stands for here, if any. `symbol` is still the one before it. */
  #newWord({ kind, text }: Token): SymbolKind | undefined {
    if (this.strict || kind !== 'name') return undefined;
    const word = NEW_WORDS.get(text.toLowerCase());
    if (!word || this.names.find(text)) return undefined;
    if (this.peek().kind === ':=') return undefined;
    // After `var Write`, a `write` may mean either, and its place tells which.
    return this.atAny(BEFORE_OPERAND) && this.names.inAnyCase(text).length > 0 ? undefined : word;
  }

  peek(): Token {
    return this.#scanner.peek(!this.strict);
  }

  at(symbol: SymbolKind): boolean {
    return this.symbol === symbol;
  }

  atAny(symbols: SymbolSet): boolean {
    return includes(symbols, this.symbol);
  }

  /** Moves past `symbol` if it is next. */
  accept(symbol: SymbolKind): boolean {
    const isNext = this.at(symbol);
    if (isNext) this.advance();
    return isNext;
  }

  // Errors and recovery

  /** Moves past `symbol`, or else reports it missing and goes on as if it had been there. */
  expect(symbol: SymbolKind, number: ErrorNumber): void {
    if (!this.accept(symbol)) this.error(number);
  }

  /** The book's `test`: reports a symbol that is not wanted, and skips to one in either set. */
  synchronize(wanted: SymbolSet, stop: SymbolSet, number: ErrorNumber): void {
    if (this.atAny(wanted)) return;
    this.error(number);
    while (!this.atAny(wanted | stop)) this.advance();
  }

  get faultless(): boolean {
    return this.#errorCount === 0;
  }

  error(number: ErrorNumber, wording: Wording = {}): void {
    const { at = this.token, message = ERRORS[number], hint = this.#hintAtSymbol() } = wording;
    this.#stopAtMissingFeatures();
    if (this.token.kind === 'end of text') this.#incomplete();
    if (this.#errorCount++ === LIMITS.syntaxErrors) {
      this.#abandon(at, `stopped after ${LIMITS.syntaxErrors} errors`, { code: 'too-many-errors' });
    }
    this.#report(
      error(this.#span(at), message, { code: codeOf(number), number, ...(hint && { hint }) }),
    );
  }

  #incomplete(): never {
    this.#abandon(this.token, 'program incomplete', {
      code: 'program-incomplete',
      hint: "the text ends before the program's final '.'",
    });
  }

  /** Once the parser has come to a feature of some other dialect, further errors would only mislead. */
  #stopAtMissingFeatures(): void {
    this.#missingFeatures ??= this.strict ? [] : findMissingFeatures(this.source.text);
    const [first] = this.#missingFeatures;
    if (!first || first.at.start > this.peek().start) return;
    for (const { at, name, hint } of this.#missingFeatures) {
      this.#report(error(this.#span(at), `PL/0 has no ${name}`, { code: 'missing-feature', hint }));
    }
    throw new Abandoned();
  }

  #hintAtSymbol(): string | undefined {
    if (this.at('illegal'))
      return `${quote(this.token.text)} is not a symbol of ${this.strict ? 'strict ' : ''}PL/0`;
    if (this.at('else'))
      return "'else' follows the statement after 'then', with no ';' between them";
    return undefined;
  }

  warn(at: Token, code: string, message: string): void {
    const warningCount = this.diagnostics.length - this.#errorCount;
    if (warningCount < LIMITS.syntaxErrors)
      this.#report(warning(this.#span(at), message, { code }));
  }

  /** Brackets, with `leave`, each construct that can hold itself. */
  enter(): void {
    if (++this.#depth <= DEEPEST_NESTING) return;
    const hint = `at most ${DEEPEST_NESTING} blocks, statements and parentheses can be open at once`;
    this.#abandon(this.token, ERRORS[32], { code: codeOf(32), number: 32, hint });
  }

  leave(): void {
    this.#depth--;
  }

  #span({ start, end }: Token): Span {
    return { source: this.source, start, end };
  }

  #abandon(at: Token, message: string, details: Details): never {
    this.#report(error(this.#span(at), message, details));
    throw new Abandoned();
  }

  #report(diagnostic: Diagnostic): void {
    this.diagnostics.push(diagnostic);
    this.observer?.reported(diagnostic);
  }
}
