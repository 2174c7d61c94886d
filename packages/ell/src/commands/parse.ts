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
  splitGrammarAndInput,
  type Command,
  type ExitStatus,
} from '@ellkit/core/node';
import { interpreter } from '../interpreter/interpreter.js';
import { margin, treeJson, treeLines } from '../interpreter/print-tree.js';
import type { TraceStep } from '../interpreter/walk.js';
import type { RecoveryKind } from '../options.js';
import { loadFiles, readingCommand, type ReadingFlags } from './reading.js';

interface Flags extends ReadingFlags {
  readonly json?: boolean;
  readonly trace?: boolean;
  readonly recovery?: RecoveryKind;
}

export function defineParse(program: Command, finish: (status: ExitStatus) => void): void {
  readingCommand(program, 'parse', "print an input's syntax tree and errors")
    .usage('[options] [file...] [input]')
    .addHelpText('after', '\nThe input follows the grammar. Without it, standard input is parsed.')
    .option('--json', 'print { tree, errors }')
    .option('--trace', 'print each step first; with --json, on standard error')
    .addOption(
      new Option('--recovery <kind>', 'the default is search').choices(['classic', 'search']),
    )
    .action(async (files: string[], flags: Flags) => {
      const { grammar, input: inputFile } = splitGrammarAndInput(files);
      checkTwoFiles(grammar[0], inputFile);
      const { language, diagnostics } = await loadFiles(grammar, { ...flags, choosesStart: true });
      finish(report(diagnostics));
      if (!language) return;
      const start = checkStart(language.analysis.grammar, flags.start);
      const input = readSource(inputFile);
      const trace = flags.trace
        ? (step: TraceStep) => (flags.json ? printError : print)(traceLine(input, step))
        : undefined;
      const { tree, errors, trivia } = interpreter(language, flags).parse(input.text, {
        start,
        trace,
      });
      finish(errors.length > 0 ? 1 : 0);
      if (flags.json) {
        print('{"tree":');
        printAll(treeJson(tree));
        print(`,${JSON.stringify({ errors, trivia }).slice(1)}\n`);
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
