import {
  formatDiagnostic,
  inputDiagnostic,
  notationByName,
  positionAt,
  type Source,
} from '@ellkit/core/internal';
import {
  checkStart,
  CommandFailure,
  print,
  readSource,
  replaceText,
  report,
  type Command,
  type ExitStatus,
} from '@ellkit/core/node';
import { comparable, readCases, withOutputs, type Case } from '../cases/case-file.js';
import { printDifference } from '../cases/difference.js';
import { interpreter, type Interpreter } from '../interpreter/interpreter.js';
import { resultLines } from '../interpreter/print-tree.js';
import type { RecoveryKind } from '../options.js';
import { noteTests } from './notes.js';
import { loadFiles, readingCommand, recoveryOption, type ReadingFlags } from './reading.js';

interface Flags extends ReadingFlags {
  readonly update?: boolean;
  readonly recovery?: RecoveryKind;
}

export function defineTest(program: Command, finish: (status: ExitStatus) => void): void {
  const description = 'compare the trees and errors of inputs with those expected';
  readingCommand(program, 'test', description, 'the grammar, then the files of cases')
    .usage('[options] grammar file...')
    .addHelpText(
      'after',
      "\nA case is a line '=== name', the input, a line '---', and what ell parse prints.",
    )
    .option('--update', 'write what is found into the files')
    .addOption(recoveryOption())
    .action(async (files: string[], flags: Flags) => {
      // An ANTLR grammar may come as several files.
      const split = files.findIndex((file, at) => at > 0 && notationByName(file) !== 'antlr');
      if (split < 0) throw new CommandFailure('test needs a grammar, then files of cases');
      if (files.includes('-', split)) throw new CommandFailure('the cases must be in files');
      const reading = { ...flags, choosesStart: true };
      const { language, diagnostics } = await loadFiles(files.slice(0, split), reading);
      finish(report(diagnostics));
      if (!language) return;
      const start = checkStart(language.analysis.grammar, flags.start);
      noteTests(language);
      const parser = interpreter(language, flags);
      const run = (input: string): string => outputOf(parser, input, start);
      const outcomes = files.slice(split).map((file) => testFile(readSource(file), run, flags));
      finish(outcomes.includes(1) ? 1 : 0);
    });
}

/** What `ell parse` prints for this text on standard input. */
function outputOf(parser: Interpreter, text: string, start: string | undefined): string {
  const result = parser.parse(text, { start });
  const source = { name: '<stdin>', text };
  const errors = result.errors.map((each) => formatDiagnostic(inputDiagnostic(source, each)));
  return comparable([...resultLines(result), ...errors].join(''));
}

function testFile(source: Source, run: (input: string) => string, { update }: Flags): ExitStatus {
  const { cases, diagnostics } = readCases(source);
  if (diagnostics.length > 0) return report(diagnostics);
  const changed = new Map<Case, string>();
  for (const each of cases) {
    const found = run(each.input);
    if (found === each.expected) continue;
    changed.set(each, found);
    if (update) continue;
    const { line } = positionAt(source, each.heading.start);
    print(`${source.name}:${line}: failed: ${each.name}\n${printDifference(each.expected, found)}`);
  }
  if (update && changed.size > 0) replaceText(source, withOutputs(source, changed));
  const others = changed.size > 0 ? `, ${changed.size} ${update ? 'updated' : 'failed'}` : '';
  print(`${source.name}: ${cases.length - changed.size} passed${others}\n`);
  return changed.size > 0 && !update ? 1 : 0;
}
