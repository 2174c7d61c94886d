import { scriptString, UNKNOWN_TOKEN, type CodeWriter } from '@ellkit/core/internal';
import { expectedColumn, linkColumn, restartColumn } from '../../graph/columns.js';
import { wordCount, wordsOf, type SetPool } from '../../graph/set-pool.js';
import type { Job } from '../target.js';
import { isPlainShift } from './rules.js';

/** Comes after the rules, which add their own sets to the pool. */
export function writeTables(writer: CodeWriter, job: Job, pool: SetPool): void {
  const { table, scanner, grammar } = job;
  const list = (open: string, items: readonly (string | number)[], close = '],'): void =>
    writer.block(open, () => writer.fill(items.map((item) => `${item},`)), close);
  const isSearch = job.recovery === 'search';
  const restart = restartColumn(table, pool);
  const details = isSearch ? linkColumn(table, pool) : expectedColumn(table, pool);
  const words = wordCount(grammar.terminals.length);
  const samples = scanner?.samples ?? [
    ...grammar.terminals.map(({ spelling, name }) => spelling ?? name ?? ''),
    UNKNOWN_TOKEN,
  ];
  const hex = (word: number): string => (word < 10 ? `${word}` : `0x${word.toString(16)}`);

  writer.blank();
  list(
    'const yysets = new Int32Array([',
    pool.sets.flatMap((set) => wordsOf(set, words)).map(hex),
    ']);',
  );
  writer.blank();
  if (!isPlainShift(job.program)) {
    writer.line(
      "// Each token's bit in yyfollow, which tells a rule what can follow this call of it.",
    );
    list('const yyfollowBits = new Int32Array([', job.program.followBits.map(hex), ']);');
    writer.blank();
  }
  writer.line(`const yytables: ${isSearch ? 'yySearchTables' : 'yyClassicTables'} = {`);
  writer.indent(() => {
    writer.line('names: yynames,');
    list('samples: [', samples.map(scriptString));
    writer.lines(`sets: yysets,\nwords: ${words},`);
    list('restart: [', restart);
    list(isSearch ? 'links: [' : 'expected: [', details);
    if (isSearch) writer.line('fates: [],');
  });
  writer.line('};');
}
