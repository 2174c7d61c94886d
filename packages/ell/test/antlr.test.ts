import { printGrammar } from '@ellkit/core';
import { readForeign } from '@ellkit/foreign';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluate, folder, ok, runs, testWith } from '../../../test/kit/index.js';
import { generate, interpreter, load } from '../src/index.js';
import { CASES } from './antlr-cases.js';
import { buildC } from './helpers.js';

const show = (node) =>
  node.children ? `(${[node.rule, ...node.children.map(show)].join(' ')})` : node.text;
const treeOf = ({ tree, errors }) => (errors.length > 0 ? null : show(tree));

const read = (files, options) =>
  readForeign(
    { name: 'G.g4', text: files['G.g4'] },
    { readFile: (path) => files[path], ...options },
  );
const combined = (rules, options) => read({ 'G.g4': `grammar G;\n${rules}` }, options);
const imported = (reading) => ({ name: 'g.ell', text: printGrammar(reading.grammar) });
const messages = (input) =>
  load(input).diagnostics.map(
    ({ file, line, column, severity, message }) =>
      `${file}:${line}:${column}: ${severity}: ${message}`,
  );

describe("ANTLR's trees, directly in the interpreter and imported in a generated parser", () => {
  test.each(CASES)('$name', async ({ files, trees }) => {
    const reading = read(files, { start: 's' });
    const direct = interpreter(load(reading).language);
    const generated = generate(imported(reading), { target: 'javascript', tree: true });
    const { parse } = await evaluate(generated.files.find(({ name }) => name === 'G.js').text);
    for (const [input, tree] of trees) {
      expect(treeOf(direct.parse(input)), input).toBe(tree);
      expect(treeOf(parse(input)), input).toBe(tree);
    }
  });

  const atTheEnd = CASES.filter(({ name }) => /may end after more|wins a tie/.test(name));
  testWith('cc')('C treats the end of input alike', () => {
    expect(atTheEnd).toHaveLength(2);
    for (const { files, trees } of atTheEnd) {
      const generated = generate(read(files), { target: 'c', driver: true }).files;
      const place = buildC(Object.fromEntries(generated.map(({ name, text }) => [name, text])));
      for (const [input, tree] of trees)
        expect(place.run('./program', [], input).status === 0, input).toBe(tree !== null);
    }
  });
});

const COMMENTED = String.raw`// Sums,
// one a line (* or so *).
grammar G;
/** The whole text. */
lines : e ( '\n' e )* EOF ; // at least one
e : <assoc=right> left=e '^' right=e # Power
  | '-' e { count++; }               # Negation
  | ( ID | INT )?  '!'               # Atom
  ;
spare : UNUSED ;
// Tokens
ID : LETTER+ ;
INT : '0' | [1-9] [0-9]* ;
UNUSED : 'u' '1' ;
fragment LETTER : 'a'..'z' | '_' ;
NOTE : '/*' .*? '*/' -> channel(HIDDEN) ;
BLANK : [ \t]+ -> skip ; // not line ends
// The end`;

describe('import', () => {
  test('keeps names and comments, and has code as comments', () => {
    expect(imported(read({ 'G.g4': COMMENTED })).text).toMatchInlineSnapshot(`
      "(* Sums,
         one a line ( * or so * ). *)

      PARSER G

      TOKEN
        %lookahead
        %unused
        %ordered
        LF             /\\n/
        (* Tokens *)
        ID             /(?&LETTER)+/
        INT            /0|[1-9][0-9]*/
        UNUSED         /u1/
        %define LETTER /[a-z_]/
        %skip NOTE     /\\/\\*[^]*?\\*\\//
        %skip          /[ \\t]+/ (* BLANK *) (* not line ends *)

      OPER
        RIGHT e_Negation
        RIGHT '^'

      RULE

      (* The whole text. *)
      lines : e ( LF e ) * %eof . (* at least one *)

      e     : left=e '^' right=e -> Power
            | '-' e (* { count++; } *) PREC e_Negation -> Negation
            | [ ID | INT ] '!' -> Atom .

      spare : UNUSED .

      (* The end *)
      "
    `);
  });

  test('gives a file that draws no warning, and the same parser', () => {
    const reading = read({ 'G.g4': COMMENTED });
    expect(messages(imported(reading))).toEqual([]);
    const [direct, indirect] = [reading, imported(reading)].map((input) =>
      generate(input, { tree: true }).files[0].text.replace(/G\.g4|g\.ell/g, ''),
    );
    expect(indirect).toBe(direct);
  });

  test('tokens on other channels are trivia', () => {
    const { trivia } = interpreter(load(read({ 'G.g4': COMMENTED })).language).parse('a /* b */ !');
    expect(trivia).toMatchObject([{ token: 'NOTE', text: '/* b */' }]);
  });

  test('labels and # names serve %ast', () => {
    const { name, text } = imported(
      combined("e : l=e op=( '+' | '-' ) r=e # Sum | ds+=D+ # Number ; D : [0-9] ;"),
    );
    const { language } = load({ name, text: text.replace('%lookahead', '%lookahead %ast') });
    expect(interpreter(language).parse('12-3').ast).toMatchObject({
      type: 'Sum',
      op: { text: '-' },
      l: { type: 'Number', ds: [{ text: '1' }, { text: '2' }] },
    });
  });

  test('starts with the first rule that ends in EOF, or else the first, or any that is named', () => {
    const startOf = (rules, start) =>
      load(combined(rules, { start })).language.analysis.grammar.starts[0].name;
    const rules = "end : ';' | EOF ; all : 'a' end EOF ; other : 'b' EOF ;";
    expect([startOf(rules), startOf(rules, 'other'), startOf("a : b ; b : 'b' ;")]).toEqual([
      'all',
      'other',
      'a',
    ]);
    expect(messages(combined(rules, { start: 'al' }))).toEqual([
      'G.g4:1:1: error: there is no rule al to start with',
    ]);
  });

  test('a repetition whose body can be empty keeps its language', () => {
    const { parse } = interpreter(load(combined("s : ( 'a'? 'b'* )+ 'c' ;")).language);
    expect(['c', 'abbac', 'ab'].map((text) => parse(text).errors.length)).toEqual([0, 0, 1]);
  });
});

describe('messages', () => {
  test("ANTLR 3's tree operators are named", () => {
    expect(load(combined("s : 'a'^ 'b' ;")).diagnostics[0].hint).toMatch(/ANTLR 3/);
  });

  test.each([
    ['s : t ;', '2:5: error: there is no rule t'],
    ["s : 'a'\nt : 'b' ;", "3:1: error: expected ';' at the end of s, found t"],
    ["s : 'a ;", '2:5: error: this literal is not closed'],
    ["s : '' ;", '2:5: error: a literal cannot be empty'],
    ["s : 'a' { f( ;", '2:9: error: this code is not closed'],
    ["s : 'a' ; /* b", '2:11: error: this comment is not closed'],
    ["s : 'a' ; s : 'b' ;", '2:11: error: s has two rules'],
    ["s : 'a'..'z' ;", '2:5: error: a range of characters can only stand in a lexer rule'],
    ["s : ~ t | 'b' ; t : 'a' ;", '2:7: error: t has a rule, but only a terminal can stand here'],
    ['s : A ; A : B ;', '2:13: error: there is no lexer rule B'],
    ['s : A ; A : [z-a] ;', '2:14: error: this range is empty'],
    ['s : A ; A : [\\p{Nope}] ;', '2:14: error: the Unicode property Nope is not known'],
    ["s : A ; A : '\\u12' ;", '2:14: error: this escape names no character'],
    ["s : A ; A : ~'ab' ;", '2:14: error: this must be a single character'],
    ["s : A ; A : A? 'a' ;", '2:9: error: A uses itself before it has taken a character'],
    ["s : A ; A : 'a' -> pushMode(M) ;", '2:29: error: there is no mode named M'],
    ["s : A ; A : 'a' -> skop ;", '2:20: error: there is no command named skop'],
    [
      "s : 'c' ; A : 'a' | 'b' -> skip ;",
      '2:28: error: a rule with a command has a single alternative',
    ],
    ["import B; s : 'a' ;", '2:8: error: cannot read B.g4: there is no such file'],
    ["A : 'a' ;", '1:9: error: G has no parser rule'],
    [`s : ${'('.repeat(200)}`, '2:105: error: brackets are nested more than 100 deep, the limit'],
    ["s : 'a' | B ;", '2:11: warning: no lexer rule makes B, so it never matches'],
    ["s : '\\q' ;", '2:6: warning: ANTLR has no escape \\q; it is read as q'],
    ["s : 'a' ; größe : 'b' ;", '2:11: warning: größe becomes groudfe'],
    ["options { k = 2; } s : 'a' ;", '2:11: warning: the option k has no effect here'],
    ["s : x=( 'a' 'b' ) ;", '2:5: warning: the label x is left out'],
  ])('%s', (rules, message) => {
    expect(messages(combined(rules))).toEqual([`G.g4:${message}`]);
  });

  test('each kind of target code gets one warning with its places', () => {
    const reading = combined(`options { superClass = Base; } @members { char c = '}'; /* } */ }
s returns [int n] locals [int[] m] @init { n = 0; } : { ok("}") }?<fail={"no"}> t[1] { n++; } ;
  catch [Exception e] { } finally { }
t[int k] : A ; A : 'a' { more() }? ;`);
    expect(
      reading.diagnostics.map(({ code, line, notes }) => [code, line, notes.length + 1]),
    ).toEqual([
      ['ignored-superclass', 2, 1],
      ['ignored-action', 2, 5],
      ['ignored-argument', 3, 4],
      ['ignored-predicate', 3, 2],
    ]);
    expect(imported(reading).text).toContain('(* { ok("}") }?<fail={"no"}> *)');
    expect(messages(imported(reading))).toEqual([]);
  });

  test("a fault in the lexer's file is located there", () => {
    const parser = "parser grammar G; options { tokenVocab = L; } s : A 'b' ;";
    expect(messages(read({ 'G.g4': parser, 'L.g4': "lexer grammar L;\nA : 'a' C ;" }))).toEqual([
      'G.g4:1:53: error: the lexer has no such token',
      'L.g4:2:9: error: there is no lexer rule C',
    ]);
  });

  test('a damaged grammar gets a located error, or the same parser directly and imported', () => {
    const pieces = [
      ...`:;|()?*+~.=,#<>@{}[]'\\-/ \nAa\0é`,
      '..',
      '->',
      '/*',
      '//',
      ' EOF ',
      ' fragment ',
      '\\u',
      'mode M;',
    ];
    const edit = fc.record({
      at: fc.nat(),
      drop: fc.nat(4),
      text: fc.constantFrom('', '', ...pieces),
    });
    const originals = [{ files: { 'G.g4': COMMENTED }, trees: [['-a!^!\n1!']] }, ...CASES];
    let accepted = 0;
    const holds = ({ files, trees }, which, edits) => {
      const name = Object.keys(files).at(which % Object.keys(files).length);
      const damage = (whole, { at, drop, text }) =>
        whole.slice(0, at % whole.length) + text + whole.slice((at % whole.length) + drop);
      const damaged = { ...files, [name]: edits.reduce(damage, files[name]) };
      const reading = read(damaged);
      const { language, diagnostics } = load(reading);
      for (const { file, offset, end } of diagnostics) {
        expect(end).toBeGreaterThanOrEqual(offset);
        expect(end).toBeLessThanOrEqual(damaged[file].length);
      }
      expect(diagnostics.some(({ severity }) => severity === 'error')).toBe(!language);
      if (!language) return;
      accepted++;
      const again = load(imported(reading));
      expect(again.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
      for (const [input] of trees)
        expect(treeOf(interpreter(again.language).parse(input))).toBe(
          treeOf(interpreter(language).parse(input)),
        );
    };
    const edits = fc.array(edit, { minLength: 1, maxLength: 2 });
    fc.assert(fc.property(fc.constantFrom(...originals), fc.nat(), edits, holds), runs(1500));
    expect(accepted).toBeGreaterThan(100);
  });
});

describe('commands', () => {
  const split = () =>
    folder({
      'lexers/L.g4': "lexer grammar L; ID : [a-z]+ ; COMMA : ',' ; WS : [ \\n] -> skip ;",
      'P.g4':
        "parser grammar P; options { tokenVocab = L; } all : item ( ',' item )* EOF ; item : ID ;",
      'in.txt': 'a, b',
    });

  test('the halves of a grammar may be given in either order, with or without an input', async () => {
    const place = split();
    const tree = (args, input) =>
      show(JSON.parse(ok(place.tool('ell', ['parse', '--json', ...args], input)).out).tree);
    expect(tree(['lexers/L.g4', 'P.g4', 'in.txt'])).toBe('(all (item a) , (item b))');
    expect(tree(['--start', 'item', 'P.g4', 'lexers/L.g4'], 'c')).toBe('(item c)');
    ok(place.tool('ell', ['--js', '--tree', 'P.g4', 'lexers/L.g4']));
    expect(treeOf((await place.load('P.js')).parse('x'))).toBe('(all (item x))');
    expect(place.tool('ell', ['check', 'P.g4']).err).toMatch(
      /^P\.g4:1:42: error: cannot read L\.g4/,
    );
  });

  test('bnf and floyd read it too, and --from names the notation', () => {
    const place = split();
    expect(ok(place.tool('bnf', ['P.g4', 'lexers/L.g4'])).out).toMatch(/^item +: ID \.$/m);
    ok(place.tool('floyd', ['parse', 'P.g4', 'lexers/L.g4', 'in.txt']));
    expect(
      ok(place.tool('ell', ['import', '--from', 'antlr'], "grammar G; s : 'a' ;")).out,
    ).toContain("s : 'a' .");
  });

  test("a file in ell's notation stays that, also with a slip, and comes alone", () => {
    const place = folder({ 'a.g4': 'TOKEN a RULE s : a .', 'b.g4': 'TOKEN a RULE s : a ;' });
    ok(place.tool('ell', ['check', 'a.g4']));
    expect(place.tool('ell', ['check', 'b.g4']).err).toMatch(/^b\.g4:1:20: error/);
    expect(place.tool('ell', ['check', 'a.g4', 'b.g4']).status).toBe(2);
    expect(place.tool('ell', ['check', '--start', 's', 'a.g4']).status).toBe(2);
  });
});
