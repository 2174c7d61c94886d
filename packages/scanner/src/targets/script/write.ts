import type { CodeWriter, Embedding } from '@ellkit/core/internal';
import type { Scanner } from '../../build.js';
import { needsOf } from '../../code/needs.js';
import { scannerProgram } from '../../code/program.js';
import { SCAN } from '../../code/statements.js';
import scannerRuntime from '../../runtime/index.ts?embed';
import { Printer } from '../print.js';
import { runPattern } from './runs.js';
import { ScriptSyntax, UTF_16 } from './syntax.js';

/** A scanner in TypeScript, in two parts. All the names that they declare start with `yy`. */
export interface ScriptScanner {
  /** The function `yyscan`, and what it looks things up in. It may stand anywhere in the module. */
  writeCode(writer: CodeWriter): void;
  /** The class `yyScanner`, a cursor that takes its text. It must come after the run-time. */
  writeClass(writer: CodeWriter): void;
}

export function scriptScanner(scanner: Scanner, embedding: Embedding): ScriptScanner {
  embedding.add(scannerRuntime);
  const program = scannerProgram(scanner, UTF_16);
  const needs = needsOf(program);
  const syntax = new ScriptSyntax(embedding);
  const printer = new Printer(syntax);
  if (needs.tokens) printer.labels.add(SCAN);
  const code = printer.lines(program.body);
  const lookups = program.tables.map((table) => ({
    host: table.host,
    lines: printer.keywordLookup(table, 'text.charCodeAt(start)'),
  }));
  const base = embedding.use(program.watchedStates > 0 ? 'LinearScanner' : 'ScannerBase');
  const locals = [...needs.locals, ...(syntax.runs.items.length > 0 ? ['stop'] : [])];

  return {
    writeCode(writer) {
      const writeAll = (lines: readonly string[]): void =>
        lines.forEach((line) => writer.line(line));
      writer.blank();
      writer.block('function yyscan(yy: yyScanner): void {', () => {
        writer.lines(PROLOGUE);
        writeAll(locals.map((local) => `let ${local} = 0;`));
        writeAll(code);
        if (needs.tokens) writer.line('yy.end = i;');
      });
      for (const { host, lines } of lookups) {
        writer.blank();
        writer.line(syntax.remark(`Tells keywords from ${host.display}.`));
        writer.block(
          `function yyKeywordOr${host.index}(text: string, start: number, length: number): number {`,
          () => writeAll(lines),
        );
      }
      writeTables(writer, syntax);
    },
    writeClass(writer) {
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

const PROLOGUE = `
if (yy.held !== 0) return yy.replay();
const { text } = yy;
const { length } = text;
let i = (yy.lastEnd = yy.end);`;

function writeTables(writer: CodeWriter, { sets, phrases, runs }: ScriptSyntax): void {
  const writeArray = (name: string, items: readonly string[]): void =>
    writer.block(`const ${name} = [`, () => writer.fill(items.map((item) => `${item},`)), '];');
  writer.blank();
  sets.items.forEach((set, index) => writeArray(`yyCharacters${index}`, set.map(String)));
  phrases.items.forEach((phrase, index) =>
    writeArray(
      `yyPhrase${index}`,
      phrase.map((set) => `[${set.join(', ')}]`),
    ),
  );
  runs.items.forEach((set, index) => writer.line(`const yyRun${index} = ${runPattern(set)};`));
}
