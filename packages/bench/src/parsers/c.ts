import fs from 'node:fs';
import path from 'node:path';
import { wholeProcess, type Contestant } from '../harness/contestants.js';
import { benchFile } from '../harness/paths.js';
import { run } from '../harness/programs.js';
import type { Workspace } from '../harness/workspace.js';
import { grammarFile, type LanguageName } from '../inputs/files.js';

/** Builds a program from the sources that `prepare` names, after it has run in a new folder. */
export function cProgram(
  workspace: Workspace,
  name: string,
  prepare: (folder: string) => readonly string[],
): string {
  const folder = workspace.folder(`c-${name}`, (place) =>
    run(['cc', '-O2', '-I.', '-I', benchFile('c'), '-o', 'program', ...prepare(place)], place),
  );
  return path.join(folder, 'program');
}

export function ellInC(
  workspace: Workspace,
  language: string,
  grammar = grammarFile(language, 'ell'),
): Contestant {
  const program = cProgram(workspace, `ell-${language}`, (folder) => {
    run([...workspace.command('ell'), '-c', '-p', grammar], folder);
    return fs.readdirSync(folder).filter((file) => file.endsWith('.c'));
  });
  return wholeProcess(workspace, 'ell', (input) => [program, input]);
}

export function flexWithBison(workspace: Workspace, language: LanguageName): Contestant {
  const program = cProgram(workspace, `bison-${language}`, (folder) => {
    run(['bison', '-Werror', '-d', '-o', 'parser.c', grammarFile(language, 'y')], folder);
    run(['flex', '-Cf', '-o', 'scanner.c', grammarFile(language, 'l')], folder);
    return [benchFile('c/bison-main.c')];
  });
  return wholeProcess(workspace, 'flex and Bison', (input) => [program, input]);
}

export function re2cWithDescent(workspace: Workspace, language: LanguageName): Contestant {
  const program = cProgram(workspace, `re2c-${language}`, (folder) => {
    run(['re2c', '--bit-vectors', '-o', 'parser.c', grammarFile(language, 're')], folder);
    return ['parser.c'];
  });
  return wholeProcess(workspace, 're2c and descent', (input) => [program, input]);
}
