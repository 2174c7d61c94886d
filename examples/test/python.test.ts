import fs from 'node:fs';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { damaged, ok, projectFile, runs, testWith } from '../../test/kit/index.js';
import { copyOf, generateIn } from './example-kit.js';
import { disputed, installedFiles, judgeInC, outline, slipsOf, verdicts } from './language-kit.js';

const SEEDS = [
  'a , * b = c . d [ e ] = yield f , g',
  '( a ) : b = c ; a . b += * c , d',
  'del ( a , b ) , [ c . d ] , e ( ) [ f ]',
  'f ( a , * b , c = d , * e , ** f , g = h , ) ( a for b in c if d )',
  'a [ b : c : d , * e , f := g ]',
  'def f ( a , b = c , / , d = e , * f : * g , h , i = j , ** k : l , ) -> m : pass',
  'lambda a , / , b = c , * , d , ** e , : f',
  'async with ( a as b , c as ( d , e ) , ) : pass',
  'for a , in * b , c : pass \nelse : pass',
  'from . . a . b import ( c as d , e , ) ; import a . b as c',
  'a if not b or c is not d else - e ** - await f',
  '{ a : b , ** c } , { * a } , [ a := b async for c in d ]',
  'try : a \nexcept b as c : d \nexcept : e \nelse : f \nfinally : g',
  'match a , * b : \n\t case { "a" : b , c . d : - 1 + 1j , ** e , } if f : g',
  'match ( a ) : \n\t case a . b ( c , d = e , ) | [ * f , None ] as g : h',
];

const VALID = [
  projectFile('examples/python/sample.py'),
  ...SEEDS,
  ...['', '# a', 'match(a)', 'match[a]: b', 'case = _', 'größe = 1', 'if a:\r\n\tb\r\n\r\n\tc'],
  ...['1if a else 0_0', '0x_f + 1_0.e-1J + 007.', 'a = \\\n  b', 'with (a, b) as c: d'],
  ...['"""a""b"""""', "rb'\\'' B''", 'f"{a}" "b" u\'\'', "'a\\\nb'"],
];

const INVALID = [
  ...[
    'f() = a',
    'a + b = c',
    'a, b += c',
    'a, b: c',
    'del *a',
    'for f() in a: b',
    'a := b',
    'None = a',
  ],
  ...['f(a=b, c)', 'f(**a, *b)', 'f(a.b=c)', 'f(a for a in b, c)', 'class A(a for a in b): c'],
  ...['def f(a=b, c): d', 'def f(a=b, /, c): d', 'def f(*): a', 'def f(/): a', 'lambda a: b: c'],
  ...['a == not b', '[*a for a in b]', '(*a)', 'from a import b,', 'try: a', 'print a', 'a <> b'],
  ...[
    'try: a\nexcept b: c\nexcept* d: e',
    'match a:\n case 1 + 1: b',
    'match a:\n case A(b=c, d): e',
  ],
  ...['"a" b"c"', '"""a"', '"a\n"', '01', '1_', ' a', 'if a:\nb', 'if a:\n  b\n c', '(a'],
];

const ASK_PYTHON = `import ast, sys
for text in sys.stdin.buffer.read().split(b'\\0')[:-1]:
    try: ast.parse(text); print(1, end='')
    except SyntaxError: print(0, end='')`;

// Python's own tests have files with mistakes.
const library = (context) =>
  installedFiles(context, '/usr/lib/python3.11', /^(?!(.*\/)?tests?\/).*\.py$/);
const read = (file) => fs.readFileSync(file, 'utf8');

let place;
let parse;
let applyEdits;
beforeAll(async () => {
  place = copyOf('python');
  generateIn(place, 'python.ell', { target: 'javascript' });
  ({ parse, applyEdits } = await place.load('Python.js'));
});

const accepts = (text) => parse(text, { maxErrors: 1 }).errors.length === 0;

test('accepts and refuses the corner cases', () => {
  expect([...VALID, ...INVALID].filter(accepts)).toEqual(VALID);
});

test.each([
  ['a or not b < c and d', '(Logical a or (Logical (Unary not (Comparison b < c)) and d))'],
  ['a | b ^ c & d >> e', '(Binary a | (Binary b ^ (Binary c & (Binary d >> e))))'],
  ['a - b - c @ d', '(Binary (Binary a - b) - (Binary c @ d))'],
  ['-await a ** -b ** c', '(Unary - (Binary (Await a) ** (Unary - (Binary b ** c))))'],
  ['lambda: a if b else c if d else e', '(Lambda (Conditional a b (Conditional c d e)))'],
  ['(a), (b,), ()', '(Tuple (Parenthesized a) (Tuple b) (Tuple))'],
  ['a.b(c, d=e)[f:]', '(Subscript (Call (Attribute a b) (Arguments c (Keyword d e))) (Slice f))'],
  ['match(case)', '(Call match (Arguments case))'],
])('builds the tree of %s', (text, tree) => {
  expect(outline(parse(text).ast.body[0].value)).toBe(tree);
});

test('reads items in parentheses after with as items, and _ as a wildcard', () => {
  expect(outline(parse('with (a, b): pass\nmatch a:\n case _: pass').ast.body)).toBe(
    '(With (WithItem a) (WithItem b) (Block (Pass))) (Match a (Case (WildcardPattern) (Block (Pass))))',
  );
});

test('applyEdits makes Python of a damaged text', () => {
  const sound =
    'def f(a,\n      b):  # c\n  try:\n    if a:\n      b = "d"\n  finally:\n    pass\ne';
  const texts = damaged(sound, [...'():"\n ', '\n  ', 'else'], 2);
  fc.assert(
    fc.property(texts, (text) => accepts(applyEdits(text, parse(text).errors))),
    runs(60),
  );
});

testWith('python3.11')(
  'agrees with Python on the corner cases, and on statements with a slip',
  () => {
    const texts = [...VALID, ...INVALID, ...slipsOf(SEEDS, 300)];
    const theirs = verdicts(place, 'python3.11', ['-c', ASK_PYTHON], texts);
    expect(disputed(texts, texts.map(accepts), theirs)).toEqual([]);
  },
);

test("accepts Python's library", (context) => {
  expect(library(context).filter((file) => !accepts(read(file)))).toEqual([]);
});

testWith('cc')('the parser in C accepts the same texts', (context) => {
  const texts = [...VALID, ...INVALID, ...slipsOf(SEEDS, 300), ...library(context).map(read)];
  const inC = judgeInC(place, 'python.ell', 'Python')(texts);
  expect(disputed(texts, inC, texts.map(accepts))).toEqual([]);
});

test('the tree has exact types', () => {
  const typed = copyOf('python');
  generateIn(typed, 'python.ell');
  typed.write(
    'use.ts',
    `import { parse, walk, type AstNodes, type AstRules } from './Python.js';
    type Same<A, B> = [A, B] extends [B, A] ? true : false;
    export const checks: true[] = [
      true as Same<AstRules['place']['type'], 'Name' | 'Attribute' | 'Subscript' | 'Parenthesized'>,
      true as Same<AstNodes['If']['otherwise'], AstNodes['Block'] | undefined>,
      true as Same<AstNodes['Parameter']['default'], AstRules['expression'] | undefined>,
      true as Same<AstNodes['Parameters']['positional'], AstNodes['Parameter'][]>,
      true as Same<AstNodes['Logical']['operator']['token'], "'or'" | "'and'">,
      true as Same<AstNodes['Name']['name']['token'], 'name'>,
    ];
    export function kindOf(handler: AstNodes['Try']['handlers'][number]): string | undefined {
      switch (handler.type) {
        case 'Handler': return handler.exception?.type;
        case 'GroupHandler': return handler.exception.type;
      }
    }
    walk(parse('').ast, { Try(statement) { statement.handlers.forEach(kindOf); } });`,
  );
  ok(typed.typeCheck('use.ts'));
});
