// Modula-2 has no constant arrays, so the tables are procedures, or are filled by one.
import { tokensIn, type CodeWriter, type Terminal } from '@ellkit/core/internal';
import { END_PLACE } from '@ellkit/runtime';
import { wordCount, wordsOf } from '../../graph/columns.js';
import type { Names } from '../names.js';
import { messageName, namesLength, plainName } from '../token-names.js';
import type { Job } from '../target.js';

/** The least that a BITSET holds on any machine. */
const BITS = 16;

/** Returns the statements that fill the tables. */
export function writeSizes(
  writer: CodeWriter,
  { grammar, table, tables }: Job,
  names: Names,
): string[] {
  const { terminals } = grammar;
  const { restart, expected } = tables.classic!;
  const words = wordCount(terminals.length, BITS);
  writer.blank();
  writer.lines(`
CONST
  yyTokens = ${terminals.length};
  yyWords = ${words};
  yyAllNames = ${namesLength(terminals)};
  yySetCount = ${tables.sets.items.length};
  yyPlaceCount = ${table.rows.length};
  yyEndPlace = ${END_PLACE};`);
  const constants = [...names.constants('places'), ...names.constants('sets')];
  writer.indent(() => writer.fill(constants.map(({ name, value }) => `${name} = ${value};`)));
  return [
    'yyclearSets;',
    ...tables.sets.items.flatMap((set, number) =>
      wordsOf(set, words, BITS).flatMap((bits, word) =>
        bits === 0 ? [] : `yysets[${number}][${word}] := {${tokensIn(BigInt(bits)).join(', ')}};`,
      ),
    ),
    ...restart.map((set, place) => `yydefine (${place}, ${set}, ${expected[place]});`),
  ];
}

export function writeTokenProcedures(writer: CodeWriter, { grammar }: Job): void {
  const { terminals } = grammar;
  const define = (
    name: string,
    signature: string,
    selector: string,
    arms: string[],
    otherwise: string,
  ): void => {
    writer.line(`PROCEDURE ${name} ${signature};`);
    const select = (): void => {
      writer.line(`CASE ${selector} OF`);
      arms.forEach((arm, index) => writer.line(`${index === 0 ? ' ' : '|'} ${arm}`));
      writer.lines(`ELSE ${otherwise}\nEND`);
    };
    writer.block('BEGIN', select, `END ${name};`);
    writer.blank();
  };
  const appending = (nameOf: (terminal: Terminal) => string): string[] =>
    terminals.map((terminal) => `${terminal.index}: ${appendText(nameOf(terminal))}`);
  const named = terminals.filter(({ name, index }) => name || index === 0);

  writer.blank();
  writer.line(
    "(* A token's number. A code that the grammar does not have gets the one after the last. *)",
  );
  const numbers = terminals.every(({ code, index }) => code === index)
    ? [
        '0: RETURN 0',
        ...(terminals.length > 1 ? ['1 .. yyTokens - 1: RETURN VAL (CARDINAL, yycode)'] : []),
      ]
    : terminals.map(({ code, index }) => `${code}: RETURN ${index}`);
  define('yynumberOf', '(yycode: INTEGER): CARDINAL', 'yycode', numbers, 'RETURN yyTokens');
  writer.line('(* The code of a token that has an attribute, else 0. *)');
  const codes = named.map(({ code, index }) => `${index}: RETURN ${code}`);
  define('yyattributed', '(yynumber: CARDINAL): CARDINAL', 'yynumber', codes, 'RETURN 0');
  define('yyappendName', '(yynumber: CARDINAL)', 'yynumber', appending(messageName), '');
  define('yyappendSpelling', '(yynumber: CARDINAL)', 'yynumber', appending(plainName), '');
}

/** Strings have no escapes, so any doubtful byte goes by its octal code. */
function appendText(text: string): string {
  const bytes = Array.from(new TextEncoder().encode(text), (byte) =>
    String.fromCharCode(byte),
  ).join('');
  return Array.from(bytes.matchAll(/([ !#-[\]-~]{2,})|[^]/g), ([piece, plain]) =>
    plain ? `yyappend ("${plain}")` : `yyappendChar (${piece.charCodeAt(0).toString(8)}C)`,
  ).join('; ');
}
