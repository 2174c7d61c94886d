const KEYWORDS = [
  'begin',
  'call',
  'const',
  'do',
  'end',
  'if',
  'odd',
  'procedure',
  'then',
  'var',
  'while',
] as const;

const PUNCTUATION = [
  '+',
  '-',
  '*',
  '/',
  '=',
  '#',
  '<',
  '<=',
  '>',
  '>=',
  '(',
  ')',
  ',',
  ';',
  '.',
  ':=',
] as const;

export const TOKEN_KINDS = [
  ...KEYWORDS,
  ...PUNCTUATION,
  ...(['!', '?', 'name', 'number', 'illegal', 'unclosed comment', 'end of text'] as const),
];

/** A keyword or an operator is its own kind, in its usual spelling: `BEGIN` is `begin`, `≠` is `#`. */
export type TokenKind = (typeof TOKEN_KINDS)[number];

export interface Token {
  readonly kind: TokenKind;
  /** As it stands in the source. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export interface LanguageOptions {
  /** Only the language of 1976, with its limits. */
  readonly strict?: boolean;
}

/** What the two languages spell differently. The patterns for names match one character. */
interface Spelling {
  readonly nameStart: RegExp;
  readonly namePart: RegExp;
  readonly operators: ReadonlyMap<string, TokenKind>;
  readonly comments: readonly (readonly [opening: string, closing: RegExp])[];
  /** A piece of text that is no symbol. */
  readonly illegal: RegExp;
}

const SPELLING_1976: Spelling = {
  nameStart: /[A-Za-z]/y,
  namePart: /[A-Za-z\d]/y,
  operators: new Map([
    ...PUNCTUATION.map((kind) => [kind, kind] as const),
    ['≠', '#'],
    ['≤', '<='],
    ['≥', '>='],
  ]),
  comments: [],
  illegal: /./suy,
};

const SPELLING_TODAY: Spelling = {
  nameStart: /[\p{L}_]/uy,
  namePart: /[\p{L}\p{M}\d_]/uy,
  operators: new Map([
    ...SPELLING_1976.operators,
    ['<>', '#'],
    ['!=', '#'],
    ['!', '!'],
    ['?', '?'],
  ]),
  comments: [
    ['{', /\}/g],
    ['(*', /\*\)/g],
    ['/*', /\*\//g],
    ['//', /[\r\n]|$/g],
  ],
  // A string is one piece, so that its words are not taken for the program's.
  illegal: /'[^'\r\n]{0,999}'|"[^"\r\n]{0,999}"|./suy,
};

const KEYWORD_KINDS = new Map<string, TokenKind>(KEYWORDS.map((kind) => [kind, kind]));
const BLANK = /\s/y;
const DIGIT = /\d/y;
const HASH_COMMENT = /#(?<=(?:^|[\r\n])[ \t]*#)[^\r\n]*/y;

/**
 * Cuts a text into tokens. It never fails: a faulty piece of text is a token too, for the parser to
 * report. Words such as `else` come out as names, since only the declarations tell what they are.
 */
export class Scanner {
  readonly #text: string;
  readonly #spelling: Spelling;
  #offset = 0;

  constructor(text: string, { strict = false }: LanguageOptions = {}) {
    this.#text = text;
    this.#spelling = strict ? SPELLING_1976 : SPELLING_TODAY;
  }

  /**
   * Takes the next token. After the last one, it is `end of text` each time. With `hashComments`,
   * which the caller sets where no comparison can come, a line that starts with `#` is a comment.
   */
  next(hashComments = false): Token {
    for (;;) {
      this.#takeAll(BLANK);
      if (hashComments && this.#take(HASH_COMMENT)) continue;
      const start = this.#offset;
      const kind = this.#takeComment() ?? this.#takeToken();
      if (kind === 'comment') continue;
      return { kind, text: this.#text.slice(start, this.#offset), start, end: this.#offset };
    }
  }

  /** The token that `next` will give. */
  peek(hashComments = false): Token {
    const offset = this.#offset;
    const token = this.next(hashComments);
    this.#offset = offset;
    return token;
  }

  #takeComment(): 'comment' | 'unclosed comment' | undefined {
    for (const [opening, closing] of this.#spelling.comments) {
      if (!this.#text.startsWith(opening, this.#offset)) continue;
      this.#offset += opening.length;
      if (this.#take(closing)) return 'comment';
      this.#offset = this.#text.length;
      return 'unclosed comment';
    }
    return undefined;
  }

  #takeToken(): TokenKind {
    const start = this.#offset;
    if (this.#take(this.#spelling.nameStart)) {
      this.#takeAll(this.#spelling.namePart);
      return KEYWORD_KINDS.get(this.#text.slice(start, this.#offset).toLowerCase()) ?? 'name';
    }
    if (this.#take(DIGIT)) {
      this.#takeAll(DIGIT);
      return 'number';
    }
    return (
      this.#takeOperator(2) ??
      this.#takeOperator(1) ??
      (this.#take(this.#spelling.illegal) ? 'illegal' : 'end of text')
    );
  }

  #takeOperator(length: number): TokenKind | undefined {
    const text = this.#text.slice(this.#offset, this.#offset + length);
    const kind = this.#spelling.operators.get(text);
    if (kind) this.#offset += text.length;
    return kind;
  }

  /** Moves to the end of the pattern's match, if it has one. */
  #take(pattern: RegExp): boolean {
    pattern.lastIndex = this.#offset;
    const matches = pattern.test(this.#text);
    if (matches) this.#offset = pattern.lastIndex;
    return matches;
  }

  #takeAll(pattern: RegExp): void {
    while (this.#take(pattern));
  }
}
