import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folder, ok, root, testWith } from '../../../test/kit/index.js';

const entry = pathToFileURL(path.join(root, 'packages/core/dist/node/index.js'));
const program = (waiting) => `
import fs from 'node:fs';
import { withProgress } from '${entry}';
console.log(withProgress('tool', ['first', 'second'], (nextStep) => {
  nextStep();
  while (${waiting}) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
  return 'result';
}));`;

/** What a terminal gets. `script` copies it to the file `screen` as it comes. */
function onTerminal(waiting) {
  const place = folder({ 'main.js': program(waiting) });
  const command = `"${process.execPath}" main.js`;
  return ok(place.run('script', ['-qefc', command, 'screen'], '', { TERM: 'xterm' })).out;
}

testWith('script')('a terminal shows the step of a long run, and has it erased', () => {
  const screen = onTerminal("!fs.readFileSync('screen', 'utf8').includes(' s)')");
  expect(screen).toMatch(/tool: second \(step 2 of 2, \d+ s\)/);
  expect(screen.split('\r\x1b[K').at(-1)).toBe('result\r\n');
});

testWith('script')('a short run shows nothing', () => {
  expect(onTerminal('false')).toBe('result\r\n');
});

test('a pipe gets no progress', () => {
  const { out, err } = folder({ 'main.js': program('performance.now() < 2300') }).node(['main.js']);
  expect([out, err]).toEqual(['result\n', '']);
});
