import { descendants, terminalsOf, type Grammar, type Reference } from '@ellkit/core/internal';

/** Every symbol that the grammar writes, wherever it stands. */
export function allReferences(grammar: Grammar): Reference[] {
  const inRules = grammar.rules
    .flatMap((rule) => [rule.name, ...descendants<Reference>(rule.body)])
    .flatMap((part) => {
      if (part.kind === 'sequence') return part.precedence ?? [];
      if (part.kind === 'any') return part.except;
      return part.kind === 'name' || part.kind === 'literal' ? part : [];
    });
  return [
    ...grammar.declarations.flatMap(terminalsOf),
    ...grammar.precedence.flatMap((level) => level.operators),
    ...grammar.start,
    ...inRules,
  ];
}

/** Hands out names that the grammar does not use. */
export class NameSupply {
  private readonly taken: Set<string>;
  private readonly lastNumbers = new Map<string, number>();

  constructor(grammar: Grammar) {
    this.taken = new Set(
      allReferences(grammar).flatMap((symbol) => (symbol.kind === 'name' ? symbol.name : [])),
    );
  }

  /** `wish` itself if it is free. */
  like(wish: string): string {
    if (this.taken.has(wish)) return this.numbered(wish);
    this.taken.add(wish);
    return wish;
  }

  /** The first free one of `stem_1`, `stem_2`, … */
  numbered(stem: string): string {
    let number = (this.lastNumbers.get(stem) ?? 0) + 1;
    while (this.taken.has(`${stem}_${number}`)) number++;
    this.lastNumbers.set(stem, number);
    this.taken.add(`${stem}_${number}`);
    return `${stem}_${number}`;
  }
}

const MARK_NAMES = new Map(
  `! BANG " QUOTE # HASH $ DOLLAR % PERCENT & AMP ' APOSTROPHE ( LPAREN ) RPAREN * STAR + PLUS , COMMA
  - MINUS . DOT / SLASH : COLON ; SEMICOLON < LT = EQ > GT ? QUESTION @ AT [ LBRACKET \\ BACKSLASH
  ] RBRACKET ^ CARET \` BACKQUOTE { LBRACE | BAR } RBRACE ~ TILDE`
    .match(/\S \w+/g)!
    .map((entry) => [entry[0]!, entry.slice(2)]),
);

/** `T_WHILE` for `'while'`, and `T_COLON_EQ` for `':='`. */
export function nameForSpelling(spelling: string): string {
  const pieces = spelling.replace(/(?<=\w)[- ](?=\w)/g, '_').match(/\w+|[^]/gu) ?? ['EMPTY'];
  const words = pieces.map((piece) =>
    /\w/.test(piece) ? piece : (MARK_NAMES.get(piece) ?? `U${piece.codePointAt(0)!.toString(16)}`),
  );
  return `T_${words.join('_').toUpperCase()}`;
}
