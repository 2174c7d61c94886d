// Each file NAME.test holds cases for the grammar NAME.ell beside it.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { folder, ok, root } from '../../test/kit/index.js';

const examples = path.join(root, 'examples');
const files = fs
  .readdirSync(examples, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .flatMap(({ name }) => fs.readdirSync(path.join(examples, name)).map((file) => `${name}/${file}`))
  .filter((file) => file.endsWith('.test'));

test.each(files)('the cases of %s pass', (file) => {
  const cases = path.join(examples, file);
  const { out } = ok(folder().tool('ell', ['test', cases.replace(/test$/, 'ell'), cases]));
  expect(out).toMatch(/: [1-9]\d* passed\n$/);
});
