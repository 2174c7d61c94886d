import type { Reference } from '../../model/expression.js';
import type {
  Declaration,
  ModeCommand,
  Pattern,
  PrecedenceLevel,
  TokenDeclaration,
} from '../../model/grammar.js';
import { placeComments } from './comments.js';
import { printExpression, printName, printReference, words } from './expression.js';
import { Lines, widest } from './lines.js';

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
    } else if (part.kind === 'mode') lines.push(words(...row));
    else {
      const cells = row.map((cell, column) => cell.padEnd(widths[column] ?? 0));
      lines.push(`  ${words(...cells).trimEnd()}`);
    }
  });
  return [...lines.map(String), ...indented(below)];
}

/** One declaration on one line, without its comments. */
export function printDeclaration(declaration: Declaration): string {
  return words(...cellsOf(declaration));
}

/** The symbol or directive, the code and spelling, and the pattern with all that follows it. */
function cellsOf(declaration: Declaration): [string, string, string] {
  const directive = `%${declaration.kind}`;
  const name = 'name' in declaration ? declaration.name : undefined;
  const head = words(directive, name && printReference(name));
  const symbols = (...list: Reference[]): string => list.map(printReference).join(' ');
  switch (declaration.kind) {
    case 'token': {
      const { symbol, code, spelling } = declaration;
      const coding = `${code?.value ?? ''}${spelling ? `, ${printReference(spelling)}` : ''}`;
      return [printReference(symbol), coding && `= ${coding}`, printProperties(declaration)];
    }
    case 'skip':
    case 'more':
      return [head, '', words(slashed(declaration.pattern), printCommands(declaration.commands))];
    case 'define':
    case 'join':
      return [head, '', slashed(declaration.pattern)];
    case 'comment':
    case 'nested':
    case 'bracket':
      return [head, '', symbols(declaration.open, declaration.close)];
    case 'indent':
      return [head, '', symbols(declaration.newline, declaration.indent, declaration.dedent)];
    case 'import':
      return [head, '', symbols(declaration.path)];
    case 'mode':
      return [head, '', declaration.names.map(printReference).join(', ')];
    default:
      return [head, '', ''];
  }
}

function slashed({ body, flags }: Pattern): string {
  return `/${body}/${flags}`;
}

function printProperties(token: TokenDeclaration): string {
  const { pattern, never, contextual, alias, soft, commands } = token;
  const keywords = soft?.keywords && words('(', soft.keywords.map(printReference).join(' '), ')');
  return words(
    pattern && slashed(pattern),
    never ? '%never' : '',
    contextual ? '%contextual' : '',
    alias && `%as ${printReference(alias)}`,
    soft && words('%soft', keywords),
    printCommands(commands),
  );
}

function printCommands(commands: readonly ModeCommand[] = []): string {
  return commands
    .map((each) => (each.kind === 'pop' ? '%pop' : `%${each.kind} ${printName(each.mode.name)}`))
    .join(' ');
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
