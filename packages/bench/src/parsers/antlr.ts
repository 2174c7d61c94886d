// Builds the two parsers of one grammar of antlr/grammars-v4.
import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { benchFile } from '../harness/paths.js';
import { run } from '../harness/programs.js';
import type { Workspace } from '../harness/workspace.js';

/** A folder that holds a grammar's `.g4` files, and the rule to start at. */
export interface AntlrGrammar {
  readonly folder: string;
  readonly start: string;
}

const filesIn = (folder: string, ending: string): string[] =>
  fs.readdirSync(folder).filter((name) => name.endsWith(ending));

export function importWithEll(workspace: Workspace, { folder, start }: AntlrGrammar): string {
  const output = ['--js', '-o', 'ell', '--start', start];
  run([...workspace.command('ell'), ...output, ...filesIn(folder, '.g4')], folder);
  return path.join(folder, 'ell', filesIn(path.join(folder, 'ell'), '.js')[0]!);
}

/** The fastest use that ANTLR's manual knows: no tree, and LL only where SLL fails. */
const driver = (lexer: string, parser: string, start: string): string => `
import { BailErrorStrategy, CharStream, CommonTokenStream, PredictionMode } from 'antlr4ng';
import { ${lexer} } from './antlr/${lexer}.ts';
import { ${parser} } from './antlr/${parser}.ts';

export function parse(text) {
  const lexer = new ${lexer}(CharStream.fromString(text));
  lexer.removeErrorListeners();
  const parser = new ${parser}(new CommonTokenStream(lexer));
  parser.removeErrorListeners();
  parser.buildParseTrees = false;
  parser.errorHandler = new BailErrorStrategy();
  parser.interpreter.predictionMode = PredictionMode.SLL;
  try {
    parser.${start}();
  } catch {
    parser.reset();
    parser.interpreter.predictionMode = PredictionMode.LL;
    parser.${start}();
  }
}`;

/** Counts what the lexer and the parser report, with their default recovery. */
export const countingDriver: typeof driver = (lexer, parser, start) => `
import { BaseErrorListener, CharStream, CommonTokenStream } from 'antlr4ng';
import { ${lexer} } from './antlr/${lexer}.ts';
import { ${parser} } from './antlr/${parser}.ts';

export function errorsIn(text) {
  let errors = 0;
  const listener = Object.assign(new BaseErrorListener(), { syntaxError: () => errors++ });
  const lexer = new ${lexer}(CharStream.fromString(text));
  const parser = new ${parser}(new CommonTokenStream(lexer));
  for (const each of [lexer, parser]) {
    each.removeErrorListeners();
    each.addErrorListener(listener);
  }
  parser.buildParseTrees = false;
  parser.${start}();
  return errors;
}`;

/** One module with the lexer, the parser and antlr4ng. By default its `parse` throws at an error. */
export function generateWithAntlr({ folder, start }: AntlrGrammar, wrap = driver): string {
  const tool = benchFile('node_modules/antlr4ng-cli');
  const java = ['java', '-jar', path.join(tool, filesIn(tool, '.jar')[0]!)];
  const options = ['-Dlanguage=TypeScript', '-no-listener', '-o', 'antlr'];
  run([...java, ...options, ...filesIn(folder, '.g4')], folder);
  const classOf = (kind: string): string =>
    path.parse(filesIn(path.join(folder, 'antlr'), `${kind}.ts`)[0]!).name;
  const outfile = path.join(folder, 'antlr.js');
  buildSync({
    stdin: { contents: wrap(classOf('Lexer'), classOf('Parser'), start), resolveDir: folder },
    nodePaths: [benchFile('node_modules')],
    outfile,
    bundle: true,
    format: 'esm',
    target: 'node20',
    logLevel: 'silent',
  });
  return outfile;
}
