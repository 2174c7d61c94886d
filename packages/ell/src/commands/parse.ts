import { positionAt, type Source } from '@ellkit/core/internal';
import {
  checkStart,
  checkTwoFiles,
  print,
  printError,
  readSource,
  report,
  reportParseErrors,
  splitGrammarAndInput,
  withProgress,
  type Command,
  type ExitStatus,
} from '@ellkit/core/node';
import { observedInterpreter, type InterpretResult } from '../interpreter/interpreter.js';
import { jsonPieces, margin, resultLines } from '../interpreter/print-tree.js';
import type { TraceStep } from '../interpreter/walk.js';
import type { RecoveryKind } from '../options.js';
import { LookaheadProfile } from '../views/decisions.js';
import { noteTests } from './notes.js';
import { loadFiles, readingCommand, recoveryOption, type ReadingFlags } from './reading.js';

interface Flags extends ReadingFlags {
  readonly json?: boolean;
  readonly trace?: boolean;
  readonly profile?: boolean;
  readonly recovery?: RecoveryKind;
}

export function defineParse(program: Command, finish: (status: ExitStatus) => void): void {
  readingCommand(program, 'parse', "print an input's syntax tree and errors")
    .usage('[options] [file...] [input]')
    .addHelpText('after', '\nThe input follows the grammar. Without it, standard input is parsed.')
    .option('--json', 'print { tree, errors }, and ast for a grammar with %ast')
    .option('--trace', 'print each step first; with --json, on standard error')
    .option('--profile', 'list the decisions that looked furthest, in place of the tree')
    .addOption(recoveryOption())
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
      noteTests(language);
      const profile = flags.profile ? new LookaheadProfile() : undefined;
      const run = (): InterpretResult =>
        observedInterpreter(language, flags.recovery ?? 'search', profile?.observe).parse(
          input.text,
          { start, trace },
        );
      const result = trace ? run() : withProgress('ell', [`parsing ${input.name}`], run);
      finish(result.errors.length > 0 ? 1 : 0);
      if (flags.json) {
        printAll(jsonPieces(result));
        print('\n');
      } else if (!profile) printAll(resultLines(result));
      if (profile) (flags.json ? printError : print)(profile.print(language, input));
      if (!flags.json) reportParseErrors(input, result.errors);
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
