import { cString, type CodeWriter } from '@ellkit/core/internal';
import { END_PLACE } from '@ellkit/runtime';
import { wordsOf } from '../../graph/columns.js';
import type { Names } from '../names.js';
import { messageName, namesLength } from '../token-names.js';
import type { Job } from '../target.js';

export function writeArray(
  writer: CodeWriter,
  declaration: string,
  items: readonly (string | number)[],
): void {
  writer.block(`${declaration} = {`, () => writer.fill(items.map((item) => `${item},`)), '};');
}

/** The names that the rules have for places, sets and decisions. */
export function writeConstants(writer: CodeWriter, names: Names): void {
  for (const kind of ['places', 'sets', 'decisions'] as const) {
    const items = names.constants(kind).map(({ name, value }) => `${name} = ${value},`);
    if (items.length === 0) continue;
    writer.blank();
    writer.block('enum {', () => writer.fill(items), '};');
  }
}

export function writeTables(writer: CodeWriter, { grammar, tables }: Job): void {
  const { terminals } = grammar;
  const { restart, expected } = tables.classic!;
  const { words } = tables.sets;
  const sets = tables.sets.items.map(
    (set) =>
      `{${wordsOf(set, words)
        .map((word) => `0x${word.toString(16)}`)
        .join(', ')}}`,
  );
  const sizes = `yyTOKENS = ${terminals.length}, yyWORDS = ${words}, yyALL_NAMES = ${namesLength(terminals)}`;
  writer.blank();
  writer.line(`enum { ${sizes}, yyEND_PLACE = ${END_PLACE} };`);
  writer.blank();
  writeArray(
    writer,
    'static const char *const yynames[]',
    terminals.map((each) => cString(messageName(each))),
  );
  writer.line('/* The code of each token that has an attribute. */');
  writeArray(
    writer,
    'static const int yyattributed[]',
    terminals.map(({ name, code }) => (name ? code : 0)),
  );
  writeArray(writer, 'static const unsigned long yysets[][yyWORDS]', sets);
  writer.line('/* For each place, the sets at which skipping stops and that are no error. */');
  writeArray(writer, 'static const int yyrestart[]', restart);
  writeArray(writer, 'static const int yyexpected[]', expected);
}
