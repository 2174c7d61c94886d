import fs from 'node:fs';
import path from 'node:path';
import { CommandFailure, writeFiles } from '@ellkit/core/node';

/**
 * Writes the types of `calc.ell` to `calc.d.ell.ts`, where TypeScript looks for them.
 * Throws a `CommandFailure` if it cannot, or if a file of that name is the user's.
 */
export function writeDeclarations(grammarFile: string, text: string): void {
  const { dir, name, ext } = path.parse(grammarFile);
  const file = { name: `${name}.d${ext}.ts`, text };
  // Writing the same text again would wake every watcher of the folder.
  if (holds(path.join(dir, file.name), text)) return;
  try {
    writeFiles([file], dir || '.', [grammarFile]);
  } catch (failure) {
    if (!(failure instanceof CommandFailure)) throw failure;
    // The commands' advice to choose another folder does not apply.
    throw new CommandFailure(failure.message.replace(/, or choose another folder.*/, ''));
  }
}

function holds(file: string, text: string): boolean {
  try {
    return fs.statSync(file).isFile() && fs.readFileSync(file, 'utf8') === text;
  } catch {
    return false;
  }
}
