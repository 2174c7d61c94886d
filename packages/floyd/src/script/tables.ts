import { commentText, scriptString, type CodeWriter, type Embedding } from '@ellkit/core/internal';
import { writeRepairTables, type RepairHints } from '@ellkit/scanner/internal';
import { endingsOf } from '../instructions/endings.js';
import type { Language } from '../load.js';
import type { Names } from './names.js';

/** Plain data as an expression. Members that are empty lists are left out. */
function literal(value: unknown): string {
  if (typeof value === 'string') return scriptString(value);
  if (Array.isArray(value)) return `[${value.map((item) => literal(item)).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const members = Object.entries(value)
    .filter(([, member]) => !Array.isArray(member) || member.length > 0)
    .map(([key, member]) => `${key}: ${literal(member)}`);
  return `{ ${members.join(', ')} }`;
}

/** Writes `yytables`: the pattern array, the dynamic transfers, and what recovery needs. */
export function writeTables(
  writer: CodeWriter,
  { program, fpl }: Language,
  names: Names,
  embedding: Embedding,
): void {
  const { aliases, samples, nonterminals, hasConditions, rows, bars, subgroups, places } =
    program.tables;
  const list = (name: string, items: readonly string[]): void =>
    writer.block(`${name}: [`, () => items.forEach((item) => writer.line(item)), '],');
  const withGroup = (key: string, name: string, rest: object): string =>
    `{ ${key}: ${name},${literal(rest).slice(1)},`;

  writer.block(
    `const yytables = new ${embedding.use('UnpackedTables')}<yyGroup>({`,
    () => {
      writer.line('names: yynames,');
      writer.line(`aliases: ${literal(aliases)},`);
      writer.block(
        'samples: [',
        () => writer.fill(samples.map((text) => `${scriptString(text)},`)),
        '],',
      );
      writer.line(`nonterminals: ${nonterminals},`);
      writer.line(`hasConditions: ${hasConditions},`);
      list(
        'rows',
        rows.map((row, index) => `/* ${index} */ ${literal(row)},`),
      );
      list(
        'bars',
        bars.map(
          ({ entry, ...rest }, index) =>
            `/* ${index} */ ${withGroup('entry', names.group(entry), rest)} // ${commentText(fpl.bars[index]!.name)}`,
        ),
      );
      list(
        'subgroups',
        subgroups.map(({ group, ...rest }) => withGroup('group', names.group(group), rest)),
      );
      list(
        'places',
        places.map((place, index) => `/* ${index} */ ${literal(place)},`),
      );
    },
    '});',
  );
}

/** Writes `yysearch`: what the search for repairs needs beyond `yytables`. */
export function writeSearchTables(
  writer: CodeWriter,
  { fpl }: Language,
  names: Names,
  hints: RepairHints,
  embedding: Embedding,
): void {
  writer.blank();
  writer.block(
    `const yysearch: ${embedding.use('GroupSearch')}<yyGroup> = {`,
    () => {
      writer.lines('tables: yytables,\nnames: yynames,');
      writer.lines('aliases: yytables.data.aliases,\nsamples: yytables.data.samples,');
      writeRepairTables(writer, hints, embedding);
      writer.line('run: (group, m) => group(m),');
      const entries = [...endingsOf(fpl)].map(
        ([group, endings]) => `[${names.group(group)}, ${literal(endings)}],`,
      );
      writer.block(
        'endings: new globalThis.Map<yyGroup, number[][]>([',
        () => writer.fill(entries),
        ']),',
      );
    },
    '};',
  );
}
