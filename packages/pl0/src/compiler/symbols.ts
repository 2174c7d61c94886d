import { TOKEN_KINDS, type TokenKind } from '../scanner.js';

/** The parser's view of a token. It knows some words that the scanner takes for names. */
export type SymbolKind =
  TokenKind | 'else' | 'repeat' | 'until' | 'for' | 'to' | 'downto' | 'writeln';

/** The words added since 1976. Each is a keyword only where no such name is declared. */
export const NEW_WORDS: ReadonlyMap<string, SymbolKind> = new Map([
  ['else', 'else'],
  ['repeat', 'repeat'],
  ['until', 'until'],
  ['for', 'for'],
  ['to', 'to'],
  ['downto', 'downto'],
  ['write', '!'],
  ['writeln', 'writeln'],
  ['read', '?'],
]);

/** One bit for each kind of symbol, so `a | b` is the union of two sets. */
export type SymbolSet = bigint;

const ALL_KINDS = new Set([...TOKEN_KINDS, ...NEW_WORDS.values()]);
const BITS = new Map([...ALL_KINDS].map((kind, index) => [kind, 1n << BigInt(index)]));

export function setOf(...kinds: SymbolKind[]): SymbolSet {
  return kinds.reduce((set, kind) => set | BITS.get(kind)!, 0n);
}

export function includes(set: SymbolSet, kind: SymbolKind): boolean {
  return (set & BITS.get(kind)!) !== 0n;
}

/** No keyword of those added since 1976 can follow one of these, but a name can. */
export const BEFORE_OPERAND =
  setOf(':=', '+', '-', '*', '/', '=', '#', '<', '<=', '>', '>=', '(', ',') |
  setOf('odd', 'if', 'while', 'until', 'call', '!', '?', 'for', 'to', 'downto', 'writeln');

/** A program that lacks only its final period ends with one of these. */
export const LAST_OF_STATEMENT = setOf('end', 'name', 'number', ')', 'writeln');

export const DECLARATION_KEYWORDS = setOf('const', 'var', 'procedure');

/** A name can start a statement too, but it is too common a symbol for recovery to rely on. */
export const STATEMENT_KEYWORDS = setOf(
  'begin',
  'call',
  'if',
  'while',
  'repeat',
  'for',
  '!',
  'writeln',
  '?',
);
