import { CommandFailure, Option, readSource, runCommand } from '@ellkit/core/node';
import { serveGrammars } from './grammars/server.js';
import { languageServer } from './language/server.js';

interface Flags {
  readonly grammar?: string[];
  readonly start?: string;
  readonly j?: boolean;
}

await runCommand({
  name: 'ell-lsp',
  version: PACKAGE_VERSION,
  description: 'A language server for grammars, or for the language that a grammar describes.',
  examples: [
    ['ell-lsp --stdio', 'for .ell files'],
    ['ell-lsp --stdio --grammar calc.ell', 'for files in the language of calc.ell'],
  ],
  define(program) {
    program
      .option('--stdio', 'talk to the editor on standard input and output, as it always does')
      .option('--grammar <file...>', 'parse every document by this grammar')
      .option('--start <rule>', 'the start rule of that grammar')
      .option('-j', 'take undeclared symbols for terminals')
      // Clients add this, and the protocol's library reads it.
      .addOption(new Option('--clientProcessId <id>').hideHelp())
      .action(({ grammar, start, j: implicitTerminals }: Flags) => {
        if (!grammar && start !== undefined) throw new CommandFailure('--start needs --grammar');
        if (!grammar) return serveGrammars({ implicitTerminals });
        if (grammar.includes('-')) throw new CommandFailure('the grammar must be a file');
        // A wrong path is wrong usage. A faulty grammar is not, since it may be mended meanwhile.
        for (const file of grammar) readSource(file);
        languageServer({ grammar, start, implicitTerminals }).listen();
      });
  },
});
