import type { Outcome } from '../groups/outcome.js';
import type { Row } from './rows.js';

const COLUMNS: Record<string, (row: Row) => string | undefined> = {
  Measure: (row) => row.measure,
  Ellkit: (row) => row.ours,
  Beside: (row) => row.beside,
  Result: (row) => row.result,
};

/** A Markdown table, padded to be read in a terminal too. Empty columns are left out. */
export function table({ rows, problem }: Outcome): string {
  if (problem) return `${problem.kind}: ${problem.reason}`;
  const columns = Object.entries(COLUMNS)
    .filter(([, cell]) => rows.some(cell))
    .map(([heading, cell]) => {
      const cells = rows.map((row) => cell(row) ?? '');
      const width = Math.max(heading.length, ...cells.map(({ length }) => length));
      return [heading, '-'.repeat(width), ...cells].map((text) => text.padEnd(width));
    });
  const line = (_: unknown, index: number): string =>
    `| ${columns.map((column) => column[index]).join(' | ')} |`;
  return Array.from({ length: rows.length + 2 }, line).join('\n');
}

/** Names the groups that gave no figures, a line for each. */
export function problemsOf(outcomes: readonly Outcome[]): string[] {
  return outcomes.flatMap(({ group, problem }) =>
    problem ? `${problem.kind}: ${group.name}.` : [],
  );
}
