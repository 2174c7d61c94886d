import { existsSync, realpathSync, statSync } from 'node:fs';
import type { Source } from '../text/source.js';
import { readSource } from './streams.js';

/**
 * Reads the imports of `root` from disk. A file that is reached by two paths has one name. `asked`
 * gets every path, found or not: those are the files to watch.
 */
export function importReader(
  root: Source,
  asked?: Set<string>,
): (path: string) => Source | undefined {
  const known = new Map<string, Source>();
  if (existsSync(root.name) && statSync(root.name).isFile())
    known.set(realpathSync(root.name), root);
  return (path) => {
    asked?.add(path);
    if (!existsSync(path)) return undefined;
    // A device or a pipe might never end.
    if (!statSync(path).isFile()) throw new Error('it is not a regular file');
    const real = realpathSync(path);
    if (!known.has(real)) known.set(real, { name: path, text: readSource(real).text });
    return known.get(real);
  };
}
