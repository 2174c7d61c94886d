import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

export const manifestIn = (folder) =>
  JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));

/** The packages that users install. `name` has no scope. */
export const publishedPackages = () =>
  readdirSync(path.join(root, 'packages'))
    .map((name) => ({ name, folder: path.join(root, 'packages', name) }))
    .filter(({ folder }) => existsSync(path.join(folder, 'package.json')))
    .map((each) => ({ ...each, manifest: manifestIn(each.folder) }))
    .filter(({ manifest }) => !manifest.private);
