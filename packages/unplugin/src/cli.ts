import {
  CommandFailure,
  Option,
  readSource,
  report,
  runCommand,
  type ExitStatus,
} from '@ellkit/core/node';
import { compile } from './compile.js';
import { writeDeclarations } from './declarations.js';
import { GRAMMAR_FILE } from './grammar-files.js';
import type { Options } from './options.js';

function writeTypes(file: string, options: Options): ExitStatus {
  if (!GRAMMAR_FILE.test(file))
    throw new CommandFailure(`${file} is not an .ell, .g4, .abnf or .ebnf file`);
  const { parser, diagnostics } = compile(readSource(file), options);
  const status = report(diagnostics);
  if (parser) writeDeclarations(file, parser.declarations);
  return status;
}

await runCommand({
  name: 'ell-types',
  version: PACKAGE_VERSION,
  description: 'Writes the types of grammars that a bundler imports, with no need for a build.',
  examples: [
    ['ell-types src/calc.ell', 'write src/calc.d.ell.ts'],
    ['ell-types --tree src/*.ell', 'for a plugin with the option tree: true'],
  ],
  define(program, finish) {
    program
      .argument('<files...>', 'the grammars')
      .addOption(
        new Option('--recovery <kind>', "as the plugin's option").choices(['classic', 'search']),
      )
      .option('--tree', "as the plugin's option")
      .action((files: string[], options: Options) => {
        finish(files.map((file) => writeTypes(file, options)).includes(1) ? 1 : 0);
      });
  },
});
