import { expect, test } from 'vitest';
import { folder, ok, projectFile } from '../../../test/kit/index.js';
import { generate } from '../src/index.js';
import { filesFor, messagesFor, parserFor, SUMS, valueOf, words } from './helpers.js';

const OWN_SCANNER = `EXPORT { export interface tScanAttribute extends TokenPosition { value: number } }
TOKEN n = 700 PLUS = 4, '+' RULE
s<number[]> : { s0 = []; } ( n { s0.push(n1.value); } ) || PLUS .`;

const STARTS = `GLOBAL { let state = 0; } BEGIN { state++; } CLOSE { state *= 10; }
LOCAL { const unused = 1, other: Map<string, number> = new Map(); let step = 2, { length: size, 0: [first] } = ["ab"] as const; }
TOKEN n /\\d/ %leftrec OPER NONE '=' START count, word, e RULE
count<number> : 'x' { count0 = state * step; } .
word<{ text: string // what was read
}> : LOCAL { const mark = '!'; } n { word0 = { text: n1.text + mark }; } .
e : e '=' e | n .`;

const SHADOWS = `EXPORT { export class Map {} export class Set {} export class Array {} } ${SUMS}`;

function scannerOf(codes) {
  let at = 0;
  const attribute = {};
  return {
    attribute,
    getToken() {
      Object.assign(attribute, { offset: at, end: at + 1, line: 1, column: at + 1, value: at });
      return codes[at++] ?? 0;
    },
    errorAttribute: (code) => ({ value: -code }),
  };
}

test('a terminal has its text and position, and says if it was inserted', async () => {
  const parser = await parserFor(
    words('n /[0-9]+/', "s<object[]> : { s0 = []; } ( ',' n { s0.push(n1); } ) * ."),
  );
  const { value } = parser.parse(',\n 12 ,');
  expect(value).toEqual([
    { text: '12', offset: 3, end: 5, line: 2, column: 2, inserted: false },
    { text: expect.stringMatching(/^\d$/), offset: 7, end: 7, line: 2, column: 6, inserted: true },
  ]);
});

test('a call in a repetition gets a copy of its record', async () => {
  const parser = await parserFor(
    words(
      'n /[0-9]/',
      `s : { s0.items = []; item1.base = s0.base; } ( item { s0.items.push(item1); } ) * .
      item : n { item0.value = item0.base + Number(n1.text); } .`,
    ),
  );
  const inherited = { base: 10 };
  expect(valueOf(parser, '1 2', { inherited }).items.map(({ value }) => value)).toEqual([11, 12]);
  expect(inherited).toEqual({ base: 10 });
});

test('a scalar tParsAttribute is passed as it is', async () => {
  const rules = "s : { t1 = 1; } t * { s0 = t1; } . t : 'x' { t0 *= 2; } .";
  const parser = await parserFor(
    `EXPORT { export type tParsAttribute = number; } ${words('', rules)}`,
  );
  expect(valueOf(parser, 'xxx')).toBe(8);
});

test('LOCAL sees the designators, and starts afresh in each round of a last call', async () => {
  const parser = await parserFor(
    `EXPORT { export const seen: string[] = []; } ${words(
      'n /[0-9]/',
      's : LOCAL { let count = 0; const note = () => seen.push(n1.text + ++count); } n { note(); } s | .',
    )}`,
  );
  valueOf(parser, '4 5');
  expect(parser.seen).toEqual(['41', '51']);
});

test('START, BEGIN and CLOSE', async () => {
  const parser = await parserFor(STARTS);
  expect([
    valueOf(parser, 'x'),
    valueOf(parser, 'x'),
    parser.close(),
    valueOf(parser, 'x'),
  ]).toEqual([2, 2, undefined, 22]);
  expect(valueOf(parser, '4', { start: 'word' })).toEqual({ text: '4!' });
  expect(parser.expected('1=2', { start: 'e' })).toEqual(['<EOF>']);
  expect(() => parser.parse('x', { start: 'other' })).toThrow('other is not a start symbol');
});

test("the user's scanner supplies codes and attributes, also for inserted tokens", async () => {
  const parser = await parserFor(OWN_SCANNER, { tokenPrefix: 't_' });
  expect(valueOf(parser, scannerOf([700, 4, 700]))).toEqual([0, 2]);
  expect(parser.parse(scannerOf([700, 4])).value).toEqual([0, -700]);
  expect(parser.parse(scannerOf([700, -5, 4, 700])).errors).toMatchObject([
    { found: '<unknown>', column: 2 },
  ]);
  expect([parser.t_n, parser.t_PLUS, parser.tokenName[700], parser.tokenName[4]]).toEqual([
    700,
    4,
    'n',
    "'+'",
  ]);
});

test('grammar text stays text', async () => {
  const literals = ['*/', '`${x}`', '\\', '</script>', '//', '\u2028', '"'];
  const rules = `class : constructor __proto__ . constructor : ${literals.map((text) => `'${text}'`).join(' ')} . __proto__ : .`;
  const parser = await parserFor(`TOKEN %skip / / RULE ${rules}`, { tree: true, tokenPrefix: '' });
  const { tree, errors } = parser.parse(literals.join(' '));
  expect([errors, tree.children.map(({ rule }) => rule)]).toEqual([
    [],
    ['constructor', '__proto__'],
  ]);
});

test("the user's classes may have the names of built-in ones", async () => {
  const parser = await parserFor(SHADOWS);
  expect(parser.parse(`${'('.repeat(100)}1`).errors).toMatchObject([{ found: '<EOF>' }]);
});

test('sets of more than 32 tokens', async () => {
  const tokens = Array.from({ length: 70 }, (_, index) => `'k${index}'`);
  const every = (rest) => `( ${tokens.filter((_, index) => index % 2 === rest).join(' | ')} )`;
  for (const recovery of ['classic', 'search']) {
    const parser = await parserFor(words(tokens.join(' '), `s : ${every(0)} * ${every(1)} .`), {
      recovery,
    });
    tokens.forEach((_, index) =>
      expect(parser.parse(`k0 k${index}`).errors).toHaveLength(1 - (index % 2)),
    );
  }
});

test('a syntax error in an action is located in the grammar', () => {
  expect(messagesFor(words('', "s : 'a' { let = = 1; } ."), { target: 'javascript' })).toEqual([
    expect.stringMatching(/^error: this code is not valid TypeScript/),
  ]);
});

test.each([
  ['GLOBAL { function ☞parse() {} }', '', /will not load: .* also declares parse/],
  ['GLOBAL { const ☞globalThis = 3; }', '', /hides the global object/],
  ['', 'const a: number = 1; let ☞a;', /will not load: .*already been declared/],
  ['', '☞await f();', /will not load: .*await/],
  ['', 'f(@1.☞first_line);', /not valid TypeScript/],
])('code that cannot load is located: %s%s', (sections, action, message) => {
  const marked = `${sections} TOKEN %skip / / RULE s : 'a' { ${action} } .`;
  const source = { name: 'g.ell', text: marked.replace('☞', '') };
  for (const extension of ['js', 'cjs']) {
    expect(generate(source, { target: 'javascript', extension }).diagnostics).toMatchObject([
      { offset: marked.indexOf('☞'), message: expect.stringMatching(message) },
    ]);
  }
});

test('a stack trace names the line of the action', () => {
  const grammar = words('', "s : 'a'\n  { throw new Error('mine'); } .");
  const place = folder(filesFor(grammar, { target: 'javascript', driver: true, sourceMap: true }));
  expect(place.node(['--enable-source-maps', 'ParserDrv.js'], 'a').err).toMatch(
    /parse_s .*g\.ell:4:11/,
  );
});

test('the driver prints errors in the classic layout', () => {
  const place = folder({
    ...filesFor(SUMS, { target: 'javascript', driver: true }),
    input: '(1 *\n * 2',
  });
  expect(place.node(['ParserDrv.js', 'input'])).toMatchObject({
    status: 1,
    err: expect.stringContaining(
      `2, 2: Error       syntax error\n2, 2: Information expected symbols: number '('\n`,
    ),
  });
  expect(place.node(['ParserDrv.js', 'missing']).status).toBe(2);
  ok(place.node(['ParserDrv.js'], '1'));
});

test('every kind of module passes the strictest tsc, which checks actions and results', () => {
  const module = (grammar, options) => filesFor(grammar, options)['Parser.ts'];
  const place = folder({
    'sums.ts': module(SUMS, { tree: true }),
    'classic.ts': module(SUMS, { recovery: 'classic', tokenPrefix: 't_' }),
    'starts.ts': module(STARTS),
    'own.ts': module(OWN_SCANNER, { tree: true }),
    'open.ts': module('TOKEN a RULE s : a t { s0.x += t1.y + a1.z; } . t : [ a t ] .'),
    'shadows.ts': module(SHADOWS),
    'unread.ts': module(words('', "s : { t1 = 5; } t . t<number> : 'a' .")),
    'large.ts': module(projectFile('examples/modula2/modula2.ell').replace(/PARSER \w+/, '')),
    'empty.ts': module('TOKEN %skip / / RULE s : .'),
    'wrong.ts': module(SUMS.replace('Number(number1.text)', 'number1.text')),
    'errors.ts': filesFor(SUMS, { parts: ['errors'] })['Errors.ts'],
    'declared.d.ts': filesFor(STARTS, { target: 'javascript', tree: true })['Parser.d.ts'],
    'use.ts': `import { parse } from './declared.js';
import { parse as sums } from './sums.js';
export const count: number = parse('x').value;
export const text: string = parse('1', { start: 'word' }).value.text;
export const rule: 'sum' | 'item' = sums('1').tree.rule;`,
  });
  const { out } = place.typeCheck(...place.list());
  expect(out.trim().split('\n')).toEqual([expect.stringMatching(/^wrong\.ts.*TS2322/)]);
});

test('an input that is no string is refused by name', async () => {
  const { parse } = await parserFor(SUMS);
  expect(() => parse(Buffer.from('1'))).toThrow('the input must be a string');
});
