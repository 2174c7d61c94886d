import fs from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { ok, projectFile, testWith } from '../../test/kit/index.js';
import { copyOf, generateIn } from './example-kit.js';
import { disputed, installedFiles, judgeInC, outline, slipsOf, verdicts } from './language-kit.js';

const SEEDS = [
  'local a , b = 1 , ...',
  'a . b [ c ] , ( d ) . e = f : g "h" { }',
  'function a . b : c ( d , ... ) return e , f ; end',
  'for a = 1 , b , c do d ( ) end',
  'for a , b in c do ; end',
  'if a then elseif b then else end',
  'repeat a ( ) until not b .. - c ^ # d',
  'a = { [ b ] = c ; d = e , f , }',
  'while a do local function b ( ) end end',
];

const VALID = [
  projectFile('examples/lua/sample.lua'),
  ...SEEDS,
  ...['', '--', '--[', '--[==', '--[=x', '--[[a]] b()', 'a = #b\r\n', 'a = [=[]]\n]==]]=]'],
  ...[
    'a = 0x.8p-1 + 3. + .5e+3 + 0xe+1',
    'a = "\\z\n\\\r\n\\x41\\065\\u{41}"',
    '(a)()',
    'a = 1 .. 2',
  ],
];

const INVALID = [
  ...['a', '(a)', 'a.b', 'a() = 1', '(a) = 1', 'a:b = 1', 'a, b() = 1', '"a":b()', 'return; a()'],
  ...['a = 1..2', 'a = 3b()', 'a = 0x', 'a = "\\q"', 'a = "\n"', 'a = [=[]]', 'a = b --[[c]'],
  ...['--[[a]] b', 'function a(..., b) end', 'a = {,}', 'a(b,)', 'local end', 'a = b != c'],
];

const ASK_LUA = `for text in io.read('a'):gmatch('([^\\0]*)\\0') do
  io.write(load((text:gsub('^#![^\\n]*', ''))) and '1' or '0')
end`;

const nmapScripts = (context) => installedFiles(context, '/usr/share/nmap', /\.(lua|nse)$/);
const read = (file) => fs.readFileSync(file, 'utf8');

let place;
let parse;
beforeAll(async () => {
  place = copyOf('lua');
  generateIn(place, 'lua.ell', { target: 'javascript' });
  ({ parse } = await place.load('Lua.js'));
});

const accepts = (text) => parse(text, { maxErrors: 1 }).errors.length === 0;

test('accepts and refuses the corner cases', () => {
  expect([...VALID, ...INVALID].filter(accepts)).toEqual(VALID);
});

test.each([
  ['a or b and c < d', '(Binary a or (Binary b and (Binary c < d)))'],
  ['a | b ~ c & d << e', '(Binary a | (Binary b ~ (Binary c & (Binary d << e))))'],
  ['a .. b .. c - d - e', '(Binary a .. (Binary b .. (Binary (Binary c - d) - e)))'],
  ['-a ^ -b ^ c * ~d', '(Binary (Unary - (Binary a ^ (Unary - (Binary b ^ c)))) * (Unary ~ d))'],
  ['a.b:c(d)[e] "f"', '(Call (Index (Call (Member a b) c d) e) (Literal "f"))'],
  ['a\n(b)(c)', '(Call (Call a b) c)'],
  ['{ a, b = c }', '(Table (PositionalField a) (NamedField b c))'],
])('builds the tree of %j', (text, tree) => {
  expect(outline(parse(`x = ${text}`).ast.body.statements[0].values)).toBe(tree);
});

testWith('lua5.4')('agrees with Lua on the corner cases, and on statements with a slip', () => {
  const texts = [...VALID, ...INVALID, ...slipsOf(SEEDS, 300)];
  const theirs = verdicts(place, 'lua5.4', ['-e', ASK_LUA], texts);
  expect(disputed(texts, texts.map(accepts), theirs)).toEqual([]);
});

test("accepts Nmap's scripts", (context) => {
  expect(nmapScripts(context).filter((file) => !accepts(read(file)))).toEqual([]);
});

testWith('cc')('the parser in C accepts the same texts', (context) => {
  const texts = [...VALID, ...INVALID, ...slipsOf(SEEDS, 300), ...nmapScripts(context).map(read)];
  const inC = judgeInC(place, 'lua.ell', 'Lua')(texts);
  expect(disputed(texts, inC, texts.map(accepts))).toEqual([]);
});

test('the tree has exact types', () => {
  const typed = copyOf('lua');
  generateIn(typed, 'lua.ell');
  typed.write(
    'use.ts',
    `import { parse, walk, type AstNodes, type AstRules } from './Lua.js';
    type Same<A, B> = [A, B] extends [B, A] ? true : false;
    export const checks: true[] = [
      true as Same<AstRules['variable']['type'], 'Name' | 'Member' | 'Index'>,
      true as Same<AstNodes['Assign']['targets'], AstRules['variable'][]>,
      true as Same<AstNodes['NumericFor']['step'], AstRules['expression'] | undefined>,
      true as Same<AstNodes['Unary']['operator']['token'], "'not'" | "'#'" | "'-'" | "'~'">,
      true as Same<AstNodes['CallStatement']['call'], AstNodes['Call']>,
    ];
    export function root(prefix: AstRules['prefix']): string {
      switch (prefix.type) {
        case 'Name': return prefix.name.text;
        case 'Member': case 'Index': return root(prefix.object);
        case 'Call': return root(prefix.callee);
        case 'Parenthesized': return prefix.value.type;
      }
    }
    walk(parse('').ast, { Call(call) { root(call.callee); } });`,
  );
  ok(typed.typeCheck('use.ts'));
});
