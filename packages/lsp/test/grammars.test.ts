import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { folder, projectFile, runs } from '../../../test/kit/index.js';
import { applied, connect } from './client.js';

const HEAD = 'TOKEN n /[0-9]+/ %skip /\\s+/\nRULE\n';
const FILES = {
  'lib/base.ell': "TOKEN n /[0-9]+/ RULE term : n | '(' sum ')' .",
  'a.ell': "TOKEN %import 'lib/base.ell' RULE sum : own . own : term { f(term1) } .",
  'b.ell': "TOKEN %import 'lib/base.ell' RULE sum : own . own : term term .",
  'other.ell': "TOKEN RULE term : 'x' .",
};
let place, editor;
beforeAll(async () => {
  place = folder(FILES);
  editor = await connect(place);
});
const show = (text) => editor.show('g.ell', text);

async function renamed(marked, newName) {
  const { ask, uri } = await show(marked);
  return applied(marked.replace('‸', ''), (await ask('rename', { newName })).changes[uri]);
}

test('diagnostics have their code, notes and hint, and count UTF-16 units', async () => {
  const { diagnostics, textOf } = await show(
    "\uFEFFTOKEN (* 😀 *) word /a/ word /b/\r\nRULE\r\ns : '😀' wrod .",
  );
  const [twice, undeclared] = diagnostics;
  expect(diagnostics.map(({ range }) => textOf(range))).toEqual(['word', 'wrod']);
  expect(textOf(twice.relatedInformation[0].location.range)).toBe('word /a/');
  expect(undeclared).toMatchObject({
    code: 'undeclared-symbol',
    message: 'wrod is not declared\nhint: did you mean word?',
    range: { start: { line: 2, character: 9 } },
  });
});

test('a syntax error leaves definition, references, hover and the outline at work', async () => {
  const { ask, textOf } = await show(`${HEAD}all : it‸em * .\nbad : ( item ; .\nitem : n ';' .`);
  expect((await ask('definition'))[0].range.start).toEqual({ line: 4, character: 0 });
  const uses = await ask('references', { context: { includeDeclaration: false } });
  expect(uses.map(({ range }) => [range.start.line, textOf(range)])).toEqual([
    [2, 'item'],
    [3, 'item'],
  ]);
  expect((await ask('hover')).contents.value).toMatch(/item : n ';' .\n\nFIRST +n\nFOLLOW .*<EOF>/);
  expect((await ask('documentSymbol')).map(({ name }) => name).join(' ')).toBe('n all bad item');
});

test.each([
  [
    'designators, but no member, key, string, comment or other variable',
    "TOKEN RULE s : t‸ t { f(t1, a.t2, { t1: t2, t1 }, 't1', `${t2}`, t3) /* t1 */ } . t : { t0 = 1 } .",
    "TOKEN RULE s : u u { f(u1, a.t2, { t1: u2, t1: u1 }, 't1', `${u2}`, t3) /* t1 */ } . u : { u0 = 1 } .",
  ],
  [
    'from a designator, in C',
    'TOKEN t RULE s<int> : t {\r\n int a[] = { t‸1 }; *s0 = p->t1; } .',
    'TOKEN u RULE s<int> : u {\r\n int a[] = { u1 }; *s0 = p->t1; } .',
  ],
  [
    'a terminal in every part',
    'TOKEN t‸ /t/ a /a/ %soft ( t ) %bracket t a OPER LEFT t RULE s : ~ t PREC t .',
    'TOKEN u /t/ a /a/ %soft ( u ) %bracket u a OPER LEFT u RULE s : ~ u PREC u .',
  ],
  [
    'a label in its alternative',
    'TOKEN a RULE s : t‸=a { f(t) } | t=a { f(t) } .',
    'TOKEN a RULE s : u=a { f(u) } | t=a { f(t) } .',
  ],
  [
    'a %define',
    'TOKEN %define t‸ /t/ t /(?&t)[(?&t)]/ RULE s : t .',
    'TOKEN %define u /t/ t /(?&u)[(?&t)]/ RULE s : t .',
  ],
  [
    'a mode',
    'TOKEN t /t/ %push t‸ %mode t RULE s : t .',
    'TOKEN t /t/ %push u %mode u RULE s : t .',
  ],
  [
    'names in faulty rules',
    "TOKEN START t RULE\ns : ) t . t ] .\nr : 'open t .\nt‸ : .",
    "TOKEN START u RULE\ns : ) u . u ] .\nr : 'open u .\nu : .",
  ],
])('rename takes %s', async (_, before, after) => {
  expect(await renamed(before, 'u')).toBe(after);
});

test('rename escapes a keyword, and refuses what would change the meaning', async () => {
  const text = "TOKEN a RULE s : t‸ { let x1 = t1 } . t : 'x' .";
  expect(await renamed(text, 'RULE')).toBe(
    "TOKEN a RULE s : \\RULE { let x1 = RULE1 } . \\RULE : 'x' .",
  );
  await expect(renamed(text, 'a')).rejects.toThrow('a is already in use');
  await expect(renamed(text, 'x')).rejects.toThrow('already has a x1');
  await expect(renamed(text, 'a b')).rejects.toThrow('a name consists of');
});

test('rename reaches imported and importing files, and no other', async () => {
  const rename = async (word) => {
    const { ask } = await editor.show('a.ell', FILES['a.ell'].replace(word, `‸${word}`));
    const { changes } = await ask('rename', { newName: 'x' });
    return Object.keys(FILES).map((name) => changes[editor.uriOf(name)]?.length ?? 0);
  };
  expect(await rename('term')).toEqual([1, 2, 2, 0]);
  expect(await rename('own')).toEqual([0, 2, 0, 0]);
});

test('an imported file is checked as a part, and its edits reach the importer', async () => {
  const { ask } = await editor.show('a.ell', FILES['a.ell'].replace('term', '‸term'));
  expect((await ask('definition'))[0].uri).toBe(editor.uriOf('lib/base.ell'));
  expect((await editor.show('lib/base.ell', FILES['lib/base.ell'])).diagnostics).toEqual([]);
  const blamed = editor.published('a.ell', ({ diagnostics }) => diagnostics.length > 0);
  await editor.show('lib/base.ell', 'TOKEN RULE term : ( .');
  expect(await blamed).toMatchObject([{ code: 'error-in-import' }]);
  await editor.show('lib/base.ell', FILES['lib/base.ell']);
});

test('completion knows where the cursor is', async () => {
  const labels = async (text) => (await show(text)).labels();
  expect(await labels(`${HEAD}s : 'if' ‸\nt : n .`)).toEqual(
    expect.arrayContaining(["'if'", 'n', 's', 't']),
  );
  expect(await labels(`${HEAD}s : x=n n { ‸ } .`)).toEqual(['n1', 'n2', 's0', 'x']);
  expect(await labels('TOKEN %sk‸ RULE s : .')).toContain('%skip');
  expect(await labels('TOKEN a /a/ %push ‸ %mode m RULE s : .')).toEqual(['default', 'm']);
});

test.each([
  ['Change to item', `${HEAD}s : itme . item : n .`],
  ['Add a rule for other', `${HEAD}s : n other .`],
  ['Declare b as a terminal', '(* TOKEN *) TOKEN a RULE s : a b .'],
  ['Add %leftrec', `${HEAD}s : s n | n .`],
  ['Add %lookahead', `${HEAD}s : n 'a' | n 'b' .`],
  ["Insert '.'", `${HEAD}s : t\nt : n .`],
  ["Insert ')'", `${HEAD}s : ( n .`],
  ['Change to :', `${HEAD}s ::= n .`],
  ['Change to %skip', 'TOKEN %skipp /a/ RULE s : .'],
  ['Change to RULE', 'TOKEN a rules s : a .'],
  ['Change to n1', `${HEAD}s : n { f(n.text) } .`],
  ["Change to ( '+' n ) *", `${HEAD}s : n { '+' n } .`],
  ['Change to s0 =', `${HEAD}s<string> : n { return n1.text; } .`],
  ['Change to .', `${HEAD}s : n ;`],
  ['Remove t', `${HEAD}s : n .\nt : n .\nt : .`],
])('the quick fix "%s" cures its fault', async (title, text) => {
  const fixes = await (await show(text)).fixes();
  expect(Object.keys(fixes)).toContain(title);
  expect((await show(fixes[title])).diagnostics).toEqual([]);
});

test('formatting keeps line ends, and leaves a faulty text alone', async () => {
  const text = 'TOKEN a\r\nRULE s:a/* c */.';
  const format = async (each) => (await show(each)).ask('formatting', { options: {} });
  expect(applied(text, await format(text))).toBe(
    'TOKEN\r\n  a\r\n\r\nRULE\r\n\r\ns : a /* c */ .\r\n',
  );
  expect(await format('TOKEN RULE s : ( .')).toEqual([]);
});

test('another notation is checked, and a document need not be a file', async () => {
  const { diagnostics } = await editor.show('g.abnf', 's = missing\r\n');
  expect(diagnostics[0].message).toMatch(/missing/);
  const { ask } = await editor.show('untitled:One', `${HEAD}s : ‸n .`);
  expect((await ask('definition'))[0].uri).toBe('untitled:One');
});

test('no code of a grammar runs', async () => {
  const code = "require('node:fs').writeFileSync('ran', '')";
  await (await show(`GLOBAL { ${code} } ${HEAD}s‸ : n { ${code} } .`)).ask('hover');
  expect(place.list()).not.toContain('ran');
});

test('every request is answered for any text', async () => {
  const whole = projectFile('examples/calc/calc-ts.ell');
  const spot = fc.nat(whole.length);
  const junk = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 3 }),
    fc.constantFrom(...'{ } (* \' " / < ( [ . %import %mode \0\0 \uD800 RULE'.split(' ')),
    fc.constant('('.repeat(5000)),
  );
  const mangled = fc
    .tuple(spot, spot, junk)
    .map(([from, to, text]) => `${whole.slice(0, from)}‸${text}${whole.slice(to)}`);
  const property = fc.asyncProperty(mangled, async (text) => {
    const { ask, diagnostics, fixes } = await show(text);
    expect(JSON.stringify(diagnostics)).not.toMatch(/internal fault/);
    const methods = ['definition', 'references', 'hover', 'completion', 'documentSymbol'];
    await Promise.all([fixes(), ...[...methods, 'formatting'].map((method) => ask(method))]);
  });
  await fc.assert(property, { ...runs(30, 1), examples: [[''], ['TOKEN ‸a'], ['RULE ‸a : .']] });
});
