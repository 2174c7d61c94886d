// What the search for repairs needs to know of a grammar, beyond its sentences.
import {
  scriptString,
  type CodeWriter,
  type Embedding,
  type ResolvedGrammar,
} from '@ellkit/core/internal';
import {
  guessClosers,
  guessKeywordsAsNames,
  guessLookAlikes,
  guessMisspellings,
  guessQuotes,
  guessTokens,
  ROLE_CLOSER,
  ROLE_KEYWORD,
  type RepairTables,
} from '@ellkit/runtime';
import type { Scanner } from '../build.js';
import { textCursor } from '../memory/tokenizer.js';
import { wordCursor } from '../memory/words.js';
import { rolesOf } from './roles.js';

const GUESSERS = {
  guessMisspellings,
  guessLookAlikes,
  guessQuotes,
  guessClosers,
  guessKeywordsAsNames,
  guessTokens,
};

export interface RepairHints {
  readonly roles: readonly number[];
  readonly quotes: string;
  /** The kinds of guess that the grammar has a use for. Of equal guesses the earlier kind wins. */
  readonly guessers: readonly (keyof typeof GUESSERS)[];
}

export function repairHintsFor(
  grammar: ResolvedGrammar,
  scanner: Scanner | undefined,
): RepairHints {
  const roles = rolesOf(grammar);
  const quotes = scanner ? quotesOf(scanner) : '';
  const has = (role: number): boolean => roles.some((each) => each & role);
  const isNeeded: Record<keyof typeof GUESSERS, boolean> = {
    guessMisspellings: has(ROLE_KEYWORD),
    guessLookAlikes: scanner !== undefined,
    guessQuotes: quotes !== '',
    guessClosers: has(ROLE_CLOSER),
    guessKeywordsAsNames:
      scanner !== undefined &&
      grammar.terminals.some(
        ({ index, spelling }) =>
          roles[index]! & ROLE_KEYWORD && isPatternToken(scanner, spelling + spelling!.slice(-1)),
      ),
    guessTokens: true,
  };
  const names = Object.keys(GUESSERS) as (keyof typeof GUESSERS)[];
  return { roles, quotes, guessers: names.filter((name) => isNeeded[name]) };
}

/** The hints as a part of an interpreter's tables. */
export function repairTables(
  { roles, quotes, guessers }: RepairHints,
  grammar: ResolvedGrammar,
  scanner: Scanner | undefined,
): Omit<RepairTables, 'names' | 'samples'> {
  return {
    roles,
    quotes,
    guessers: guessers.map((name) => GUESSERS[name]),
    scan: (text) => (scanner ? textCursor(scanner, text) : wordCursor(grammar, text)),
  };
}

/** The same, as members of an object in a generated module. */
export function writeRepairTables(
  writer: CodeWriter,
  hints: RepairHints,
  embedding: Embedding,
): void {
  writer.block('roles: [', () => writer.fill(hints.roles.map((role) => `${role},`)), '],');
  writer.line(`quotes: ${scriptString(hints.quotes)},`);
  writer.block(
    'guessers: [',
    () => writer.fill(hints.guessers.map((name) => `${embedding.use(name)},`)),
    '],',
  );
  writer.line('scan: (text) => new yyScanner(text),');
}

/** The characters with which a pattern's token ends as it has begun, and cannot do without. */
function quotesOf(scanner: Scanner): string {
  const marks = [...'"\'`/|#$%&*+-:=?@\\^_~!'];
  const isQuote = (mark: string): boolean =>
    ['a', '1', ''].some(
      (body) =>
        isPatternToken(scanner, mark + body + mark) &&
        !isPatternToken(scanner, `${mark}${body || 'a'}`) &&
        (body !== '' || `"'\``.includes(mark)),
    ) ||
    scanner.samples.some(
      (sample, token) =>
        scanner.terminals[token]!.spelling === undefined &&
        /^\w+(\W)\1$/.exec(sample)?.[1] === mark,
    );
  return marks.filter(isQuote).join('');
}

/** Whether all of `text` is one token, and no literal. */
function isPatternToken(scanner: Scanner, text: string): boolean {
  const cursor = textCursor(scanner, text);
  cursor.next();
  const terminal = scanner.terminals[cursor.token];
  return (
    terminal?.spelling === undefined &&
    terminal?.pattern !== undefined &&
    cursor.start === 0 &&
    cursor.end === text.length
  );
}
