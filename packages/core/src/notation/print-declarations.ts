import type { Declaration, Pattern, PrecedenceLevel } from '../model/grammar.js';
import { placeComments } from './print-comments.js';
import { printExpression, printReference, words } from './print-expression.js';
import { Lines, widest } from './print-lines.js';

const WIDEST_ALIGNED_CELL = 32;

/** The lines after `TOKEN`. Bare symbols share lines; all else is set in columns. */
export function printDeclarations(
  declarations: readonly Declaration[],
  opening?: readonly string[],
): string[] {
  const { parts, below } = placeComments(declarations, opening);
  const rows = parts.map(({ part, beside }) => [...cellsOf(part), beside.join(' ')]);
  const widths = [0, 1, 2].map((column) =>
    widest(
      rows.filter((row) => row.slice(column + 1).some(Boolean)).map((row) => row[column]!.length),
      WIDEST_ALIGNED_CELL,
    ),
  );
  const lines: (Lines | string)[] = [];
  let shared: Lines | undefined;
  parts.forEach(({ part, above }, index) => {
    const row = rows[index]!;
    const isBare = part.kind === 'token' && !row.slice(1).some(Boolean);
    for (const comment of above) lines.push(`  ${comment}`);
    if (!isBare || above.length > 0) shared = undefined;
    if (isBare) {
      if (!shared) lines.push((shared = new Lines(' ')));
      shared.fill(row[0]!, 1);
    } else {
      const cells = row.map((cell, column) => cell.padEnd(widths[column] ?? 0));
      lines.push(`  ${words(...cells).trimEnd()}`);
    }
  });
  return [...lines.map(String), ...indented(below)];
}

/** The symbol or directive, the code and spelling, and the pattern or delimiters. */
function cellsOf(declaration: Declaration): [string, string, string] {
  const slashed = ({ body, flags }: Pattern): string => `/${body}/${flags}`;
  const directive = `%${declaration.kind}`;
  switch (declaration.kind) {
    case 'token': {
      const { symbol, code, spelling, pattern } = declaration;
      const coding = `${code?.value ?? ''}${spelling ? `, ${printReference(spelling)}` : ''}`;
      return [printReference(symbol), coding && `= ${coding}`, pattern ? slashed(pattern) : ''];
    }
    case 'skip':
      return [directive, '', slashed(declaration.pattern)];
    case 'comment':
    case 'nested':
      return [directive, '', [declaration.open, declaration.close].map(printReference).join(' ')];
    default:
      return [directive, '', ''];
  }
}

/** The lines after `OPER`. */
export function printPrecedence(
  levels: readonly PrecedenceLevel[],
  opening?: readonly string[],
): string[] {
  const { parts, below } = placeComments(levels, opening);
  const lines = parts.flatMap(({ part, above, beside }) => {
    const level = new Lines(`  ${part.associativity.padEnd('RIGHT'.length)}`);
    const margin = level.column;
    for (const operator of part.operators) level.fill(printExpression(operator), margin);
    level.add(beside.join(' '));
    return [...indented(above), String(level)];
  });
  return [...lines, ...indented(below)];
}

function indented(comments: readonly string[]): string[] {
  return comments.map((comment) => `  ${comment}`);
}
