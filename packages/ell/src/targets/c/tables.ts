import { cString, type CodeWriter } from '@ellkit/core/internal';
import { expectedColumn, restartColumn } from '../../graph/columns.js';
import { wordCount, wordsOf, type SetPool } from '../../graph/set-pool.js';
import { END_PLACE } from '../../runtime/tables.js';
import { messageName, namesLength } from '../names.js';
import type { Job } from '../target.js';

export function writeArray(
  writer: CodeWriter,
  declaration: string,
  items: readonly (string | number)[],
): void {
  writer.block(`${declaration} = {`, () => writer.fill(items.map((item) => `${item},`)), '};');
}

/** The rules must have been printed, because they add their own sets to the pool. */
export function writeTables(writer: CodeWriter, { grammar, table }: Job, pool: SetPool): void {
  const { terminals } = grammar;
  const [restart, expected] = [restartColumn(table, pool), expectedColumn(table, pool)];
  const words = wordCount(terminals.length);
  const sets = pool.sets.map(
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
