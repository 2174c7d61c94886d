import { warning, type Diagnostic } from '@ellkit/core/internal';
import {
  addScriptFlags,
  checkOutputFolder,
  checkStart,
  checkTwoFiles,
  noteCommonJsPackage,
  importReader,
  Option,
  print,
  readSource,
  report,
  reportParseErrors,
  runCommand,
  scriptExtension,
  writeFiles,
  type ExitStatus,
  type ScriptFlags,
} from '@ellkit/core/node';
import { generate } from './generate.js';
import { interpret, type Step } from './interpret.js';
import { list } from './listings/list.js';
import { load, type Language, type Loaded } from './load.js';

const GRAMMAR = 'the grammar; without it, or with -, standard input';

function generateCommand(file: string | undefined, flags: ScriptFlags & { o: string }): ExitStatus {
  checkOutputFolder(flags.o);
  const extension = scriptExtension(flags);
  const target = extension ? 'javascript' : 'typescript';
  const source = readSource(file);
  const { files, diagnostics } = generate(source, {
    target,
    extension,
    readFile: importReader(source),
  });
  const status = report(diagnostics);
  if (status !== 0) return status;
  writeFiles(files, flags.o, file ? [file] : []);
  noteCommonJsPackage('floyd', flags, flags.o);
  return status;
}

function loadFile(file: string | undefined): Loaded {
  const source = readSource(file);
  return load(source, { readFile: importReader(source) });
}

function listCommand(file: string | undefined, flags: { groups?: true; code?: true }): ExitStatus {
  const { language, diagnostics } = loadFile(file);
  const status = report(diagnostics);
  if (language) print(list(language, flags.groups ? 'groups' : flags.code ? 'code' : 'statements'));
  return status;
}

function parseCommand(
  file: string,
  inputFile: string | undefined,
  { trace, start }: { trace?: true; start?: string },
): ExitStatus {
  checkTwoFiles(file, inputFile);
  const { language, diagnostics } = loadFile(file);
  if (!language) return report(diagnostics);
  report([...diagnostics, ...unrunConditions(language)]);
  checkStart(language.grammar, start);
  const input = readSource(inputFile);
  const { errors } = interpret(language, input.text, { start, trace: trace && printStep });
  return reportParseErrors(input, errors);
}

function unrunConditions({ fpl }: Language): Diagnostic[] {
  const [first] = fpl.bnf.productions.flatMap(({ origin }) =>
    origin ? [...origin.tests, ...origin.checks] : [],
  );
  const hint = 'a check holds, and so does a test unless a later statement takes the next token';
  return first
    ? [
        warning(first.span, 'floyd parse runs no %test or %check', {
          code: 'conditions-not-run',
          hint,
        }),
      ]
    : [];
}

function printStep({ number, statement, stack, bars, next }: Step): void {
  const state = `stack: ${stack.join(' ')}   bars: ${bars.join(' ') || '-'}   next: ${next}`;
  print(`${`${number}.`.padStart(5)} ${statement.padEnd(40)}  ${state}\n`);
}

await runCommand({
  name: 'floyd',
  version: PACKAGE_VERSION,
  description: 'Generates a bottom-up parser from a grammar, by way of Floyd productions.',
  examples: [
    ['floyd calc.bnf', 'write Parser.ts'],
    ['bnf calc.ell | floyd --js', 'write Parser.js from standard input'],
    ['floyd list calc.bnf', 'show the numbered statements'],
    ['floyd parse --trace calc.bnf sum.txt', 'show each statement as it applies'],
  ],
  define(program, finish) {
    addScriptFlags(program)
      .argument('[file]', GRAMMAR)
      .option('-o <dir>', 'the output folder', '.')
      .action((file, flags) => finish(generateCommand(file, flags)));
    program
      .command('list')
      .description('print the numbered statements')
      .argument('[file]', GRAMMAR)
      .addOption(
        new Option('--groups', 'print labels with their descriptor sets').conflicts('code'),
      )
      .option('--code', 'print the parser instructions')
      .action((file, flags) => finish(listCommand(file, flags)));
    program
      .command('parse')
      .description('interpret the instructions on an input, and print its errors')
      .argument('<file>', 'the grammar')
      .argument('[input]', 'the text to parse; without it, or with -, standard input')
      .option('--trace', 'print each statement with both stacks')
      .option('--start <name>', 'the start symbol, if the grammar has several')
      .action((file, input, flags) => finish(parseCommand(file, input, flags)));
  },
});
