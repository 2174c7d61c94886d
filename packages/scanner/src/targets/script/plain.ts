import type { Embedding } from '@ellkit/core/internal';
import { watchedStates } from '../../automaton/watch.js';
import type { Scanner } from '../../build.js';
import { SCAN } from '../../code/statements.js';
import { Printer } from '../print.js';
import { bodyLines, lookups, programIfSmall, writeFunction, type ScriptScanner } from './parts.js';
import { ScriptSyntax } from './syntax.js';

const PROLOGUE = [
  'if (yy.held !== 0) return yy.replay();',
  'const { text } = yy;',
  'const { length } = text;',
  'let i = (yy.lastEnd = yy.end);',
];

/** A scanner that is the one function `yyscan`; nothing if that would be too large. */
export function plainScanner(scanner: Scanner, embedding: Embedding): ScriptScanner | undefined {
  const mode = scanner.modes[0]!;
  const watched = watchedStates(mode.automaton);
  const program = programIfSmall(mode, watched, ({ kind }) => kind !== 'token');
  if (!program) return undefined;
  const syntax = new ScriptSyntax(embedding, false);
  const printer = new Printer(syntax);
  if (program.has('token')) printer.labels.add(SCAN);
  const lines = [...PROLOGUE, ...bodyLines(program, printer)];
  if (program.has('token')) lines.push('yy.end = i;');
  const tables = lookups(syntax, embedding);
  const base = embedding.use(watched.size > 0 ? 'LinearScanner' : 'ScannerBase');

  return {
    writeCode(writer) {
      writer.blank();
      writeFunction(writer, 'yyscan(yy: yyScanner): void', lines);
      tables.writeCode(writer);
    },
    writeClass(writer) {
      tables.writeClass(writer);
      writer.blank();
      writer.lines(`
class yyScanner extends ${base} {
  constructor(text: string) {
    super(text, ${scanner.terminals.length});
  }

  next(): void {
    yyscan(this);
  }
}`);
    },
  };
}
