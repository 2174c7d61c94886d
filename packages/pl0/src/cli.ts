import {
  Option,
  print,
  readSource,
  report,
  runCommand,
  wholeNumber,
  type ExitStatus,
} from '@ellkit/core/node';
import { run, type RunOptions } from './command/run.js';
import { compile } from './compiler/compile.js';
import { compileWithListing } from './compiler/listing.js';
import { formatCode } from './instructions.js';
import { DEFAULT_STACK_LIMIT, LARGEST_STACK_LIMIT } from './machine/memory.js';

interface Options extends RunOptions {
  readonly code?: boolean;
  readonly listing?: boolean;
  readonly strict?: boolean;
}

function pl0(file: string | undefined, options: Options): ExitStatus {
  const source = readSource(file);
  if (options.listing) {
    const { listing, diagnostics } = compileWithListing(source, options);
    print(listing);
    return report(diagnostics);
  }
  const compilation = compile(source, options);
  if (report(compilation.diagnostics) !== 0) return 1;
  if (!options.code) return run(compilation, options);
  print(formatCode(compilation.code));
  return 0;
}

await runCommand({
  name: 'pl0',
  version: PACKAGE_VERSION,
  description: "Compile and run a program in Wirth's PL/0.",
  examples: [
    ['pl0 gcd.pl0', 'compile and run'],
    ['echo 84 36 | pl0 gcd.pl0', 'run with input'],
    ['pl0 --code gcd.pl0', 'show the machine code'],
    ['pl0 --strict --listing book.pl0', 'list a program of 1976 as the book does'],
  ],
  define(program, finish) {
    program
      .argument('[file]', 'the program; without it, or with -, standard input')
      .addOption(
        new Option('--code', 'print the code, and do not run it').conflicts(['listing', 'trace']),
      )
      .addOption(
        new Option(
          '--listing',
          'print the source with its errors and code, and do not run it',
        ).conflicts('trace'),
      )
      .option('--trace', 'print every value stored (the default if nothing is written)')
      .option('--strict', 'accept only the language of 1976, with its limits')
      .option(
        '--stack <cells>',
        'limit the stack',
        wholeNumber(1, LARGEST_STACK_LIMIT),
        DEFAULT_STACK_LIMIT,
      )
      .option('--max-steps <count>', 'fail after so many instructions', wholeNumber(0))
      .action((file: string | undefined, options: Options) => finish(pl0(file, options)));
  },
});
