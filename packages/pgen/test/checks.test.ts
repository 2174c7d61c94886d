import { describe, expect, test } from 'vitest';
import { build, messages } from './parsers.js';

const expectOnly = (text, ...patterns) =>
  expect(messages(text)).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)));

describe('the notation', () => {
  test.each([
    ['', /1:1 error: the grammar is empty/],
    ['# only a comment #', /1:1 error: no start symbol/],
    ['\0\x01', /1:1 error: unexpected character U\+0000/],
    ['\0\x01\0', /not a text file/],
    ['<s> ::= GO', /1:11 .*expected '.' to end <s> but found the end/],
    ['<s> ::= GO | .', /1:14 .*expected a terminal/],
    ['<s> ::= /x/ .', /expected a terminal/],
    ['<s> ::= [ GO ]* .', /option cannot be repeated/],
    ["<s> ::= { GO ',' } .", /'\+' or '\*' after a list/],
    ['<s> ::= { GO <t> }+ . <t> ::= TO .', /expected a separator but found <t>/],
    ["<s> ::= '' .", /cannot be empty/],
    ["<s> ::= 'go .\n", /literal is not closed/],
    ['<s> ::= "go" .', /unexpected character "/],
    ['<s> ::= GO . # open', /comment is not closed/],
    ['<s> ::= Go .', /neither a keyword nor a name/],
    ['<s> ::= go .', /go cannot stand alone/],
    ['<s> ::= GO / TO .', /1:12 .*separated by '\|', not by '\/'/],
    ['<s> ::= GO [a-z0-9]+ .', /1:12 .*\[a-z0-9\]\+ is a character class/],
    ['<my_rule> ::= GO .', /my_rule is not a name/],
    ['<s> ::= EXIT .', /expected ':' after EXIT/],
    ['<s> ::= GO . LEXICAL ident.', /one LEXICAL clause/],
    ['<s> ::= GO /x/ .\nEXIT: a;\n/x/: b;', /3:1 .*EXIT must be the last/],
    ['<s> ::= GO .\nINIT: a;\n# note #\nb();', /4:1 .*expected a definition or a rule/],
    ['<s> ::= GO /x/ /y/ .\n/x/: a;\n/y/: b;', /1:16 .*two labels in a row/],
    ['LEXICAL ident. <s> ::= x: <ident> .', /tag x stands on a lexical name/],
    ['LEXICAL ident. <s> ::= { GO x: <ident> }+ .', /tag x stands on a lexical name/],
    ['<s> ::= new: <t> . <t> ::= GO .', /tag new is a reserved word/],
    [`<s> ::= ${'('.repeat(5000)}`, /nested more than 100 deep/],
  ])('refuses case %#', (text, cause) => {
    expectOnly(text, cause);
    expect(build(text).files).toEqual([]);
  });

  test('reports the syntax errors of all rules', () => {
    expectOnly('<s> ::= <t> \n<t> ::= ( GO .\n<u> ::= ] .', /^2:1/, /^2:14/, /^3:9/);
  });

  test('warns of labels without a definition or a use', () => {
    expectOnly(
      '<s> ::= GO /one/ TO /one/ .\n/two/: a;\nINIT: b;',
      /1:12 warning: .*\/one\/ has no definition/,
      /2:1 warning: .*\/two\/ is defined but never used/,
      /3:1 warning: this INIT is part of the code/,
    );
  });
});

describe('code', () => {
  test('EXIT within a line gets a warning', () => {
    expectOnly(
      '<s> ::= GO .\nINIT: a(); EXIT: b();',
      /2:12 warning: this EXIT is part of the code/,
    );
  });

  test.each([
    ['count := count + 1;', /^3:\d+ .*Unexpected token/],
    ['if (a) { b();', /^3:8 .*'\{' is not closed/],
    ['put(a[1);', /^3:6 .*'\[' is not closed/],
    ['b(); }', /^3:6 .*'\}' closes nothing/],
  ])('a syntax error is located: %s', (code, cause) => {
    const text = `<s> ::= GO /x/ <t> /x/ .\n/x/: a(/[(]/, '{', \`\${1}\`);\n${code}\n<t> ::= TO .\nEXIT: c();`;
    expect(messages(text, { javascript: true })).toEqual([expect.stringMatching(cause)]);
  });

  test.each([
    ["import fs from 'node:fs';", /^2:6 error: an action cannot import/],
    ['export const a = 1;', /^2:6 error: an action cannot export/],
    ['if (a) { continue; }', /^2:15 warning: this continue is in no loop/],
    ['if (a) break;', /^2:13 warning: this break is in no loop/],
    ['put(await a);', /^2:10 warning: this await is in no async function/],
    ['put(1); # one #', /^2:14 warning: a # comment/],
  ])('what cannot work in an action is reported once: %s', (code, cause) => {
    expectOnly(`<s> ::= ( GO /x/ TO /x/ )* .\n/x/: ${code}`, cause);
  });

  test.each([
    "import('a'); put(import.meta, a.export, a.break, { continue: 1, import: 2 }, '# await');",
    'for (;;) { if (a) continue; break; }',
    'switch (a) { case 1: break; }',
    'const f = async () => await a; class A { #b = /#/; }',
  ])('what only looks so is not: %s', (code) => expectOnly(`<s> ::= GO .\nEXIT: ${code}`));

  test('the number of messages is bounded', () => {
    const ud = 'await a; export let b;'.repeat(500);
    expect(messages(`<s> ::= .\nEXIT: ${ud}`, { ud })).toHaveLength(400);
  });

  test('also in a .ud file', () => {
    const ud = 'let a;\nlet b c;';
    expect(build('<s> ::= .', { ud, javascript: true }).diagnostics).toMatchObject([{ line: 2 }]);
  });
});

describe('names', () => {
  test('every start symbol is named', () => {
    const names = [...'abcdefghijklmnopq'].map((letter) => `<${letter}>`);
    const text = names.map((name) => `${name} ::= GO .`).join('\n');
    expectOnly(text, new RegExp(`more than one start symbol: ${names.join(', ')}`));
  });

  test.each([
    ['<p> ::= GO [<q>] . <q> ::= TO <p> .', /no start symbol.*<p>, <q>/],
    ['<s> ::= <t> <t> .', /1:9 .*<t> is undefined/],
    ['<s> ::= GO .\n<s> ::= GO .', /2:1 .*rule <s> is redefined/],
    ['LEXICAL ident. <s> ::= <ident> . <ident> ::= GO .', /lexical name <ident> is redefined/],
    ['LEXICAL ident, ident. <s> ::= <ident> .', /lexical name <ident> is redefined/],
    ['LEXICAL word. <s> ::= <word> .', /default scanner does not know.* word.*-n/],
    ["<s> ::= GO 'go' .", /warning: the default scanner never finds 'go'/],
    ['<s> ::= GO <s> .', /warning: s derives no sentence/],
  ])('%s', (text, cause) => expectOnly(text, cause));

  test.each([
    ["import { get } from 'node:http';", '1:10 error: get is declared by the parser'],
    ["import { next as nextsym } from 'a';", '1:18 error: nextsym is declared by the parser'],
    ['function p_s() {}', '1:10 error: p_s is declared by the parser'],
    ['function lnr() {}', '1:10 error: lnr is declared by the parser'],
    ['const a = await b;', '1:11 warning: this await is in no async function'],
    [
      "import a from 'a';\nimport { a } from 'a';",
      '2:10 error: a is imported twice, with different meanings',
    ],
  ])('in a .ud file: %s', (ud, message) =>
    expect(messages('<s> ::= .', { ud })).toEqual([message]),
  );

  test('the scanner may be imported', () => {
    expect(messages('<s> ::= .', { ns: "import { nextsym } from './a.js';" })).toEqual([]);
  });

  test('.ns and .ud files are checked for what cannot work', () => {
    expect(messages('<s> ::= .', { ns: '// nextsym', ud: 'export let a;\nlet sy;' })).toEqual([
      '1:1 error: a .ud or .ns file cannot export',
      '2:5 error: sy is declared by the parser',
      '1:1 error: the scanner does not define nextsym',
    ]);
  });
});

// These have the shapes of the grammars in sections 1.2 and 1.5 of the report on PGEN.
describe('the LL(1) restrictions', () => {
  test.each([
    '<s> ::= UP <t> . <t> ::= LEFT | RIGHT | DOWN .',
    "<s> ::= '!'* GO .",
    "<s> ::= '!'+ .",
    "<s> ::= { '!' '!' }+ .",
    "<s> ::= ( GO [ '!' ] | TO ) END .",
    "<s> ::= { ( GO [ TO ] | TO ) ',' }+ .",
    "<s> ::= { [ GO ] ',' }* END .",
    "<s> ::= '(' <s>* ')' .",
    '<s> ::= <d> END . <d> ::= <p> | VAR . <p> ::= PROC ( <d> | GO ) .',
  ])('hold for %s', (text) => expectOnly(text));

  test.each([
    ["<s> ::= GO | GO '!' .", /Restriction 1 in <s>: .*GO {2}and {2}GO '!'.*start with GO$/],
    ["<s> ::= GO | TO ( '!' | [ '?' ] '!' ) .", /Restriction 1.*start with '!'/],
    ["<s> ::= '!'* GO | '?'* '!' | '?' .", /Restriction 1.*'!'$/, /Restriction 1.*'\?'$/],
    ['<s> ::= GO | GO TO | GO UP .', /Restriction 1/, /Restriction 1/, /GO TO {2}and {2}GO UP/],
    ['<s> ::= <t> GO . <t> ::= [ GO ] .', /Restriction 2 in <t>: GO .* \[ GO \]/],
    ["<s> ::= '!'* '!' .", /Restriction 2/],
    ["<s> ::= GO ( <t> TO <u> )+ . <t> ::= '!' UP . <u> ::= ( '!' ON )+ .", /2 in <u>: '!'/],
    ["<s> ::= { GO '!' }+ '!' .", /Restriction 2/],
    ["<s> ::= { GO '!' }+ GO .", /Restriction 2/],
    ["<s> ::= { GO '!' }* ( GO | '!' ) .", /Restriction 2 in <s>: GO and '!'/],
    ["<s> ::= ( '!' GO [ '!' ] )+ END .", /Restriction 2.*\[ '!' \]$/],
    ["<s> ::= <t> '!' . <t> ::= ( '!' <t> )* .", /Restriction 2 in <t>/],
    ["<s> ::= <u> '!' . <t> ::= '!'* . <u> ::= <t> '?'* .", /Restriction 2 in <t>/],
    ['<s> ::= ( GO | [ TO ] ) GO .', /Restriction 2 in <s>: GO/],
    ['<s> ::= ( GO | [ TO ] ) TO .', /Restriction 2 in <s>: TO .* \[ TO \]$/],
    ['<s> ::= [ GO* ] GO .', /Restriction 2/],
    ['<s> ::= [ GO ] | TO* .', /two alternatives in <s> can be empty/],
    ["<s> ::= <t> . <t> ::= <t> '!' .", /left recursion in <t>$/],
    ['<s> ::= <t> . <t> ::= [ GO ] <u> . <u> ::= <t> TO | UP .', /left recursion in <t>, <u>$/],
  ])('fail for %s', (text, ...causes) => expectOnly(text, ...causes));

  test.each([
    ['<s> ::= GO | <s> GO .', 1],
    ['<s> ::= [ <s> GO ] .', 2],
  ])('%s is left-recursive, and so breaks restriction %i', (text, number) => {
    expect(build(text).diagnostics).toMatchObject([
      { message: 'left recursion in <s>', hint: expect.stringContaining(`Restriction ${number}`) },
    ]);
  });

  test.each([
    ['<s> ::= UP <t> . <t> ::= ON ( GO | GO TO ) .', 'UP ON • GO'],
    ["<s> ::= UP <t> GO . <t> ::= { GO ',' }+ .", 'UP GO • GO'],
  ])('an input reaches the fault in %s', (text, example) => {
    expect(build(text).diagnostics).toMatchObject([{ example }]);
  });

  test('a fault at the end of a long chain of rules is reported once', () => {
    const chain = Array.from({ length: 3000 }, (_, at) => `<r${at}> ::= [ <r${at + 1}> ] .\n`);
    expectOnly(`<s> ::= <r0> GO .\n${chain.join('')}<r3000> ::= [ GO ] .`, /2 in <r3000>/);
  });

  test('the number of messages is bounded', () => {
    const all = messages(`<s> ::= ${Array(2000).fill('GO').join(' | ')} .`);
    expect(all).toHaveLength(201);
    expect(all.join()).toContain('only the first 200');
  });
});
