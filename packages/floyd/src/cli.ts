import { warning, type Diagnostic } from '@ellkit/core/internal';
import {
  addNotationFlags,
  addScriptFlags,
  checkOutputFolder,
  checkStart,
  checkTwoFiles,
  noteCommonJsPackage,
  GRAMMAR_ARGUMENT,
  Option,
  print,
  readGrammarFiles,
  readSource,
  report,
  reportParseErrors,
  runCommand,
  scriptExtension,
  splitGrammarAndInput,
  withProgress,
  writeFiles,
  type ExitStatus,
  type LoadForeign,
  type NotationFlags,
  type ScriptFlags,
} from '@ellkit/core/node';
import { generate } from './generate.js';
import { interpret, type Step } from './interpret.js';
import { list } from './listings/list.js';
import { load, type Language, type Loaded } from './load.js';
import type { RecoveryOptions } from './recovery-kind.js';

const recoveryOption = (): Option =>
  new Option('--recovery <kind>', "search for repairs, or the paper's recovery").choices([
    'search',
    'classic',
  ]);

const loadForeign: LoadForeign = () => import('@ellkit/foreign');

async function generateCommand(
  paths: string[],
  flags: ScriptFlags & NotationFlags & RecoveryOptions & { o: string },
): Promise<ExitStatus> {
  checkOutputFolder(flags.o);
  const extension = scriptExtension(flags);
  const target = extension ? 'javascript' : 'typescript';
  const { input, readFile } = await readGrammarFiles(paths, { ...flags, loadForeign });
  const { files, diagnostics } = withProgress('floyd', ['generating the parser'], () =>
    generate(input, { target, extension, readFile, recovery: flags.recovery }),
  );
  const status = report(diagnostics);
  if (status !== 0) return status;
  writeFiles(files, flags.o, paths);
  noteCommonJsPackage('floyd', flags, flags.o);
  return status;
}

async function loadFiles(
  paths: readonly string[],
  flags: NotationFlags & { choosesStart?: true },
): Promise<Loaded> {
  const { input, readFile } = await readGrammarFiles(paths, { ...flags, loadForeign });
  return withProgress('floyd', ['building the parser'], () => load(input, { readFile }));
}

async function listCommand(
  paths: string[],
  flags: NotationFlags & { groups?: true; code?: true },
): Promise<ExitStatus> {
  const { language, diagnostics } = await loadFiles(paths, flags);
  const status = report(diagnostics);
  if (language) print(list(language, flags.groups ? 'groups' : flags.code ? 'code' : 'statements'));
  return status;
}

async function parseCommand(
  paths: string[],
  flags: NotationFlags & RecoveryOptions & { trace?: true },
): Promise<ExitStatus> {
  const { grammar, input: inputFile } = splitGrammarAndInput(paths);
  checkTwoFiles(grammar[0], inputFile);
  const { language, diagnostics } = await loadFiles(grammar, { ...flags, choosesStart: true });
  if (!language) return report(diagnostics);
  report([...diagnostics, ...unrunConditions(language)]);
  const start = checkStart(language.grammar, flags.start);
  const input = readSource(inputFile);
  const { errors } = interpret(language, input.text, {
    start,
    recovery: flags.recovery,
    trace: flags.trace && printStep,
  });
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
    addNotationFlags(addScriptFlags(program))
      .argument('[file...]', GRAMMAR_ARGUMENT)
      .option('-o <dir>', 'the output folder', '.')
      .addOption(recoveryOption())
      .action(async (paths, flags) => finish(await generateCommand(paths, flags)));
    addNotationFlags(program.command('list'))
      .description('print the numbered statements')
      .argument('[file...]', GRAMMAR_ARGUMENT)
      .addOption(
        new Option('--groups', 'print labels with their descriptor sets').conflicts('code'),
      )
      .option('--code', 'print the parser instructions')
      .action(async (paths, flags) => finish(await listCommand(paths, flags)));
    addNotationFlags(program.command('parse'))
      .description('interpret the instructions on an input, and print its errors')
      .usage('[options] <file...> [input]')
      .argument('<file...>', 'the grammar, then the input; without that, or with -, standard input')
      .option('--trace', 'print each statement with both stacks')
      .addOption(recoveryOption())
      .action(async (paths, flags) => finish(await parseCommand(paths, flags)));
  },
});
