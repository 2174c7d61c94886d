import { formatGrammar, notationByName, readsAsEll } from '@ellkit/core/internal';
import {
  CommandFailure,
  Option,
  print,
  printError,
  readSource,
  replaceText,
  report,
  type Command,
  type ExitStatus,
} from '@ellkit/core/node';
import { actionLanguage, addActionFlags, type ReadingFlags } from './reading.js';

interface Flags extends ReadingFlags {
  readonly write?: boolean;
  readonly check?: boolean;
}

export function defineFormat(program: Command, finish: (status: ExitStatus) => void): void {
  const command = program
    .command('format')
    .description('print a grammar in the standard layout')
    .argument('[file...]', 'the grammars; without one, or with -, standard input')
    .option('--write', 'replace the files')
    .addOption(new Option('--check', 'exit 1 if --write would change a file').conflicts('write'));
  addActionFlags(command).action((given: string[], flags: Flags) => {
    const files = given.length > 0 ? given : ['-'];
    if (flags.write && files.includes('-'))
      throw new CommandFailure('--write needs the names of files');
    const outcomes = files.map((file) => formatFile(file, flags));
    finish(outcomes.includes(1) ? 1 : 0);
  });
}

function formatFile(file: string, flags: Flags): ExitStatus {
  const source = readSource(file);
  if (notationByName(source.name) !== 'ell' && !readsAsEll(source))
    throw new CommandFailure(`${file} is not in ell's notation; ell import translates it`);
  const { text, diagnostics } = formatGrammar(source, { language: actionLanguage(flags) });
  if (text === undefined) return report(diagnostics);
  if (!flags.write && !flags.check) print(text);
  else if (text !== source.text) {
    if (flags.check) printError(`${source.name} is not formatted\n`);
    else replaceText(source, text);
    return flags.check ? 1 : 0;
  }
  return 0;
}
