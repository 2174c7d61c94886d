/** A longer cell pushes the rest of its own line along, rather than widen its column. */
const WIDEST_COLUMN = 28;

/** Lines up cells in columns. The last cell of a row does not count towards its column's width. */
export function alignColumns(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const cells of rows) {
    cells.slice(0, -1).forEach(({ length }, column) => {
      if (length <= WIDEST_COLUMN) widths[column] = Math.max(widths[column] ?? 0, length);
    });
  }
  return rows.map((cells) =>
    cells
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}
