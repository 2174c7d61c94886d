import fs from 'node:fs';
import path from 'node:path';
import { generate } from '@ellkit/ell';
import { expect } from 'vitest';
import { folder, projectFile, root } from '../../test/kit/index.js';

/** A temporary folder with the files of one example. */
export function copyOf(example) {
  const files = fs
    .readdirSync(path.join(root, 'examples', example), { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => [name, projectFile(`examples/${example}/${name}`)]);
  return folder(Object.fromEntries(files));
}

/** Generates from a grammar in `place`, which must draw no warning. */
export function generateIn(place, name, options) {
  const { files, diagnostics } = generate({ name, text: place.read(name) }, options);
  expect(diagnostics).toEqual([]);
  for (const file of files) place.write(file.name, file.text);
}
