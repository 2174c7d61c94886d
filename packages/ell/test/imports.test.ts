import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folder, ok, root } from '../../../test/kit/index.js';

function project(base = 'TOKEN n /[0-9]/ RULE\nt : n { use(); } .') {
  const place = folder({ 'g.ell': "TOKEN %import 'lib/base.ell' RULE s : t { use(); } ." });
  fs.mkdirSync(path.join(place.dir, 'lib'));
  place.write('lib/base.ell', base);
  return place;
}

test('source maps and #line name the file that the code is from', () => {
  const place = project();
  ok(place.tool('ell', ['--js', '-g', '-o', 'out', 'g.ell']));
  expect(JSON.parse(place.read('out/Parser.js.map')).sources.toSorted()).toEqual([
    '../g.ell',
    '../lib/base.ell',
  ]);
  ok(place.tool('ell', ['-c', '-g', 'g.ell']));
  expect(place.read('Parser.c')).toContain('#line 2 "lib/base.ell"');
});

test('a cycle is found through a symbolic link, and a folder is refused', () => {
  const place = project("TOKEN %import 'same.ell'");
  fs.symlinkSync('../g.ell', path.join(place.dir, 'lib/same.ell'));
  expect(place.tool('ell', ['check', 'g.ell']).err).toMatch(/^lib\/base.ell:1:15: error: .*cycle/);
  place.write('lib/base.ell', "TOKEN %import '../lib'");
  expect(place.tool('ell', ['check', 'g.ell']).err).toMatch(/not a regular file/);
});

test('-w watches imports, also one that is still missing', async () => {
  const place = project("TOKEN %import 'late.ell'");
  const command = path.join(root, 'packages/ell/bin/ell.js');
  const child = spawn(process.execPath, [command, '-w', 'g.ell'], { cwd: place.dir });
  onTestFinished(() => void child.kill());
  let said = '';
  child.stderr.on('data', (chunk) => (said += chunk));
  const patiently = { timeout: 30_000, interval: 200 };
  await vi.waitFor(() => expect(said).toContain('wrote nothing'), patiently);
  await vi.waitFor(() => {
    place.write('lib/late.ell', 'TOKEN n /[0-9]/ RULE t : n .');
    expect(said).toContain('wrote Parser.ts');
  }, patiently);
});
