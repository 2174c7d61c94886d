import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { commandPath, folder, ok } from '../../../test/kit/index.js';

const pl0 = (text, flags = [], input) =>
  folder({ 'a b.pl0': text }).tool('pl0', [...flags, 'a b.pl0'], input);

test('prints what is stored if the program writes nothing, or with --trace', () => {
  expect(ok(folder().tool('pl0', [], 'var x; x := 1.')).out).toBe('1\n');
  expect(ok(pl0('var x; begin x := 1; !2 end.')).out).toBe('2\n');
  expect(ok(pl0('var x; begin x := 1; !2 end.', ['--trace'])).out).toBe('1\n2\n');
});

test('--code and --listing do not run the program, and a faulty one is still listed', () => {
  expect(ok(pl0('!5.', ['--code'])).out).toBe(
    '0 JMP 0 1\n1 INT 0 3\n2 LIT 0 5\n3 OPR 0 14\n4 OPR 0 0\n',
  );
  const { status, out, err } = pl0('var x; x := 5000.', ['--listing', '--strict']);
  expect(status).toBe(1);
  expect(out).toMatch(/^ {4}0 var x; x := 5000\.\n \*{4} +\^30\n/);
  expect(err).toMatch(/^a b\.pl0:1:13: error 30: /);
});

test('output comes before a run-time error, which names its line', () => {
  const { status, out, err } = pl0('begin !1;\nwhile 1 = 1 do end.', ['--max-steps', '100']);
  expect([status, out]).toEqual([1, '1\n']);
  expect(err).toMatch(/^a b\.pl0:2:\d+: error: too many steps/);
});

test('reads input of any length, in UTF-8 or UTF-16', () => {
  const sum = 'var x, s; begin repeat ?x; s := s + x until x = 0; !s end.';
  expect(ok(pl0(sum, [], `\uFEFF${'123456\r\n'.repeat(20_000)} 0`)).out).toBe('2469120000\n');
  expect(ok(pl0(sum, [], Buffer.from('\uFEFF5 -7 0', 'utf16le'))).out).toBe('-2\n');
});

test('answers each input before it waits for the next, and ends when its reader goes', async () => {
  const place = folder({ 'p.pl0': 'var x; begin !1; ?x; !x + 1; ?x; while 1 = 1 do !x end.' });
  const child = spawn(process.execPath, [commandPath('pl0'), place.at('p.pl0')]);
  const next = async () => String((await once(child.stdout, 'data'))[0]);
  expect(await next()).toBe('1\n');
  child.stdin.write('41\n');
  expect(await next()).toBe('42\n');
  child.stdout.destroy();
  child.stdin.end('0');
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('runs where code cannot be made from text', () => {
  const place = folder({ 'p.pl0': 'var i; begin while i < 5000 do i := i + 1; !i end.' });
  const flag = '--disallow-code-generation-from-strings';
  expect(ok(place.node([flag, commandPath('pl0'), 'p.pl0'])).out).toBe('5000\n');
});

test('wrong usage exits with 2', () => {
  expect(pl0('.', ['--stack', '0']).status).toBe(2);
  expect(pl0('.', ['--code', '--trace']).status).toBe(2);
});
