import { importReader, readSource, Option, type Command } from '@ellkit/core/node';
import { load, type Loaded } from '../load.js';

export interface ReadingFlags {
  readonly c?: boolean;
  readonly m?: boolean;
  readonly ts?: boolean;
  readonly js?: boolean;
  readonly j?: boolean;
}

/** Adds a command that reads a grammar and runs no action. */
export function readingCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument('[file]', 'the grammar; without it, or with -, standard input')
    .option('-c', 'the actions are in C')
    .option('-m', 'the actions are in Modula-2')
    .option('--ts', 'the actions are in TypeScript (default: whichever of the three fits)')
    .addOption(new Option('--js').hideHelp())
    .option('-j', 'take undeclared symbols for terminals');
}

export function loadFile(file: string | undefined, { c, m, ts, js, j }: ReadingFlags): Loaded {
  const actions = c ? 'c' : m ? 'modula2' : ts || js ? 'typescript' : undefined;
  const source = readSource(file);
  return load(source, { actions, implicitTerminals: j, readFile: importReader(source) });
}
