// What `ahead(n)` gives a `%test`.
import type { Cursor, Lexeme } from './cursor.js';
import type { Tables } from './tables.js';
import type { TokenPosition, UserScanner } from './user-scanner.js';

/** The n-th token that is not taken yet; for 0, the last one taken. */
function lexemeAhead(parser: Cursor & { taken: Lexeme }, n: number): Lexeme {
  if (n < 1) return parser.taken;
  const { admits, held } = parser;
  let isGuess = false;
  // Nothing is known yet of the context that far ahead, so what depends on it is scanned again.
  parser.admits = () => (isGuess = true);
  const lexeme = parser.lexeme(Math.min(Math.floor(n) - 1, parser.text.length || Infinity));
  parser.admits = admits;
  if (isGuess) parser.reset(held + 1);
  return lexeme;
}

export function textAhead(
  parser: Cursor & { taken: Lexeme; positionOf(offset: number): { line: number; column: number } },
  { names, samples }: Tables,
  n: number,
): TokenPosition & { token: string; text: string; inserted: boolean } {
  const lexeme = lexemeAhead(parser, n);
  const { token, start, end, inserted } = lexeme;
  return {
    token: names[token] ?? '<unknown>',
    text: inserted ? parser.madeUpText(samples, lexeme) : parser.text.slice(start, end),
    offset: start,
    end,
    inserted,
    // Few tests ask for these, and going back for one reads the text from its start.
    get line(): number {
      return parser.positionOf(start).line;
    },
    get column(): number {
      return parser.positionOf(start).column;
    },
  };
}

export function attributeAhead<Attribute extends TokenPosition>(
  parser: UserScanner<Attribute> & { taken: Lexeme },
  { names }: Tables,
  n: number,
): Attribute & { token: string } {
  const { token, state } = lexemeAhead(parser, n);
  return { ...parser.attributeOf(state), token: names[token]! };
}
