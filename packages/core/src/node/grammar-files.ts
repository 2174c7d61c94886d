// From the file names on a command line to a grammar, in whichever notation.
import path from 'node:path';
import { Option, type Command } from 'commander';
import type { ReadFile } from '../link/files.js';
import type { GrammarInput } from '../link/load.js';
import {
  FOREIGN_NOTATIONS,
  notationByName,
  type Notation,
  type ReadForeign,
} from '../link/notations.js';
import { readsAsEll } from '../notation/read/recognise.js';
import type { Source } from '../text/source.js';
import { CommandFailure } from './failure.js';
import { importReader } from './imports.js';
import { readSource } from './streams.js';

export interface NotationFlags {
  readonly from?: Notation;
  readonly start?: string;
}

export interface GrammarFiles {
  /** The first file. */
  readonly source: Source;
  readonly input: GrammarInput;
  readonly readFile: ReadFile;
}

/** Imports `@ellkit/foreign`, which takes time that a grammar in ell's notation need not spend. */
export type LoadForeign = () => Promise<{ readForeign: ReadForeign }>;

export interface GrammarFileOptions extends NotationFlags {
  readonly loadForeign: LoadForeign;
  /** Gets the paths that the files refer to, found or not. */
  readonly asked?: Set<string>;
  /** The command itself applies `start` to a grammar in ell's notation. */
  readonly choosesStart?: boolean;
}

export const GRAMMAR_ARGUMENT = 'the grammar; without it, or with -, standard input';

export function addNotationFlags(command: Command): Command {
  const from = new Option('--from <notation>', "the grammar's notation (default: by extension)");
  return command
    .addOption(from.choices([...FOREIGN_NOTATIONS, 'ell']))
    .option('--start <rule>', 'the start rule');
}

export async function readGrammarFiles(
  files: readonly string[],
  { from, start, loadForeign, asked, choosesStart }: GrammarFileOptions,
): Promise<GrammarFiles> {
  const source = readSource(files[0]);
  const readFile = importReader(source, asked);
  const notation = from ?? notationByName(source.name);
  const isEll = notation === 'ell' || (!from && readsAsEll(source));
  if (files.length > 1 && (isEll || notation !== 'antlr'))
    throw new CommandFailure('too many arguments: only an ANTLR grammar comes as several files');
  if (isEll) {
    if (start === undefined || choosesStart) return { source, input: source, readFile };
    throw new CommandFailure(`--start is for other notations; write  START ${start}  before RULE`);
  }
  const { readForeign } = await loadForeign();
  const sources = [source, ...files.slice(1).map((file) => readSource(file))];
  return { source, input: readForeign(sources, { from, start, readFile }), readFile };
}

/**
 * Splits the arguments of a command that takes a grammar and then an input. The last one is the
 * input, unless it is the other half of an ANTLR grammar: one of the two then names the other.
 */
export function splitGrammarAndInput(files: readonly string[]): {
  grammar: readonly string[];
  input?: string;
} {
  const grammar = files.slice(0, -1);
  const last = files.at(-1);
  const names = (file: string, other: string): boolean =>
    [...readSource(file).text.matchAll(/\b(?:tokenVocab\s*=|import\b)([^;]{0,500});/g)].some(
      ([, list]) => list!.split(/[\s,='/]+/).includes(path.parse(other).name),
    );
  const isHalf =
    files.every((file) => notationByName(file) === 'antlr') &&
    grammar.some((file) => names(file, last!) || names(last!, file));
  return files.length < 2 || isHalf ? { grammar: files } : { grammar, input: last };
}
