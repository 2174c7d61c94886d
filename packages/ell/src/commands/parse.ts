import { positionAt, type Source } from '@ellkit/core/internal';
import {
  checkStart,
  checkTwoFiles,
  Option,
  print,
  printError,
  readSource,
  report,
  reportParseErrors,
  type Command,
  type ExitStatus,
} from '@ellkit/core/node';
import { interpreter } from '../interpreter/interpreter.js';
import { margin, treeJson, treeLines } from '../interpreter/print-tree.js';
import type { TraceStep } from '../interpreter/walk.js';
import type { RecoveryKind } from '../options.js';
import { loadFile, readingCommand, type ReadingFlags } from './reading.js';

interface Flags extends ReadingFlags {
  readonly json?: boolean;
  readonly trace?: boolean;
  readonly start?: string;
  readonly recovery?: RecoveryKind;
}

export function defineParse(program: Command, finish: (status: ExitStatus) => void): void {
  readingCommand(program, 'parse', "print an input's syntax tree and errors")
    .argument('[input]', 'the text to parse; without it, standard input')
    .option('--json', 'print { tree, errors }')
    .option('--trace', 'print each step first; with --json, on standard error')
    .option('--start <rule>', 'another of the start symbols')
    .addOption(
      new Option('--recovery <kind>', 'the default is search').choices(['classic', 'search']),
    )
    .action((file: string | undefined, inputFile: string | undefined, flags: Flags) => {
      checkTwoFiles(file, inputFile);
      const { language, diagnostics } = loadFile(file, flags);
      finish(report(diagnostics));
      if (!language) return;
      checkStart(language.analysis.grammar, flags.start);
      const input = readSource(inputFile);
      const trace = flags.trace
        ? (step: TraceStep) => (flags.json ? printError : print)(traceLine(input, step))
        : undefined;
      const { tree, errors } = interpreter(language, flags).parse(input.text, {
        start: flags.start,
        trace,
      });
      finish(errors.length > 0 ? 1 : 0);
      if (flags.json) {
        print('{"tree":');
        printAll(treeJson(tree));
        print(`,"errors":${JSON.stringify(errors)}}\n`);
      } else {
        printAll(treeLines(tree));
        reportParseErrors(input, errors);
      }
    });
}

function traceLine(input: Source, { kind, name, offset, depth }: TraceStep): string {
  const { line, column } = positionAt(input, offset);
  return `${`${line}:${column}`.padEnd(7)} ${margin(depth)}${kind} ${name}\n`;
}

function printAll(pieces: Iterable<string>): void {
  let pending = '';
  for (const piece of pieces) {
    pending += piece;
    if (pending.length < 1 << 16) continue;
    print(pending);
    pending = '';
  }
  print(pending);
}
