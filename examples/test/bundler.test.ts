import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ok, root } from '../../test/kit/index.js';
import { copyOf } from './example-kit.js';

function example() {
  const place = copyOf('bundler');
  fs.rmSync(place.at('duration.d.ell.ts'), { force: true });
  // One link for each package, so that Vite's caches stay in the copy.
  fs.mkdirSync(place.at('node_modules'));
  for (const name of [
    'examples/node_modules/@ellkit',
    'examples/node_modules/vite',
    'node_modules/vitest',
    'node_modules/typescript',
  ]) {
    fs.symlinkSync(path.join(root, name), place.at(`node_modules/${path.basename(name)}`));
  }
  const run = (script, ...args) =>
    place.run(process.execPath, [`node_modules/${script}`, ...args], '', { NO_COLOR: '1' });
  return { ...place, run };
}

test('the page builds with Vite, and shows a result', async () => {
  const place = example();
  ok(place.run('vite/bin/vite.js', 'build'));
  const [, script] = /src="\/(assets\/.*\.js)"/.exec(place.read('dist/index.html'));
  place.write(
    'page.js',
    `const element = { value: '1h 1s', addEventListener() {}, relList: { supports: () => true } };
     globalThis.document = { querySelector: () => element, createElement: () => element };
     await import('./dist/${script}');
     console.log(element.textContent);`,
  );
  expect(ok(place.node(['page.js'])).out).toBe('3601 seconds\n');
});

test('its tests pass in Vitest, and a failing action is shown in the grammar', () => {
  const place = example();
  expect(ok(place.run('vitest/vitest.mjs', 'run')).out).toContain('2 passed');
  place.write(
    'duration.ell',
    place.read('duration.ell').replace('unit0 = 60;', 'throw new Error();'),
  );
  expect(place.run('vitest/vitest.mjs', 'run').err).toContain('duration.ell:20:19');
});

test('Vitest says where a fault in the grammar is', () => {
  const place = example();
  place.write('duration.ell', place.read('duration.ell').replace('( unit', '( unt'));
  expect(place.run('vitest/vitest.mjs', 'run').err).toContain('duration.ell:14:7: error: unt');
});

test('tsc sees the types of the grammar before any build', () => {
  const place = example();
  ok(place.run('@ellkit/unplugin/bin/ell-types.js', 'duration.ell'));
  place.write('wrong.ts', "import { parse } from './duration.ell';\nparse('').value.trim();\n");
  expect(place.run('typescript/bin/tsc').out).toBe(
    "wrong.ts(2,17): error TS2339: Property 'trim' does not exist on type 'number'.\n",
  );
});
