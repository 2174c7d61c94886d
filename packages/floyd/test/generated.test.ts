import { describe, expect, test } from 'vitest';
import { folder, projectFile } from '../../../test/kit/index.js';
import { generate } from '../src/index.js';
import { parserOf, scriptOf, source, spaced } from './kit.js';

const NUMBER = 'n /\\d+/';
const CALCULATOR = `GLOBAL { export const log: string[] = []; }
BEGIN { log.push('begin'); }
CLOSE { log.push('close'); }
TOKEN ${NUMBER} %skip /\\s+/
START e, f
RULE
e<number> : e '-' t { e0 = e1 - t1; log.push('-'); } | t { e0 = t1; } .
t<number> : t '/' f { t0 = t1 / f1; } | f { t0 = f1; } .
f<number> : n { f0 = Number(n1.text); } | '(' e ')' { f0 = e1; }
          | '!' { throw new Error('from an action'); }
          | '#' n { f0 = parse(n1.text + '-1').value!; } .`;

const CONDITIONS = `GLOBAL { const types = new Set(['int']); }
TOKEN name /[a-z]+/ ${NUMBER} %skip /\\s+/
RULE
all<string[]> : all item ';' { all0 = [...all1, item1]; } | { all0 = []; } .
item<string> : type '*' name { item0 = 'pointer'; }
             | variable '*' name { item0 = 'product'; }
             | name '+' { item0 = 'increment'; }
             | big { item0 = 'big'; } | small { item0 = 'small'; }
             | '=' n %test { n1.text !== '0' } { item0 = 'equal'; } .
variable : name .
type : name %test { types.has(name1.text) } .
big : n %test { Number(n1.text) > 9 } .
small : n %check { Number(n1.text) > 0 } .`;

const USER_SCANNER = `EXPORT { export interface tScanAttribute extends TokenPosition { value: number } }
TOKEN n = 10 '+' = 20 '!' = 30 '?' = 40
RULE
s<number[]> : a '+' n '!' { s0 = [a1, n1.value]; } | b '+' n '?' { s0 = [-b1, n1.value]; } .
a<number> : n { a0 = n1.value; } .
b<number> : n { b0 = n1.value; } .`;

const RECORDS = `LOCAL { const twice = (x: number) => 2 * x; }
TOKEN ${NUMBER} w /[a-z]+/ %skip /\\s+/
RULE
s : LOCAL { const tag = 's'; } '(' p q ')' { s0.all = [tag, p1.value, q1]; }
  | '(' w { s0.word = w1; } .
p : n { p0.value = twice(Number(n1.text)); } .
q : .`;

describe('attributes', async () => {
  const { parse, close, log, tokenName } = await parserOf(CALCULATOR);

  test('left recursion associates to the left', () => {
    expect(parse('20 - 8 / 2 / 2 - (3 - 1)')).toEqual({ value: 16, errors: [] });
    expect(tokenName.slice(0, 3)).toEqual(['<EOF>', 'n', "'-'"]);
  });

  test('depth has no limit', () => {
    expect(parse(`${'('.repeat(200_000)}7${')'.repeat(200_000)}`).value).toBe(7);
    expect(parse(`${'('.repeat(200_000)}7 7`).errors).toHaveLength(1);
  });

  test('no action runs after the first error', () => {
    log.length = 0;
    expect(parse('1 - 2 - - 3 - 4')).toMatchObject({ value: undefined, errors: [{ column: 9 }] });
    expect(log).toEqual(['-']);
  });

  test('another start symbol can be chosen', () => {
    expect(parse('(4 - 1)', { start: 'f' }).value).toBe(3);
    expect(parse('4 - 1', { start: 'f' }).errors).toHaveLength(1);
    expect(() => parse('4', { start: 't' })).toThrow('t is not a start symbol');
  });

  test('parse can be called from an action, and after one has thrown', () => {
    expect(() => parse('1 - !')).toThrow('from an action');
    expect(parse('9 - #5').value).toBe(5);
  });

  test('BEGIN runs again after CLOSE', () => {
    log.length = 0;
    close();
    parse('1');
    parse('2');
    expect(log).toEqual(['close', 'begin']);
  });

  test('records start empty, LOCAL is in scope, and a dummy passes its token on', async () => {
    const records = await parserOf(RECORDS);
    expect(records.parse('( 4 )').value).toEqual({ all: ['s', 8, {}] });
    expect(records.parse('(\n ab').value).toEqual({
      word: { text: 'ab', offset: 3, end: 5, line: 2, column: 2, inserted: false },
    });
  });
});

describe('semantic tests', async () => {
  const { parse } = await parserOf(CONDITIONS);
  const faults = (text) => parse(text).errors.map(({ column, message }) => `${column} ${message}`);

  test('go first, and only where the next token suits their rule', () => {
    expect(parse('int * a; b * c; int +; 10; 3; = 1;').value).toEqual(
      'pointer product increment big small equal'.split(' '),
    );
  });

  test('with no statement left, a failed test is a syntax error', () => {
    expect(faults('1; = 0; 2;')).toEqual(['4 this fails the test of item']);
  });

  test('a check reports its phrase and goes on', () => {
    expect(faults('0; 1; 0;')).toEqual([
      '1 this fails the check of small',
      '7 this fails the check of small',
    ]);
    expect(parse('0;').value).toBeUndefined();
  });

  test('after an error, tests that need actions and made-up tokens raise no more', () => {
    expect(faults('= ; int * a; b * c;')).toEqual(["3 missing n before ';'"]);
  });

  test('a test can end a left-recursive phrase, or let it go on', async () => {
    const grammar = spaced(
      `e<string> : e '-' e %test { e2 !== '0' } { e0 = '(' + e1 + '-' + e2 + ')'; }
                 | n { e0 = n1.text; } .`,
      NUMBER,
    );
    const operators = await parserOf(grammar);
    expect(operators.parse('1-2-3').value).toBe('((1-2)-3)');
    expect(operators.parse('1-0-3').value).toBe('(1-(0-3))');
    expect(operators.parse('1-0').errors).toMatchObject([{ message: 'this fails the test of e' }]);
  });
});

describe("the user's scanner", async () => {
  const { parse, tokenName } = await parserOf(USER_SCANNER);
  /** It fills one attribute object again and again, and must not be read past its end. */
  const scannerOf = (...codes) => ({
    attribute: { offset: -1, end: 0, line: 1, column: 0, value: 0 },
    getToken() {
      const offset = this.attribute.offset + 1;
      expect(offset).toBeLessThanOrEqual(codes.length);
      Object.assign(this.attribute, {
        offset,
        end: offset + 1,
        column: offset + 1,
        value: offset + 5,
      });
      return codes[offset] ?? 0;
    },
  });

  test('attributes survive three tokens of lookahead', () => {
    expect(parse(scannerOf(10, 20, 10, 30)).value).toEqual([5, 7]);
    expect(parse(scannerOf(10, 20, 10, 40)).value).toEqual([-5, 7]);
    expect(tokenName[20]).toBe("'+'");
  });

  test('an unknown code and an early end are syntax errors', () => {
    expect(parse(scannerOf(10, 20, 99, 40)).errors).toMatchObject([
      { found: '<unknown>', column: 3 },
    ]);
    expect(parse(scannerOf(10, 20)).errors).toMatchObject([{ found: '<EOF>', column: 3 }]);
  });
});

describe('code that flattening parts from its names', () => {
  const outcome = (rules) => generate(source(spaced(rules, NUMBER))).diagnostics;

  test.each([
    ['s : n { s0.sum = 0; } ( n { s0.sum += n2.text; } ) * .', 's0'],
    ['s : LOCAL { let count = 0; } ( n { count++; } ) * .', 'count'],
    ['s : { const all = []; } n { s0.all = all; } .', 'all'],
  ])('%s makes a recogniser', (rules, name) => {
    const message = expect.stringMatching(`uses ${name}, .* only recognises`);
    expect(outcome(rules)).toMatchObject([{ severity: 'warning', message }]);
  });

  test('is an error if the language depends on code', () => {
    expect(outcome("s : n ( ',' %test { n1.text } ) * .")).toMatchObject([{ severity: 'error' }]);
  });

  test('keys, parameters and variables that look like designators are left alone', () => {
    const action = 'const n2 = [n1].map((n3) => ({ s0: n3 })); console.log(n2);';
    expect(outcome(`s : s_1 . s_1 : n { ${action} } .`)).toEqual([]);
  });

  test.each([
    '[n1].map(function (n2) { return n2; });',
    '[n1].map((n2): unknown => n2);',
    'try { f(n1); } catch (n2) { f(n2); }',
  ])('so is the parameter in %s', (action) => {
    expect(outcome(`s : n [ ',' ] { ${action} } .`)).toEqual([]);
  });

  test('a designator that changes its meaning gets a warning', () => {
    expect(outcome('s : n ( n { console.log(n1); } ) .')).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('away from n1') },
    ]);
  });
});

test.each(['%test { }', '%check { /* later */ }', '%test { n1; }', '%check { return n1 }'])(
  '%s is refused',
  (condition) => {
    const { files, diagnostics } = generate(source(spaced(`s : n ${condition} .`, NUMBER)));
    expect(files).toEqual([]);
    expect(diagnostics).toMatchObject([
      { column: 7, message: expect.stringMatching(/needs an expression/) },
    ]);
  },
);

test('tests that fail close together are each reported', async () => {
  const { parse } = await parserOf(
    spaced("s : ( p ';' ) * . p : n %test { n1.text > 0 } .", NUMBER),
  );
  expect(parse('0; 0; 0;').errors.map(({ column }) => column)).toEqual([1, 4, 7]);
});

test('GLOBAL may declare the names of standard classes', async () => {
  const classes = 'GLOBAL { class Array {} class Map {} class Set {} }';
  const { parse } = await parserOf(`${classes} ${spaced("s : ( n ';' ) * .", NUMBER)}`);
  expect(parse('1; ; 2; 3; 4; 5; 6; 7; 8; 9 10;').errors).toHaveLength(2);
});

test('names and literals of the grammar stay text', async () => {
  const grammar = spaced(
    "m : input '*/' class . input : '`${' | 'a\\' . class : yyParser . yyParser : \"'\" | .",
  );
  expect((await parserOf(grammar)).parse("a\\ */ '")).toEqual({ value: {}, errors: [] });
});

test('the TypeScript passes strict checks, which cover the actions', () => {
  const grammars = {
    CALCULATOR,
    CONDITIONS,
    USER_SCANNER,
    RECORDS,
    bare: 'TOKEN RULE s : .',
    json: projectFile('examples/json/json.ell'),
    wrong: spaced("s<number> : 'x' { s0 = 'text'; } ."),
  };
  const files = Object.entries(grammars).map(([name, text]) => [
    `${name}.ts`,
    scriptOf(text, 'typescript'),
  ]);
  const place = folder(Object.fromEntries(files));
  const { out } = place.typeCheck(...files.map(([name]) => name));
  expect(out).toMatch(/^wrong\.ts\S+ error TS2322: Type 'string' is not assignable.*\n$/);
});
