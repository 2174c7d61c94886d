import type { CodeLanguage } from '@ellkit/core/internal';
import {
  addNotationFlags,
  GRAMMAR_ARGUMENT,
  Option,
  readGrammarFiles,
  withProgress,
  type Command,
  type GrammarFileOptions,
  type GrammarFiles,
  type NotationFlags,
} from '@ellkit/core/node';
import { load, type Loaded } from '../load.js';

export interface ReadingFlags extends NotationFlags {
  readonly c?: boolean;
  readonly m?: boolean;
  readonly ts?: boolean;
  readonly js?: boolean;
  readonly j?: boolean;
}

/** Adds a command that reads a grammar and runs no action. */
export function readingCommand(
  program: Command,
  name: string,
  description: string,
  files = GRAMMAR_ARGUMENT,
): Command {
  const command = addNotationFlags(program.command(name))
    .description(description)
    .argument('[file...]', files);
  return addActionFlags(command).option('-j', 'take undeclared symbols for terminals');
}

/** The language of the actions decides where they end. */
export function addActionFlags(command: Command): Command {
  return command
    .option('-c', 'the actions are in C')
    .option('-m', 'the actions are in Modula-2')
    .option('--ts', 'the actions are in TypeScript (default: whichever of the three fits)')
    .addOption(new Option('--js').hideHelp());
}

export function actionLanguage({ c, m, ts, js }: ReadingFlags): CodeLanguage | undefined {
  return c ? 'c' : m ? 'modula2' : ts || js ? 'typescript' : undefined;
}

export function recoveryOption(): Option {
  return new Option('--recovery <kind>', 'the default is search').choices(['classic', 'search']);
}

export const ANALYSING = 'analysing the grammar';

type Opening = Omit<GrammarFileOptions, 'loadForeign'>;

export function openGrammar(files: readonly string[], options: Opening): Promise<GrammarFiles> {
  return readGrammarFiles(files, { ...options, loadForeign: () => import('@ellkit/foreign') });
}

export async function loadFiles(
  files: readonly string[],
  flags: ReadingFlags & Opening,
): Promise<Loaded> {
  const { input, readFile } = await openGrammar(files, flags);
  return withProgress('ell', [ANALYSING], () =>
    load(input, { actions: actionLanguage(flags), implicitTerminals: flags.j, readFile }),
  );
}
