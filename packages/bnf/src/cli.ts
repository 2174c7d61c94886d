import { hasErrors, type CodeLanguage } from '@ellkit/core/internal';
import {
  addNotationFlags,
  GRAMMAR_ARGUMENT,
  Option,
  print,
  printError,
  readGrammarFiles,
  report,
  runCommand,
  withProgress,
  type LoadForeign,
  type NotationFlags,
} from '@ellkit/core/node';
import { FORMATS, generate, type Format } from './generate.js';
import { listing } from './listing.js';

const LANGUAGES = [
  { key: 'c', flag: '-c', language: 'c', title: 'C' },
  { key: 'm', flag: '-m', language: 'modula2', title: 'Modula-2' },
  { key: 'eiffel', flag: '--eiffel', language: 'eiffel', title: 'Eiffel' },
  { key: 'ts', flag: '--ts', language: 'typescript', title: 'TypeScript' },
] as const satisfies { key: string; flag: string; language: CodeLanguage; title: string }[];

type Flags = NotationFlags & { readonly format: Format } & Partial<
    Record<(typeof LANGUAGES)[number]['key'] | 'l' | 'g' | 'j' | 'right', true>
  >;

function languageOption({ key, flag, title }: (typeof LANGUAGES)[number]): Option {
  const others = LANGUAGES.map((other) => other.key).filter((other) => other !== key);
  const option = new Option(flag, `the target code is ${title}`).conflicts(others);
  option.flags = option.flags.replace('--eiffel', '-eiffel');
  return option;
}

/** The classic `-eiffel` has one dash, which the option parser would take for six flags. */
function withLongEiffel(args: readonly string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.map((arg, index) => (arg === '-eiffel' && index < end ? '--eiffel' : arg));
}

await runCommand(
  {
    name: 'bnf',
    version: PACKAGE_VERSION,
    description: 'Converts a grammar from EBNF to plain BNF, and writes it to standard output.',
    examples: [
      ['bnf calc.ell', 'plain BNF in the same notation'],
      ['bnf --right calc.ell | ell', 'keep an LL(1) grammar LL(1)'],
      ['bnf -c --format yacc calc.ell > calc.y', 'a grammar for Bison, with its C actions'],
    ],
    define(program, finish) {
      for (const language of LANGUAGES) program.addOption(languageOption(language));
      addNotationFlags(program)
        .argument('[file...]', GRAMMAR_ARGUMENT)
        .option('-l', 'list the source with its messages, on standard error')
        .option('-g', 'start target code with a line directive')
        .option('-j', 'take undeclared symbols for terminals')
        .option('--right', 'make repetitions right-recursive')
        .addOption(
          new Option('--format <notation>', 'the notation to write')
            .choices(FORMATS)
            .default('ell'),
        )
        .action(async (paths: string[], flags: Flags) => {
          const loadForeign: LoadForeign = () => import('@ellkit/foreign');
          const { source, input, readFile } = await readGrammarFiles(paths, {
            ...flags,
            loadForeign,
          });
          const { files, diagnostics } = withProgress('bnf', ['converting the grammar'], () =>
            generate(input, {
              language: LANGUAGES.find(({ key }) => flags[key])?.language,
              readFile,
              format: flags.format,
              right: flags.right,
              implicitTerminals: flags.j,
              lineDirectives: flags.g,
            }),
          );
          if (flags.l) printError(listing(source, diagnostics));
          else report(diagnostics);
          finish(hasErrors(diagnostics) ? 1 : 0);
          for (const { text } of files) print(text);
        });
    },
  },
  withLongEiffel(process.argv.slice(2)),
);
