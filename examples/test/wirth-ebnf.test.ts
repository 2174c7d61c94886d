import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { folder, ok, projectFile, root } from '../../test/kit/index.js';

const file = (name) => projectFile(`examples/wirth-ebnf/${name}`);
const names = ['reader.ell', 'translate.ts', 'main.ts', 'sample.txt'];
const place = folder(Object.fromEntries(names.map((name) => [name, file(name)])));
const judge = (input) => place.node(['main.js'], input);
const verdicts = ({ out }) => out.match(/^\w+/gm);

beforeAll(() => {
  fs.symlinkSync(path.join(root, 'examples/node_modules'), place.at('node_modules'));
  ok(place.tool('ell', ['reader.ell', '-o', 'build']));
  const [entry, outfile] = [place.at('main.ts'), place.at('main.js')];
  buildSync({ entryPoints: [entry], outfile, bundle: true, format: 'esm', packages: 'external' });
});

test('the tool and its reader pass the strict type check', () => {
  const types = ['--typeRoots', path.join(root, 'node_modules/@types'), '--types', 'node'];
  ok(place.typeCheck(...types, 'main.ts'));
});

test('the sample gets the verdicts that the README shows', () => {
  const result = ok(place.node(['main.js', 'sample.txt']));
  expect(verdicts(result)).toEqual(['CORRECT', 'CORRECT', 'INCORRECT', 'INCORRECT']);
  expect(file('README.md')).toContain(result.out);
});

test('the start symbol need not be the first, and any character can be a terminal', () => {
  const result = ok(
    judge(`A = ' [ " ] .\r\nB = \\ A { .\r\n$ B\r\n\\'""{.\r\n\r\n'.\r\n\\'{\r\n\\'?{.`),
  );
  expect(verdicts(result)).toEqual(['CORRECT', 'INCORRECT', 'INCORRECT', 'INCORRECT']);
});

test.each([
  ['a syntax error', 'A = X.\nB = [Y.\n$A\n', /:2:7: error: missing '\]'/],
  ['an undefined name', 'A = X [C].\n$A\nX.', /:1:8: error: C has no production/],
  ['left recursion', 'A = X.\nB = Y, B Z.\n$B\nY.', /:2:8: error: B is left-recursive/],
  ['a conflict', 'A = X Y, X Z.\n$A\nXZ.', /:1:10: error: this alternative of A is never taken/],
  ['an empty input', '', /:1:1: error: /],
])('%s is reported at its place, and nothing is judged', (_, input, message) => {
  expect(judge(input)).toEqual({ status: 1, out: '', err: expect.stringMatching(message) });
});
