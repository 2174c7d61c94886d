import { expect, test } from 'vitest';
import { compile } from '../src/index.js';
import { output, source } from './support.js';

const diagnosticsOf = (text, options) => compile(source(text), options).diagnostics;
const messages = (text, options) => diagnosticsOf(text, options).map(({ message }) => message);

test.each([
  ['procedure p(); write 1; begin call p(); call p end.', [1, 1]],
  ['PROGRAM demo; write 1.', [1]],
  ['program demo(input, output); write 1.', [1]],
  ['var program; begin program := 2; write program end.', [2]],
  ['begin write 1 end', [1]],
  ['write 1 + 2 { done }', [3]],
  ['begin writeln(1, 2); writeln; writeln(); WriteLn 3; writeln end.', [1, 2, 3]],
  ['var i; for i := 1 to 3 do write i.', [1, 2, 3]],
  ['var i; for i := 2 downto 0 do write i.', [2, 1, 0]],
  ['var i; for i := 2 to 1 do write i.', []],
  ['var i, n; begin n := 2; for i := 1 to n do begin n := 9; write i end end.', [1, 2]],
  ['var i; begin i := 2; for i := 1 to i do write i end.', [1, 2]],
  ['var i, j; for i := 1 to 2 do for j := i to 2 do write 10 * i + j.', [11, 12, 22]],
  ['var for, to; begin for := 1; to := for + 1; write to end.', [2]],
  ['# one\nvar x; \n  # two\nbegin x := 1\n# three\n; write x end.\n# four', [1]],
  ['if 1\n # 2 then write 3.', [3]],
  ['if (1\n # one\n) +\n # two\n 1 = 2\n # three\n then write 3.', [3]],
])('%j', (text, expected) => {
  expect(messages(text)).toEqual([]);
  expect(output(text)).toEqual(expected);
});

test('a for loop keeps its bounds through recursion and in translated code', () => {
  const text = `var depth, sum;
    procedure p; var i;
    for i := 1 to 10 do
      if depth = 3 then sum := sum + i else begin depth := depth + 1; call p; depth := depth - 1 end;
    begin call p; write sum end.`;
  expect(output(text)).toEqual([55000]);
});

test.each([
  'procedure p(); ; .',
  'program p; .',
  'begin end',
  'var i; for i := 1 to 2 do .',
  '# comment\n.',
])('strict PL/0 refuses %j', (text) => expect(messages(text, { strict: true })).not.toEqual([]));

test.each(['var x;', 'begin write 1', 'if 1 = 1 then', 'procedure p; begin end', 'write (1'])(
  '%j is incomplete',
  (text) => expect(messages(text)).toEqual(['program incomplete']),
);

test.each([
  ['var a[3], i; begin a[0] := 1; i := a[0] end.', ['arrays']],
  ['var a: array[1..3] of integer; a[1] := 2.', ['arrays']],
  ['var a(3); a(1) := 2.', ['arrays']],
  ['begin write(\'the end.\'); write("a[1]") end.', ['strings']],
  ['var x: integer; y: real; x := 1.', ['types']],
  ['type t = integer; var x: t; x := 1.', ['types']],
  ['procedure p(a: integer; b: integer); write a + b; call p(1, 2).', ['parameters']],
  ['function f(a: integer); f := a; write f(1).', ['functions']],
  ["var a[2]; procedure p(x); write 'x'; call p(a[0]).", ['arrays', 'parameters', 'strings']],
])('%j has one error for each feature', (text, features) => {
  expect(messages(text)).toEqual(features.map((feature) => `PL/0 has no ${feature}`));
});

test('a name is suggested only if it is close', () => {
  const hint = (text) => diagnosticsOf(text, { strict: true })[0].hint;
  expect(hint('var i; i := to.')).toBeUndefined();
  expect(hint('var i; i := j.')).toBeUndefined();
  expect(hint('var sum; sum := smu.')).toBe("did you mean 'sum'?");
});

test('a quote is shown between other quotes', () => {
  expect(diagnosticsOf("write '.")[0].hint).toBe(`"'" is not a symbol of PL/0`);
});
