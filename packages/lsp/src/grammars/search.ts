import fs from 'node:fs';
import path from 'node:path';
import { nameOfPath } from '../workspace.js';

/** An editor may be opened on a home folder, which is too large to search. */
const MOST_FOLDERS = 2000;

/** The `.ell` files in and under `roots`, the nearest first. Links to folders are not followed. */
export function findGrammars(roots: Iterable<string>): string[] {
  const folders = new Set(roots);
  const found: string[] = [];
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      const name = path.join(folder, entry.name);
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      if (entry.isFile() && name.endsWith('.ell')) found.push(nameOfPath(name));
      if (entry.isDirectory() && folders.size < MOST_FOLDERS) folders.add(nameOfPath(name));
    }
  }
  return found;
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
