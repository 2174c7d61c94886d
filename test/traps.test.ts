// Each command warns of the traps that bear on it, and of none in the project's own grammars.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { generate as generateEll, load } from '../packages/ell/dist/index.js';
import { generate as generatePgen } from '../packages/pgen/dist/index.js';
import { folder, ok, projectFile, root } from './kit/index.js';

const grammar = (rules, before = '') =>
  `${before}\nTOKEN n /[0-9]+/ %skip /\\s+/\nRULE\n${rules}\n`;
const warnings = (tool, args, text) =>
  ok(folder({ g: text, input: '1' }).tool(tool, args)).err.match(/(?<=warning: ).*/g) ?? [];

test.each([
  ['ell', 'g'],
  ['ell', '-c g'],
  ['ell', 'check g'],
  ['ell', 'parse g input'],
  ['bnf', 'g'],
  ['floyd', 'g'],
  ['floyd', 'list g'],
])('%s %s warns of braces and backslashes', (tool, args) => {
  expect(warnings(tool, args.split(' '), grammar("s : n { '+' n } | '\\n' ."))).toEqual([
    expect.stringContaining('braces enclose an action'),
    expect.stringContaining('no escapes'),
  ]);
});

test.each([['ell'], ['ell', '-c'], ['ell', 'check'], ['floyd']])(
  '%s %s checks the code of actions',
  (tool, ...args) => {
    expect(warnings(tool, [...args, 'g'], grammar('s : n { return $1; } .'))).toEqual([
      expect.stringContaining('return leaves the rule'),
      '$1 is no designator of this alternative',
    ]);
  },
);

test("pgen warns of other tools' designators and escapes", () => {
  const text =
    "<s> ::= a: <t> '\\n' '\\\\t' /x/ .\n/x/: put($1, t1, a, (($2) => $2)(0));\n<t> ::= A .";
  expect(warnings('pgen', ['g'], text)).toEqual([
    expect.stringContaining("'\\n' is 2 characters"),
    '$1 is no tag of <s>',
    't1 is no tag of <s>',
  ]);
});

test.each([
  ['<s> ::= ( A /x/ )* .\n/x/: continue;', 'a a'],
  ['<s> ::= ( A /x/ )+ .\n/x/: continue;', 'a a'],
  ["<s> ::= { A /x/ ',' }+ .\n/x/: continue;", 'a, a'],
  ["<s> ::= { [ A ] ',' /x/ }+ .\n/x/: continue;", 'a, a'],
  ['<s> ::= <t>* .\n<t> ::= A /x/ .\n/x/: return 1;', 'a a'],
  ['<s> ::= <t>* .\n<t> ::= A .\nINIT: return 1;', 'a a'],
])('a pgen parser does not hang on %j', (text, input) => {
  const place = folder({ 'g.syn': text });
  expect(ok(place.tool('pgen', ['--js', 'g.syn'])).err).toMatch(/warning: this (continue|return)/);
  expect(place.node(['g.js'], input)).toMatchObject({
    status: 1,
    out: expect.stringContaining('an action keeps the parser'),
  });
});

test('a jump that does not stall a pgen parser keeps its effect', async () => {
  const place = folder({
    'g.syn':
      "<s> ::= ( v: <t> /p/ )* .\n/p/: put(v);\n<t> ::= { <u> ',' }+ ';' <u> /x/ .\n/x/: return 1;\n<u> ::= A .",
  });
  ok(place.tool('pgen', ['--js', 'g.syn']));
  expect((await place.load('g.js')).run('a, a; a a; a')).toMatchObject({ errcnt: 0, output: '11' });
});

test.each([
  [['--ts'], 'let k = 0;'],
  [['-c'], 'int j, k = 0;'],
  [['-m'], 'VAR j, k: INTEGER;'],
])('bnf %s warns of an action that moves away from LOCAL', (flags, local) => {
  const text = `TOKEN n RULE s : LOCAL { ${local} } ( n { f(k); } ) * ( n { f(1); } ) { f(k); } .`;
  expect(warnings('bnf', [...flags, 'g'], text)).toEqual([
    expect.stringMatching(/away from the LOCAL k of s/),
  ]);
});

test('bnf -j declares the undeclared symbols, and the error offers it', () => {
  const text = "TOKEN n RULE s : n || ',' m .";
  const place = folder();
  expect(place.tool('bnf', [], text)).toMatchObject({
    status: 1,
    err: expect.stringContaining('-j'),
  });
  const { out } = ok(place.tool('bnf', ['-j'], text));
  expect(ok(place.tool('bnf', [], out)).out).toBe(out);
  expect(ok(place.tool('bnf', ['-j', '--format', 'yacc'], text)).out).toMatch(/%token.* m\b/);
});

test.each([
  ['漢字', 4],
  ['👩‍👩‍👧', 2],
  ['e\u0301', 1],
])('the mark after %s stands under its word', (text, width) => {
  const [, , marks] = folder()
    .tool('ell', ['check'], grammar(`s : '${text}' oops .`))
    .err.split('\n');
  expect(marks).toBe(`      | ${' '.repeat(7 + width)}^~~~`);
});

test('a message writes a line end as \\n', () => {
  const place = folder({ 'g.ell': 'TOKEN n /[0-9]+/ RULE s : n .' });
  expect(place.tool('ell', ['parse', 'g.ell'], '1\n').err).toContain("'\\n'");
});

const TRAPS =
  /^(?:stray-jump|unknown-designator|unmatched-symbol|braces-for|backslash-in|untyped-export)/;
const filesIn = (dir, ending) =>
  fs
    .readdirSync(path.join(root, dir), { withFileTypes: true })
    .filter(({ name }) => !/^(?:node_modules|dist|\..*)$/.test(name))
    .flatMap((entry) =>
      entry.isDirectory() ? filesIn(`${dir}/${entry.name}`, ending) : `${dir}/${entry.name}`,
    )
    .filter((name) => ending.test(name));

test('the examples and the grammars in the manual fall into no trap', () => {
  const inPages = filesIn('.', /\.md$/).flatMap((page) =>
    [...projectFile(page).matchAll(/^```(?:ell\b.*|.*file=\S+\.(syn))\n([^]*?)^```$/gm)].map(
      ([, extension = 'ell', text]) => ({ name: `${page}.${extension}`, text }),
    ),
  );
  const inFiles = filesIn('.', /\.(?:ell|bnf|syn)$/)
    .filter((name) => !name.includes('/test/'))
    .map((name) => ({ name, text: projectFile(name) }));
  expect(Math.min(inPages.length, inFiles.length)).toBeGreaterThan(10);
  const found = [...inPages, ...inFiles].flatMap((source) => {
    if (source.name.endsWith('.syn')) return generatePgen(source).diagnostics;
    const declarations = /\bexport\b/.test(source.text)
      ? generateEll(source, { target: 'javascript' }).diagnostics
      : [];
    return [...load(source).diagnostics, ...declarations];
  });
  expect(
    found
      .filter(({ code }) => TRAPS.test(code))
      .map(({ file, line, message }) => `${file}:${line}: ${message}`),
  ).toEqual([]);
});
