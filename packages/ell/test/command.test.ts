import { spawn } from 'node:child_process';
import { expect, test, vi } from 'vitest';
import { commandPath, folder, ok } from '../../../test/kit/index.js';
import { SUMS, words } from './helpers.js';

const CLASSIC = 'TOKEN a RULE s : a .';

test.each([
  ['', SUMS, 'Parser.ts'],
  ['--js -pg', SUMS, 'Errors.js Parser.d.ts Parser.js Parser.js.map ParserDrv.js'],
  ['-e', SUMS, 'Errors.ts Parser.ts'],
  ['-mc', SUMS, 'Errors.c Errors.h Parser.c Parser.h Position.h Scanner.c Scanner.h'],
  ['-cd', SUMS, 'Parser.h Scanner.h'],
  ['-cief -l/nowhere', CLASSIC, 'Errors.c Errors.h Parser.c Position.h'],
  ['-dipjfT_', 'TOKEN RULE s : a .', 'Parser.md Parser.mi ParserDrv.mi'],
])('ell %s writes its files from standard input', (flags, grammar, files) => {
  const place = folder();
  ok(place.tool('ell', flags.split(' ').filter(Boolean), grammar));
  expect(place.list().join(' ')).toBe(files);
});

test.each([
  ['-m --recovery search', CLASSIC, /search recovery needs/],
  ['--recovery search', CLASSIC, /needs a generated scanner/],
  ['-m --tree', CLASSIC, /syntax tree needs/],
  ['-f1x', SUMS, /prefix 1x/],
  ['-w', SUMS, /needs a grammar file/],
  ['parse', SUMS, /cannot both be standard input/],
])('ell %s is wrong usage', (flags, grammar, message) => {
  const place = folder();
  expect(place.tool('ell', flags.split(' '), grammar)).toMatchObject({
    status: 2,
    err: expect.stringMatching(message),
  });
  expect(place.list()).toEqual([]);
});

test("only a Makefile's -d and -i replace a parser that ell did not write", () => {
  const mine = { 'Parser.mi': 'mine', 'Errors.def': 'mine', 'Position.md': 'mine' };
  const place = folder({ 'g.ell': CLASSIC, ...mine });
  expect(place.tool('ell', ['-m', 'g.ell']).status).toBe(2);
  expect(place.list()).toEqual(['Errors.def', 'Parser.mi', 'Position.md', 'g.ell']);
  ok(place.tool('ell', ['-ie', 'g.ell']));
  expect(Object.keys(mine).map((name) => place.read(name) === 'mine')).toEqual([false, true, true]);
  expect(place.list()).not.toContain('Errors.md');
});

test('a note says what scanner to supply, until the folder has one', () => {
  const place = folder({ 'g.ell': `SCANNER S ${CLASSIC}` });
  expect(ok(place.tool('ell', ['-c', '-o', 'out', 'g.ell'])).err).toMatch(
    /note: .*S\.h[^]*S_GetToken/,
  );
  place.write('out/S.h', '');
  expect(ok(place.tool('ell', ['-c', '-o', 'out', 'g.ell'])).err).toBe('');
});

test('-w generates again on each change, and survives a faulty grammar', async () => {
  const place = folder({ 'g.ell': words('', "s : 'first' .") });
  const child = spawn(process.execPath, [commandPath('ell'), '-w', 'g.ell'], { cwd: place.dir });
  let messages = '';
  child.stderr.on('data', (chunk) => (messages += chunk));
  const rounds = (count) =>
    vi.waitFor(
      () => expect(messages.match(/watching/g)?.length).toBeGreaterThanOrEqual(count),
      60_000,
    );
  try {
    await rounds(1);
    place.write('g.ell', 'TOKEN RULE s : (');
    await rounds(2);
    expect(place.read('Parser.ts')).toContain('first');
    place.write('g.ell', words('', "s : 'second' ."));
    await vi.waitFor(() => expect(place.read('Parser.ts')).toContain('second'), 60_000);
  } finally {
    child.kill();
  }
});

test('ell check --json gives diagnostics as data', () => {
  const { status, out } = folder().tool('ell', ['check', '--json'], 'TOKEN RULE\ns : t .');
  expect([status, JSON.parse(out)]).toMatchObject([1, [{ severity: 'error', line: 2, column: 5 }]]);
});

test('ell parse prints the steps, the tree and the errors', () => {
  const place = folder({ 'g.ell': "TOKEN n RULE s : '(' t ')' . t : n ." });
  const { status, out, err } = place.tool('ell', ['parse', '-j', '--trace', 'g.ell'], '( n');
  expect([status, err]).toEqual([
    1,
    expect.stringMatching(/^<stdin>:1:4: error: missing '\)' to close the '\(' on line 1/),
  ]);
  expect(out).toBe(`1:1     enter s
1:1       take '('
1:3       enter t
1:3         take n
1:4       leave t
1:4       insert ')'
1:4     leave s
s
  '('
  t
    n "n"
  ')' (inserted)
`);
});

test('ell parse prints a tree of any depth', () => {
  const place = folder({ 'g.ell': words('%leftrec', "l : l 'x' | .") });
  const input = 'x'.repeat(20_000);
  expect(JSON.parse(ok(place.tool('ell', ['parse', '--json', 'g.ell'], input)).out).tree.end).toBe(
    20_000,
  );
  expect(ok(place.tool('ell', ['parse', 'g.ell'], input)).out).toContain('[20000] l\n');
});

test('a trace has every node, also those of a last call that runs as a loop', () => {
  const place = folder({ 'g.ell': words('', "l : 'x' l | .") });
  const { out } = ok(place.tool('ell', ['parse', '--trace', 'g.ell'], 'xx'));
  expect(out.match(/enter|take|leave/g).join(' ')).toBe(
    'enter take enter take enter leave leave leave',
  );
});

test('an option before a subcommand counts, or is refused', () => {
  const place = folder({ 'g.ell': 'TOKEN RULE s : n .' });
  ok(place.tool('ell', ['-cj', 'check', 'g.ell']));
  expect(place.tool('ell', ['-p', 'check', 'g.ell'])).toMatchObject({
    status: 2,
    err: 'ell: error: ell check has no option -p\n',
  });
});

test('a misspelt subcommand gets a hint, unless it is a file', () => {
  const place = folder({ set: SUMS });
  expect(place.tool('ell', ['chek', 'set'])).toMatchObject({
    status: 2,
    err: 'ell: error: chek is no command or file; did you mean check?\n',
  });
  ok(place.tool('ell', ['set']));
});

test('the hint lists expected tokens whose names are only parts of words in the message', () => {
  const place = folder({ 'g.ell': "TOKEN n e ';' RULE s : n | e ." });
  const { err } = place.tool('ell', ['parse', 'g.ell'], '; n');
  expect(err).toMatch(/unexpected ';'[^]*hint: here the input can go on with n or e/);
});
