import fs from 'node:fs';
import path from 'node:path';
import { decode } from '@ellkit/core/internal';
import { projectFile } from '../harness/paths.js';
import { requirePrograms, run, Skipped } from '../harness/programs.js';

export const MODULA2_GRAMMAR = projectFile('examples/modula2/modula2.ell');

/** The library sources that GNU Modula-2 installs, in a fixed order. Not all are plain PIM. */
export function gm2Sources(): string[] {
  requirePrograms('gm2');
  const folder = run(['gm2', '-print-file-name=m2']).trim();
  const names = path.isAbsolute(folder)
    ? fs.readdirSync(folder, { recursive: true, encoding: 'utf8' })
    : [];
  const sources = names.filter((name) => /\.(def|mod)$/.test(name)).sort();
  if (sources.length === 0) throw new Skipped("gm2's library sources are not installed");
  return sources.map((name) => decode(fs.readFileSync(path.join(folder, name))));
}
