import type { Fpl } from '../statements/model.js';
import { numberStatements } from '../statements/numbering.js';
import { columnsOf } from './notation.js';
import { alignColumns } from './table.js';

/** The numbered statements, one a line. */
export function listStatements(fpl: Fpl): string[] {
  const lines = [...numberStatements(fpl).values()];
  const digits = String(lines.length).length;
  return alignColumns(
    lines.map(({ number, label, statement }) => {
      const head = `${String(number).padStart(digits)}. ${label ? `${label}:` : ''}`;
      const columns = columnsOf(statement, fpl.bnf);
      if (typeof columns === 'string') return [head, columns];
      const { stack, lookahead, operation, transfer } = columns;
      return [head, stack, `| ${lookahead}`, operation, transfer];
    }),
  );
}
