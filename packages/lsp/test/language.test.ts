import fs from 'node:fs';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { folder, projectFile, root, runs } from '../../../test/kit/index.js';
import { connect, SERVER } from './client.js';

const GRAMMAR = `TOKEN name /[a-z]+/ number /[0-9]+/ string /"[^"]*"/ %skip /\\s+/ %skip /#.*/
RULE
all : item * .
item : 'let' name '=' value ';' | 'block' '{' all '}' | '@use' name ';' .
value : name | number | string | '(' value ')' .`;

let editor, python;
beforeAll(async () => {
  editor = await connect(folder({ 'g.ell': GRAMMAR }), ['--grammar', 'g.ell']);
  python = await connect(folder(), ['--grammar', `${root}/examples/python/python.ell`]);
});
const show = (text) => editor.show('a.txt', text);

test.each([
  ['let a 1;', 'let a = 1;'],
  ['let a = "😀"\r\nlet b = 2;', 'let a = "😀";\r\nlet b = 2;'],
  ['\uFEFFlet a = (1;', '\uFEFFlet a = (1);'],
  ['let a = 1);', 'let a = 1;'],
  ['let a = 1 $;', 'let a = 1 ;'],
  ['lett a = 1;', 'let a = 1;'],
  ['let a = 1 # why', 'let a = 1; # why'],
])('the repair of %j is a quick fix', async (text, repaired) => {
  const { diagnostics, fixes } = await show(text);
  expect(diagnostics).toHaveLength(1);
  expect(Object.values(await fixes())).toEqual([repaired]);
});

test.each([
  ['lett a = 1;', "Replace name with 'let'"],
  ['let a 1', "Insert '=', insert ';'"],
])('the quick fix for %j says what it does at each place', async (text, title) => {
  expect(Object.keys(await (await show(text)).fixes())).toEqual([title]);
});

test.each([
  ['‸', '@use block let'],
  ['let a = 1; bl‸', '@use block let'],
  ['let a ‸', '='],
  ['let a 1 $ ; block { let b = (2; ‸ }', '@use block let }'],
  ['let = ; let a = (1 ‸\nlet b = 2;', ')'],
  ['@u‸', '@use block let'],
  ['# a comment\n‸', '@use block let'],
  ['# in a comm‸ent', ''],
  ['let a = "in a ‸string";', ''],
])('completion at %j', async (text, labels) => {
  expect((await (await show(text)).labels()).join(' ')).toBe(labels);
});

test('completion follows indentation', async () => {
  const labels = async (text) => (await python.show('a.py', text)).labels();
  const afterName = await labels('f(1 2)\nfor x ‸');
  expect(afterName).toContain('in');
  expect(afterName).not.toContain('while');
  expect(await labels('if a:\n    b\nel‸')).toEqual(expect.arrayContaining(['else', 'while']));
  expect(await labels('if a:\n    b\n    ‸')).not.toContain('else');
  expect(await labels('if a:\n    ‸')).toContain('return');
});

test.each([
  ['if a:\nb\n', 'if a:\n    b\n'],
  ['a = b\n  c = d\n  e = f\ng\n', 'a = b\nc = d\ne = f\ng\n'],
  ['a = b\r\n  c = d\r\n', 'a = b\r\nc = d\r\n'],
])('a quick fix lays out the lines of %j', async (text, repaired) => {
  const { fixes } = await python.show('a.py', text);
  expect(Object.values(await fixes())).toEqual([repaired]);
});

test('folding, selection and colours come from the tree', async () => {
  const { ask, textOf, position } = await show(
    'block {\n  let a = ("x\r\ny"); # so\n  let b = (‸1);\n}\nlet c = d;',
  );
  expect(await ask('foldingRange')).toEqual([
    { startLine: 0, endLine: 4 },
    { startLine: 1, endLine: 2 },
  ]);
  const [inner] = await ask('selectionRange', { positions: [position] });
  expect([inner, inner.parent, inner.parent.parent].map(({ range }) => textOf(range))).toEqual([
    '1',
    '(1)',
    'let b = (1);',
  ]);

  const { data } = await ask('semanticTokens/full');
  const { tokenTypes } = editor.capabilities.semanticTokensProvider.legend;
  const found = {};
  for (let at = 0, line = 0, character = 0; at < data.length; at += 5) {
    character = data[at + 1] + (data[at] === 0 ? character : 0);
    line += data[at];
    const range = {
      start: { line, character },
      end: { line, character: character + data[at + 2] },
    };
    (found[tokenTypes[data[at + 3]]] ??= new Set()).add(textOf(range));
  }
  expect(found).toEqual({
    keyword: new Set(['block', 'let']),
    operator: new Set('{}=();'),
    variable: new Set('abcd'),
    number: new Set('1'),
    string: new Set(['"x', 'y"']),
    comment: new Set(['# so']),
  });
});

test('a change to the grammar or an import takes effect, and a faulty one is shown', async () => {
  const place = folder({
    'g.ell': "TOKEN %import 'part.ell' RULE s : t .",
    'part.ell': "TOKEN %skip /\\s+/ RULE t : 'a' .",
  });
  const { show, published } = await connect(place, ['--grammar', 'g.ell']);
  expect((await show('x', 'b')).diagnostics).not.toEqual([]);
  const mended = published('x');
  place.write('part.ell', "TOKEN %skip /\\s+/ RULE t : 'b' .");
  expect(await mended).toEqual([]);

  const blamed = published('g.ell');
  fs.rmSync(place.at('g.ell'));
  expect((await blamed)[0].message).toMatch(/cannot read/);
  expect(await (await show('x', '')).labels()).toEqual(['b']);
  const cleared = published('g.ell', ({ diagnostics }) => diagnostics.length === 0);
  place.write('g.ell', "TOKEN %skip /\\s+/ RULE s : 'c' .");
  await cleared;
  expect(await (await show('x', '')).labels()).toEqual(['c']);
});

test('a grammar in another notation serves too, and a missing one is wrong usage', async () => {
  const place = folder({ 'G.g4': "grammar G; s : 'a' 'b' EOF ; WS : ' ' -> skip ;" });
  const { show } = await connect(place, ['--grammar', 'G.g4']);
  expect(await (await show('x', 'a ‸')).labels()).toEqual(['b']);
  expect(place.node([SERVER, '--grammar', 'none.ell'])).toMatchObject({
    status: 2,
    err: 'ell-lsp: error: cannot read none.ell: no such file or folder\n',
  });
});

test('the program in the manual adds a check and a hover', async () => {
  const program = /```js\n([^]*?)```/.exec(projectFile('docs/editors.md'))[1];
  const place = folder({ 'settings.ell': GRAMMAR, 'server.js': program });
  fs.mkdirSync(place.at('node_modules/@ellkit'), { recursive: true });
  fs.symlinkSync(`${root}/packages/lsp`, place.at('node_modules/@ellkit/lsp'));
  const { show, capabilities } = await connect(place, [], 'server.js');
  expect(capabilities).toMatchObject({ hoverProvider: true, foldingRangeProvider: true });
  expect((await show('x', '')).diagnostics).toMatchObject([{ message: 'this file is empty' }]);
  expect(await (await show('x', 'let a = 1;')).ask('hover')).toEqual({ contents: '1 entries' });
});

test('every request is answered for any text', async () => {
  const words = 'let a = ; ( ) { } block if : " # \n \r \t \0 \uD800 😀 ‸'.split(' ');
  const texts = fc.array(fc.constantFrom(' ', '\n  ', ...words), { maxLength: 30 });
  const property = fc.asyncProperty(fc.boolean(), texts, async (isPython, pieces) => {
    const shown = await (isPython ? python : editor).show('any', pieces.join(''));
    const { ask, diagnostics, fixes, position } = shown;
    expect(JSON.stringify(diagnostics)).not.toMatch(/internal fault/);
    const methods = ['completion', 'foldingRange', 'selectionRange', 'semanticTokens/full'];
    await Promise.all([fixes(), ...methods.map((each) => ask(each, { positions: [position] }))]);
  });
  const examples = [[false, ['let a = ', '('.repeat(20_000), '‸']]];
  await fc.assert(property, { ...runs(30, 1), examples });
});
