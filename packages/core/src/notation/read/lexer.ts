import { error, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { LIMITS } from '../../limits.js';
import type { Code } from '../../model/expression.js';
import { withLineFeeds, type Source, type Span } from '../../text/source.js';
import { plainCode, scanAction, typeEnd } from '../code/action.js';
import { commentEnd, lineEnd, matchEnd, patternEnd, stringEnd } from '../code/tokens.js';
import type { Dialect } from '../code/dialects.js';
import { habitAt } from './habits.js';

export type Punctuation =
  '=' | ':' | '|' | '||' | '*' | '+' | '(' | ')' | '[' | ']' | '.' | ',' | '?' | '~' | '->';

export interface Token {
  readonly kind:
    | Punctuation
    | 'name'
    | 'string'
    | 'number'
    | 'pattern'
    | 'directive'
    | 'action'
    | 'type'
    /** Stands for text that already has its diagnostic. */
    | 'faulty'
    | 'end';
  /** A name without its backslash, a string without its quotes, else the text itself. */
  readonly value: string;
  readonly code?: Code;
  readonly span: Span;
  readonly comments: string[];
}

export interface TokenList {
  /** The last is the `end`. */
  readonly tokens: readonly Token[];
  readonly leadingComments: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
  /** Whether a fault hid the rest of the file. */
  readonly truncated: boolean;
}

// Old DOS editors end a file with Ctrl-Z.
// eslint-disable-next-line no-control-regex
const BLANKS = /\s*(?:\x1a[\s\x1a]*$)?/y;
const SIMPLE_TOKENS = [
  ['name', /[A-Za-z_]\w*|\\\w+/y],
  ['number', /\d+/y],
  ['directive', /%[A-Za-z]\w*/y],
] as const;
const PUNCTUATION = /\|\||->|[=:|*+?~()[\].,]/y;
const STRAY = /(?:(?!->)[^\s\w=:|*+?~()[\].,'"{</])+/uy;
const AFTER_TYPE = /\s*(?::|%as\b|[(/]\*)/y;
const NEXT_RULE =
  /^[ \t]*(?:(?:TOKEN|RULE)\b|\w+[ \t]*(?:<.{1,200}>[ \t]*)?(?:%as.{1,200})?(?:\r?\n[ \t]*)?:)/gm;
const KEPT_COMMENT = { open: '(*', close: '*)', nests: true };
const DROPPED_COMMENT = { open: '/*', close: '*/', nests: false };
const HINTS: Readonly<Record<string, string>> = {
  ';': 'a rule ends with a dot, and a literal needs quotes',
  '-': "a rule's name is followed by a colon, a name has no hyphen, and a literal needs quotes",
  '#': 'a comment is written (* so *) or /* so */, and a literal needs quotes',
  $: 'the end of input is %eof, and a literal needs quotes',
  '}': 'no action is open here',
};

export interface LexerOptions {
  /** An opening that is never closed hides no more than its own rule. */
  readonly resumes?: boolean;
  /** Keep the comments in C's style too, which generated code must not get. */
  readonly keepsAllComments?: boolean;
}

export function tokenize(source: Source, dialect: Dialect, options: LexerOptions = {}): TokenList {
  return new Lexer(source, dialect, options).run();
}

class Lexer {
  private readonly source: Source;
  private readonly text: string;
  private readonly dialect: Dialect;
  private readonly tokens: Token[] = [];
  private readonly leadingComments: string[] = [];
  private readonly diagnostics: Diagnostic[] = [];
  private readonly resumes: boolean;
  private readonly keepsAllComments: boolean;
  private isInRules = false;
  private at = 0;
  private truncated = false;

  constructor(source: Source, dialect: Dialect, options: LexerOptions) {
    this.resumes = options.resumes === true;
    this.keepsAllComments = options.keepsAllComments === true;
    this.source = source;
    this.text = source.text;
    this.dialect = dialect;
  }

  run(): TokenList {
    while (!this.truncated && (this.at = matchEnd(BLANKS, this.text, this.at)) < this.text.length) {
      if (this.tokens.length < LIMITS.grammarTokens) this.scanOne();
      else this.refuseSize();
      this.truncated ||= this.diagnostics.length > LIMITS.syntaxErrors;
    }
    this.at = this.text.trimEnd().length;
    this.add('end', this.at);
    const { tokens, leadingComments, diagnostics, truncated } = this;
    return { tokens, leadingComments, diagnostics, truncated };
  }

  private scanOne(): void {
    const { text, at } = this;
    if (text.startsWith('(*', at)) return this.comment(KEPT_COMMENT);
    if (text.startsWith('/*', at)) return this.comment(DROPPED_COMMENT);
    const habit = habitAt(text, at, this.isInRules && this.tokens.at(-1)?.kind !== 'directive');
    if (habit) return this.fault(habit.end, habit.message, habit.hint, 'foreign-notation');
    if (text[at] === "'" || text[at] === '"') return this.string();
    if (text[at] === '/') return this.pattern();
    if (text[at] === '{') return this.action();
    if (text[at] === '<') return this.type();
    for (const [kind, pattern] of SIMPLE_TOKENS) {
      const end = matchEnd(pattern, text, at);
      if (end > at) return this.add(kind, end, text.slice(text[at] === '\\' ? at + 1 : at, end));
    }
    const end = matchEnd(PUNCTUATION, text, at);
    if (end > at) return this.add(text.slice(at, end) as Punctuation, end);
    this.stray(matchEnd(STRAY, text, at));
  }

  private add(kind: Token['kind'], end: number, value?: string, code?: Code): void {
    const span = { source: this.source, start: this.at, end };
    value ??= this.text.slice(this.at, end);
    this.isInRules ||=
      kind === ':' && this.tokens.slice(-5).some((token) => /^rules?$/i.test(token.value));
    this.tokens.push({ kind, value, code, span, comments: [] });
    this.at = end;
  }

  private fault(end: number, message: string, hint?: string, code = 'syntax-error'): void {
    this.diagnostics.push(
      error({ source: this.source, start: this.at, end }, message, { code, hint }),
    );
    this.add('faulty', end);
  }

  private refuseSize(): void {
    this.truncated = true;
    this.fault(
      this.at,
      `the grammar has more than ${LIMITS.grammarTokens} symbols, the limit`,
      undefined,
      'grammar-too-large',
    );
  }

  private stray(end: number): void {
    const character = String.fromCodePoint(this.text.codePointAt(this.at)!);
    const hex = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
    const shown = /[\p{C}\p{M}]/u.test(character) ? `U+${hex}` : `'${character}'`;
    const hint = /\p{L}/u.test(character)
      ? 'a name consists of ASCII letters, digits and _'
      : (HINTS[character] ?? 'a literal is written in straight quotes, and a comment in (* *)');
    this.fault(end, `unexpected character ${shown}`, hint);
  }

  private comment(brackets: typeof KEPT_COMMENT): void {
    const end = commentEnd(this.text, this.at, brackets);
    if (end === undefined) {
      this.fault(this.at + 2, 'this comment is not closed', `end it with ${brackets.close}`);
      return this.giveUp();
    }
    const comments = this.tokens.at(-1)?.comments ?? this.leadingComments;
    if (brackets === KEPT_COMMENT || this.keepsAllComments)
      comments.push(withLineFeeds(this.text.slice(this.at, end)));
    this.at = end;
  }

  private string(): void {
    const quote = this.text[this.at]!;
    let end = stringEnd(this.text, this.at);
    while (end !== undefined && this.text[end] === quote) end = stringEnd(this.text, end);
    if (end === undefined) {
      const hint = 'a quote inside a literal is written twice; a backslash escapes nothing';
      return this.fault(
        this.resumes ? this.at + 1 : this.lineEnd(),
        'this literal is not closed',
        hint,
      );
    }
    this.add('string', end, this.text.slice(this.at + 1, end - 1).replaceAll(quote + quote, quote));
  }

  private pattern(): void {
    if (this.text[this.at + 1] === '/') {
      return this.fault(
        this.lineEnd(),
        'unexpected //',
        'a comment is written (* so *) or /* so */',
      );
    }
    const end = patternEnd(this.text, this.at);
    if (end === undefined) {
      return this.fault(this.lineEnd(), 'this pattern is not closed', 'end it with / on its line');
    }
    this.add('pattern', matchEnd(/\w*/y, this.text, end));
  }

  private action(): void {
    const { code, diagnostics } = scanAction(this.source, this.at, this.dialect);
    this.diagnostics.push(...diagnostics);
    if (code) return this.add('action', code.span.end + 1, '{', code);
    this.add('faulty', this.at + 1);
    this.giveUp();
  }

  /** Drops the rest of the file, or only the text up to the next line that starts like a rule. */
  private giveUp(): void {
    NEXT_RULE.lastIndex = this.at;
    const next = this.resumes ? NEXT_RULE.exec(this.text) : undefined;
    if (next) this.at = next.index;
    else this.truncated = true;
  }

  private type(): void {
    const { text, source, at, dialect } = this;
    const close = typeEnd(text, at, dialect);
    // A stray `<` must not swallow the lines up to some `>` in an action.
    const isPlausible = (end: number): boolean =>
      matchEnd(AFTER_TYPE, text, end) > end || !/[\r\n]/.test(text.slice(at, end));
    if (close === undefined || !isPlausible(close + 1)) {
      const hint = "a typed rule starts with  name<Type> :  and a literal is written '<'";
      return this.fault(at + 1, 'this type is not closed', hint);
    }
    const code = plainCode({ source, start: at + 1, end: close }, dialect.language);
    if (code.text.trim() !== '') this.add('type', close + 1, '<', code);
    else this.fault(close + 1, 'this type is empty', 'name a type, or leave out the brackets');
  }

  private lineEnd(): number {
    return lineEnd(this.text, this.at);
  }
}
