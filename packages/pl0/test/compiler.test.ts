import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileWithListing } from '../src/compiler/listing.js';
import { compile, formatCode } from '../src/index.js';
import { programs, programText } from './programs.js';
import { codeOf, output, source } from './support.js';

const strict = { strict: true };
const diagnostics = (text, options) => compile(source(text), options).diagnostics;
const marks = (text, options) =>
  diagnostics(text, options)
    .map(
      ({ number, severity, message, excerpt }) =>
        `${number ?? (severity === 'warning' ? severity : message)}@${excerpt.marked}`,
    )
    .join(' ');

test("emits the book's code, where a call of an enclosing procedure goes to its jump", () => {
  const text = `const k = 2; var x;
    procedure outer; procedure inner; call outer; if odd x then call inner;
    while x < k do begin x := -x + 1; call outer end.`;
  expect(formatCode(codeOf(text)).trim().split('\n').join(', ')).toBe(
    '0 JMP 0 12, 1 JMP 0 6, 2 JMP 0 3, 3 INT 0 3, 4 CAL 2 1, 5 OPR 0 0, ' +
      '6 INT 0 3, 7 LOD 1 3, 8 OPR 0 6, 9 JPC 0 11, 10 CAL 0 3, 11 OPR 0 0, ' +
      '12 INT 0 4, 13 LOD 0 3, 14 LIT 0 2, 15 OPR 0 10, 16 JPC 0 24, 17 LOD 0 3, 18 OPR 0 1, ' +
      '19 LIT 0 1, 20 OPR 0 2, 21 STO 0 3, 22 CAL 0 6, 23 JMP 0 13, 24 OPR 0 0',
  );
});

describe('errors, as number@symbol', () => {
  test.each([
    ['const a := 1; begin end.', '1@:='],
    ['const a = , b = 1; begin end.', '2@,'],
    ['const a, b = 1; begin end.', '3@,'],
    ['var a, ; begin end.', '4@;'],
    ['var a b; begin b := a end.', '5@b'],
    ['var a; b, c; begin b := c end.', '5@b'],
    ['const a = 1; b = 2; begin end.', '5@b'],
    ['procedure p; begin end; 1 begin end.', '6@1'],
    ['var a; const b = 1; begin a := b end.', '7@const'],
    ['begin end end.', '8@end'],
    ['begin end begin end.', '9@begin'],
    ['var a; begin a := 1 if a = 1 then end.', '10@if'],
    ['var a; b := c.', '11@b 11@c'],
    ['procedure p; var a; ; a := 1.', '11@a'],
    ['const a = 1; begin a := 2; ?a end.', '12@a 12@a'],
    ['var a; begin a = 1 end.', '13@= 24@='],
    ['call .', '14@.'],
    ['var a; call a.', '15@a'],
    ['if 1 = 1 begin end.', '16@begin'],
    ['begin begin end.', '17@.'],
    ['while 1 = 1 begin end.', '18@begin'],
    ['if 1 = 1 do .', '16@do 19@do'],
    ['if 1 then.', '20@then'],
    ['procedure p; ; !p.', '21@p'],
    ['var a; a := (1.', '22@.'],
    ['var a; a := 2 (b).', '23@( 11@b'],
    ['var a; a := 1 * .', '24@.'],
    ['repeat !1 .', '25@.'],
    ['read().', '26@)'],
    ['!123456789012345.', '30@123456789012345'],
    ['var a; begin a := 1', 'program incomplete@'],
    ['', 'program incomplete@'],
    ['begin { end.', 'program incomplete@{ end.'],
    ['var ab, AB; Ab := 1.', '11@Ab'],
    ['procedure p; var Ab; ; ab := 1.', '11@ab'],
    ['begin read := 1; until := 2 end.', '11@read 11@until'],
    // Once there is an error, a name after the declarations is taken as the book takes it.
    ['var a b; a := 1; begin end.', '5@b warning@a 5@:= 7@:='],
  ])('%s', (text, expected) => {
    expect(marks(text)).toBe(expected);
    expect(compile(source(text)).code).toEqual([]);
  });

  test.each([
    ['const a = 2047, b = 2048; var x; begin x := 2048 end.', '30@2048 30@2048'],
    [`${'procedure p;'.repeat(3)}${';'.repeat(3)}.`, ''],
    [`${'procedure p;'.repeat(4)}begin end${';begin end'.repeat(4)}.`, '32@begin'],
    ['var a; BEGIN A := 1 END.', '11@A'],
    ['if 1 = 1 then begin end else begin end.', '19@else 9@begin'],
    ['begin write := 1 end.', '11@write'],
  ])('strict: %s', (text, expected) => expect(marks(text, strict)).toBe(expected));

  test('hints name the likely cause', () => {
    expect(diagnostics('var total; totl := 1.')[0].hint).toBe("did you mean 'total'?");
    expect(diagnostics('var ab, AB; Ab := 1.')[0].hint).toBe("did you mean 'ab' or 'AB'?");
    expect(diagnostics('procedure p; var total; ; totl := 1.')[0].hint).toBeUndefined();
    expect(diagnostics('!1 % 2.')[0].hint).toMatch(/'%' is not a symbol/);
    expect(diagnostics('begin if 1 = 1 then !1; else !2 end.')[0].hint).toMatch(/no ';'/);
  });
});

describe('accepts', () => {
  test.each([
    ['.', []],
    ['var x; procedure p; procedure q; ; ; .', []],
    ['var x; procedure p; const c = 4; x := c; begin call p; !x end.', [4]],
    ['var x; write x.', [0]],
    ['!99999999999999.', [99999999999999]],
    ['begin write(1, 2); write (1 + 2) * 3 - 4; !(5); WRITE -6 end.', [1, 2, 5, 5, -6]],
    ['if 1 = 1 then if 1 = 2 then !1 else !2.', [2]],
    ['var i; repeat i := i + 1; !i; until i = 2.', [1, 2]],
    ['const K = 2; var k, Other; begin k := 5; OTHER := 1; !k * K + other end.', [11]],
    ['const a = 1; procedure p; const A = 2; write(a, A); begin call P; !A end.', [1, 2, 1]],
    ['const until = 3; var read, else; begin READ := until; else := read; !else end.', [3]],
    ['procedure p; var write; write := 1; write 2.', [2]],
    ['var Write; begin write := 3; write(Write, -write); write write end.', [3, -3, 3]],
    ['var Else, Until; repeat if else = 0 then until := 1 else until := 2 until until = 1.', []],
    ['procedure Repeat; !1; repeat call repeat until 1 = 1.', [1]],
    ['var Ab; procedure p; var Ab; ; !ab.', [0]],
    ['procedure repeat; !1; call repeat.', [1]],
  ])('%s', (text, expected) => expect(output(text)).toEqual(expected));

  test('each form of input', () => {
    const text = 'var a, b, c, d; begin ?a; read b; read(c, d); write(d, c, b, a) end.';
    expect(output(text, [1, '-2', '+3', '-0'])).toEqual([0, 3, -2, 1]);
  });

  test('a name declared twice, and text after the end, with warnings', () => {
    const text = 'const a = 1, a = 2; procedure p; var a; ; !a. more';
    expect(marks(text)).toBe('warning@a warning@more');
    expect(output(text)).toEqual([2]);
    expect(marks('!1. { the end }')).toBe('');
  });

  test('programs of 1976 with the same code, strict or not', () => {
    const property = fc.property(programs({ modern: false }).map(programText), (text) => {
      expect(codeOf(text, strict)).toEqual(codeOf(text));
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });
});

describe('no input breaks it:', () => {
  test.each([
    ['parentheses', (n) => `!${'1+1*('.repeat(n)}1${')'.repeat(n)}.`],
    ['statements', (n) => `${'begin '.repeat(n)}${' end'.repeat(n)}.`],
    ['alternatives', (n) => `${'if 1 = 2 then else '.repeat(n)}.`],
    ['procedures', (n) => `${'procedure p;'.repeat(n)}${';'.repeat(n)}.`],
  ])('nested %s', (_, nested) => {
    expect(diagnostics(nested(1000))).toEqual([]);
    expect(diagnostics(nested(50_000))).toMatchObject([{ number: 32, line: 1 }]);
  });

  test('a flood of errors or warnings', () => {
    const errors = diagnostics(`begin ${'x := 1;'.repeat(500)} end.`);
    expect(errors).toHaveLength(101);
    expect(errors.at(-1).message).toBe('stopped after 100 errors');
    expect(diagnostics(`var ${'x,'.repeat(500)}x;.`)).toHaveLength(100);
  });

  test('a text that is too long', () => {
    expect(diagnostics('\n'.repeat(16_000_001))).toMatchObject([{ message: 'program too long' }]);
  });

  test('damaged programs get either code or an error, and a listing', () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 4 });
    const property = fc.property(
      programs({ modern: true }),
      edits,
      fc.boolean(),
      (program, pairs, strict) => {
        const words = [...programText(program).split(/\b/), '', '$', '{', '\r'];
        for (const [to, from] of pairs) words[to % words.length] = words[from % words.length];
        const { code, diagnostics, listing } = compileWithListing(source(words.join('')), {
          strict,
        });
        const errors = diagnostics.filter(({ severity }) => severity === 'error');
        expect(code.length === 0).toBe(errors.length > 0);
        expect(listing.match(/^ \*{4} /gm) ?? []).toHaveLength(errors.length);
      },
    );
    fc.assert(property, { seed: 2, numRuns: 400 });
  });
});

describe('the listing', () => {
  const listing = (text) => compileWithListing(source(text)).listing.split('\n').slice(0, -1);

  test("has each line after its address, errors beneath it, and each block's code", () => {
    expect(listing('var x;\r\n\r\nprocedure p;\n\tx := y;\ncall p.\n')).toEqual([
      '    0 var x;',
      '    1',
      '    1 procedure p;',
      '    1 \tx := y;',
      ' **** \t     ^11',
      '         2  INT  0    3',
      '         3  STO  1    3',
      '         4  OPR  0    0',
      '    5 call p.',
      '         5  INT  0    4',
      '         6  CAL  0    2',
      '         7  OPR  0    0',
    ]);
  });

  test('gives the column of a mark that would be far out of sight', () => {
    expect(listing(`${' '.repeat(2000)}!x.`)[1]).toBe(' **** column 2002: ^11');
  });

  test('keeps a mark with its line when the error is found later, and tells of an early end', () => {
    expect(listing('var x; y;\nbegin')).toEqual([
      '    0 var x; y;',
      ' ****        ^5',
      '    1 begin',
      ' **** program incomplete',
    ]);
  });
});
