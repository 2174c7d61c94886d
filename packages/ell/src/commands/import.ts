import { linkGrammar, printGrammar } from '@ellkit/core/internal';
import {
  addNotationFlags,
  GRAMMAR_ARGUMENT,
  print,
  report,
  type Command,
  type ExitStatus,
  type NotationFlags,
} from '@ellkit/core/node';
import { openGrammar } from './reading.js';

export function defineImport(program: Command, finish: (status: ExitStatus) => void): void {
  addNotationFlags(program.command('import'))
    .description("print an ANTLR, ABNF or EBNF grammar in ell's notation")
    .argument('[file...]', GRAMMAR_ARGUMENT)
    .action(async (files: string[], flags: NotationFlags) => {
      const { input, readFile } = await openGrammar(files, flags);
      const { grammar, diagnostics } = linkGrammar(input, { readFile });
      finish(report(diagnostics));
      if (grammar) print(printGrammar(grammar));
    });
}
