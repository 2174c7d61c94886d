import fs from 'node:fs';
import path from 'node:path';
import type { Source } from '../text/source.js';
import { attempt, CommandFailure } from './failure.js';
import { writeFiles } from './write-files.js';

/** Gives a user's file a new text, atomically. It keeps its byte-order mark and its permissions. */
export function replaceText({ name, text: old }: Source, text: string): void {
  const refuse = (reason: string): never => {
    throw new CommandFailure(`will not replace ${name}: ${reason}`);
  };
  if (!attempt('read', name, () => fs.statSync(name)).isFile()) refuse('it is not a file');
  attempt('write', name, () => fs.accessSync(name, fs.constants.W_OK));
  const bytes = attempt('read', name, () => fs.readFileSync(name));
  // Any other encoding was only guessed, and a wrong guess would garble the file for good.
  const mark = ['', '\uFEFF'].find((each) => bytes.equals(Buffer.from(each + old)));
  if (mark === undefined) refuse('it is not in UTF-8, or has just been changed');
  const file = { name: path.basename(name), text: mark + text, replace: 'always' } as const;
  writeFiles([file], path.dirname(name));
}
