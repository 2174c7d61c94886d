import { expect, test } from 'vitest';
import { evaluate } from '../../../test/kit/index.js';
import { generate } from '../src/index.js';
import { errorsOf, scriptOf, source, spaced } from './kit.js';

const PROGRAM = `GLOBAL { export const seen: string[] = []; }\n${spaced(
  `list : statement | list ';' statement .
   statement : name ':=' sum { seen.push(name1.text); } | 'while' sum 'do' list 'end' .
   sum : sum '+' term | term .
   term : name | string | '(' sum ')' | name '(' sum ')' .`,
  'name /[a-z]+/ string /"[^"\\n]*"/',
)}`;
const parser = evaluate(scriptOf(PROGRAM));

test.each([
  [
    'whle a do b := c end',
    "'whle' is not known here; did you mean 'while'?",
    'while a do b := c end',
  ],
  ['a := f(b + c; d := e', "missing ')' to close the '(' on line 1", 'a := f(b + c); d := e'],
  [
    'while a do\n  while b do\n    c := d;\n  e := f\nend',
    "missing 'end' to close the 'while' on line 2",
    'while a do\n  while b do\n    c := d end;\n  e := f\nend',
  ],
  ['a := "b c; d := e f\n; g := h', 'this string is not closed', 'a := "b c; d := e f"\n; g := h'],
  ['a := b\nc := d', "missing ';' after name", 'a := b;\nc := d'],
  ['a := b ? + c', "unexpected '?'", 'a := b  + c'],
])('%j is one error', async (text, message, mended) => {
  const { parse, applyEdits } = await parser;
  const { value, errors } = parse(text);
  expect([value, errors.map((error) => error.message)]).toEqual([undefined, [message]]);
  expect(applyEdits(text, errors)).toBe(mended);
  expect(errorsOf(PROGRAM, text)).toEqual(errors);
});

test('actions run once, and none after the error', async () => {
  const { parse, seen } = await parser;
  seen.length = 0;
  parse('a := b; c := ; d := e');
  expect(seen).toEqual(['a']);
});

test('deep nesting is finished without recursion, and maxErrors holds', async () => {
  const { parse } = await parser;
  expect(parse(`a := ${'('.repeat(20_000)}b`).errors).toHaveLength(1);
  const text = `a := b${' + + c + c + c + c + c + c + c + c'.repeat(5)}`;
  expect(parse(text, { maxErrors: 2 }).errors.at(-1).message).toBe(
    'too many errors: the limit is 2',
  );
});

test('a trace follows the repaired tokens to the end', () => {
  const steps = [];
  errorsOf(PROGRAM, 'a := (b', { trace: ({ statement }) => steps.push(statement) });
  expect(steps.at(-1)).toMatch(/success exit/);
});

test('where the search cannot work, asking for it gets a warning', () => {
  const { files, diagnostics } = generate(source('TOKEN a RULE s : a .'), { recovery: 'search' });
  expect(diagnostics.map(({ code }) => code)).toEqual(['search-unavailable']);
  expect(files[0].text).not.toContain('yyRepairer');
});
