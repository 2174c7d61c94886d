import { commentText, scriptString, type CodeWriter } from '@ellkit/core/internal';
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
export function writeTables(writer: CodeWriter, { program, fpl }: Language, names: Names): void {
  const { samples, nonterminals, hasConditions, rows, bars, subgroups, places } = program.tables;
  const list = (name: string, items: readonly string[]): void =>
    writer.block(`${name}: [`, () => items.forEach((item) => writer.line(item)), '],');
  const withGroup = (key: string, name: string, rest: object): string =>
    `{ ${key}: ${name},${literal(rest).slice(1)},`;

  writer.block(
    'const yytables = new yyTables<yyGroup>({',
    () => {
      writer.line('names: yynames,');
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
