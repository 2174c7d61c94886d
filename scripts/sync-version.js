// Changesets does not see the root package, which an install from Git gets. It takes ell's version.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { manifestIn, root } from './workspace.js';

const { version } = manifestIn(path.join(root, 'packages/ell'));
const text = JSON.stringify({ ...manifestIn(root), version }, undefined, 2);
writeFileSync(path.join(root, 'package.json'), `${text}\n`);
