import { cString, type CodeWriter } from '@ellkit/core/internal';
import {
  initialsOf,
  isHashed,
  LONGEST_KEYWORD,
  type KeywordTable,
} from '../../automaton/keywords.js';
import { entriesOf } from '../../code/plan.js';
import { EXACT_CASE, Keywords } from '../../runtime/keywords.js';
import { Printer } from '../print.js';
import anyCaseText from './runtime/any-case.c?raw';
import keywordsText from './runtime/keywords.c?raw';
import { UTF_8, type CSyntax } from './syntax.js';
import { writeArray } from './tables.js';

/** Writes the functions `yyKeywordOr…` that the code printed with `syntax` calls. */
export function writeKeywords(writer: CodeWriter, syntax: CSyntax): void {
  const tables = syntax.keywords.items;
  const compared = tables.flatMap((table) => (isHashed(table) ? [] : table.keywords));
  writer.blank();
  if (compared.some(({ text, cases }) => text.length > 1 && cases !== EXACT_CASE))
    writer.lines(anyCaseText);
  writer.blank();
  if (tables.some(isHashed))
    writer.lines(`enum { yyLONGEST_KEYWORD = ${LONGEST_KEYWORD} };\n\n${keywordsText}`);
  tables.forEach((table, number) => {
    const lines = (isHashed(table) ? hashed : inPlace)(writer, table, number, syntax);
    writer.blank();
    writer.line(syntax.remark(`Tells keywords from ${table.host.display}.`));
    writer.block(`static int yyKeywordOr${number}(const yyByte *p, ptrdiff_t length) {`, () =>
      lines.forEach((line) => writer.line(line)),
    );
  });
}

function inPlace(
  writer: CodeWriter,
  table: KeywordTable,
  number: number,
  syntax: CSyntax,
): string[] {
  // For each first byte, a bit for each length that a keyword has.
  const lengths = new Uint32Array(UTF_8.units);
  for (const keyword of table.keywords) {
    for (const initial of initialsOf(keyword)) lengths[initial]! |= 1 << (keyword.text.length % 32);
  }
  writeArray(writer, `unsigned long yyKeywordLengths${number}`, [...lengths]);
  return [
    // Most names leave here, and are spared a jump that is hard to predict.
    `if (!(yyKeywordLengths${number}[*p] >> (length & 31) & 1)) return ${syntax.valueOf(table.host)};`,
    ...new Printer(syntax).keywordLookup(table, '*p'),
  ];
}

function hashed(
  writer: CodeWriter,
  table: KeywordTable,
  number: number,
  syntax: CSyntax,
): string[] {
  const entries = entriesOf(table, (action) => syntax.valueOf(action));
  const places = new Map(entries.map((entry, index) => [entry, index + 1]));
  const slots = new Keywords(0, entries).slots.map((entry) => (entry ? places.get(entry)! : 0));
  const words = entries.map(
    ([word, value, cases]) => `{${cString(word)}, ${word.length}, ${value}, ${cases}}`,
  );
  writeArray(writer, `yyKeyword yyKeywords${number}`, words);
  writeArray(writer, `int yyKeywordSlots${number}`, slots);
  const operands = `yyKeywords${number}, yyKeywordSlots${number}, ${slots.length - 1}`;
  return [`return yyFindKeyword(p, p + length, ${operands}, ${syntax.valueOf(table.host)});`];
}
