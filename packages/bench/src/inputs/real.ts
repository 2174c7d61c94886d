// Texts that people wrote, from the packages of this machine or a clone of antlr/grammars-v4.
import fs from 'node:fs';
import path from 'node:path';
import { attempt, run, Skipped } from '../harness/programs.js';

export const bytesOf = (texts: readonly string[]): number =>
  texts.reduce((sum, text) => sum + Buffer.byteLength(text), 0);

/** The texts in their order, without those that would take the sum past `most` bytes. */
export function upTo(most: number, texts: Iterable<string>): string[] {
  const taken: string[] = [];
  let left = most;
  for (const text of texts) {
    if (Buffer.byteLength(text) > left) continue;
    left -= Buffer.byteLength(text);
    taken.push(text);
  }
  return taken;
}

/** Every fifth file with that extension, so that all parts of a library have their share. */
function installedTexts(folder: string, extension: string, provider: string): string[] {
  if (!fs.existsSync(folder)) throw new Skipped(`not installed: ${provider}`);
  return fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(extension))
    .sort()
    .filter((_, index) => index % 5 === 0)
    .map((name) => fs.readFileSync(path.join(folder, name), 'utf8'));
}

export function jsonTexts(): string[] {
  const npm = path.join(fs.realpathSync(process.execPath), '../../lib/node_modules/npm');
  return installedTexts(npm, 'package.json', 'npm');
}

export const luaTexts = (): string[] => installedTexts('/usr/share/nmap', '.lua', 'nmap-common');
export const pythonTexts = (): string[] =>
  installedTexts('/usr/lib/python3.11', '.py', 'python3.11');

/** The files directly in one folder of a clone, which may be bare. */
export function committedFiles(clone: string, folder: string): Map<string, string> {
  const listing = run(['git', '-C', clone, 'ls-tree', '-z', 'HEAD', `${folder}/`]);
  const files = new Map<string, string>();
  for (const [, object, name] of listing.matchAll(/\d+ blob (\w+)\t([^\0]*)/g)) {
    const { status, stdout } = attempt(['git', '-C', clone, 'cat-file', 'blob', object!]);
    if (status === 0) files.set(path.posix.basename(name!), stdout.replace(/^\uFEFF/, ''));
  }
  return files;
}
