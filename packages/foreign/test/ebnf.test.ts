import { expect, test } from 'vitest';
import { load } from '../../ell/src/index.js';
import {
  expectFault,
  expectLanguage,
  imported,
  messages,
  reading,
  rulesOf,
} from './formats-kit.js';

const FORMS = [
  'list = item { "," item } .\nitem = "x" | "[" [ list ] "]" .',
  '(* a (* nested *) remark *) list = item, { ",", item };\nitem = "x" | "[", [ list ], "]";',
  "[1] list ::= item ( ',' item )* /* remark */\n[2] item ::= 'x' | '[' list? ']' [ WFC: Closed ]",
  '<a list> ::= <item> | <a  list> "," <item>\r\n<item> ::= "x" | "[" <a list> "]" | "[" "]"',
  "list → item rest'\nrest' → “,” item rest' | ε\nitem →\u00a0‘x’ | “[” list? “]”",
  '-- remark\nthe-list := item ("," item)+ | item // remark\nitem : `x` | "[" [the-list] "]" ;',
  'a list = an item, { ",", an item }- | an item; an item = "x" | "[", [ a list ], "]";',
  'list -> item {"," item} item -> "x" | "[" [list] "]"',
];

test.each(FORMS)('%j is read', (text) => {
  expectLanguage('ebnf', text, ['x', 'x , [x,[ ]]'], ['', 'x x', '[x']);
  expect(messages('ebnf', text)).toEqual([]);
});

test.each(FORMS)("%j gets one error in ell's notation", (text) => {
  const { diagnostics } = load({ name: 'g.txt', text });
  expect(diagnostics.map(({ hint }) => hint)).toEqual([expect.stringContaining('--from ebnf')]);
});

test("ABNF and ANTLR's notation are recognised too", () => {
  const hints = (text) => load({ name: 'g.txt', text }).diagnostics.map(({ hint }) => hint);
  expect(hints('; remark\na = "b" / %x30')).toEqual([expect.stringContaining('--from abnf')]);
  expect(hints("grammar G; a : 'b' ;")).toEqual(['read it with --from antlr']);
  expect(hints('a = 1 RULE s : a .').join()).not.toContain('--from');
});

test.each([
  ['s = 3 * "a", "b";', ['a a a b'], ['a a b']],
  ['s = "a" … "c" | "0" | ... | "2" | "x".."y" .', ['b', '1', 'y'], ['d', '3']],
  ['s = l - ( "b" | m ); l = "a" | "b" | m; m = "c";', ['a'], ['b', 'c']],
  [`s = """" '''' "\\" "\\"" .`, [`" ' \\ "`], []],
  ['<s> ::= "a" " " 1', ['a 1'], ['a1']],
  ['s ::= [a-c_] [^a-z#x20]* #x21', ['a!', '_1é\n!'], ['a !', 'aa!']],
  ['s ::= [ab] [0-9]', ['a1'], ['1', 'a 1']],
  [`s ::= '"' ( c - ["\\] )+ '"'\nc ::= [#x20-#x7E]`, ['"a b"'], ['""', '"""', '"\\"']],
  ["s ::= [-+] [a-] 'if' #x9", ['--if\t', '+aif\t'], ['+aIF\t']],
  ['s = { [ "a" ] { "b" } } "c" .', ['c', 'b a c'], ['a']],
  ['s = [ "a" ] s "b" | "c" .', ['c', 'c b', 'a c b b'], ['a c']],
  ['s = s | s s | "a" | .', ['', 'a a a'], ['b']],
])('the language of %j', (text, sentences, others) =>
  expectLanguage('ebnf', text, sentences, others),
);

test('square brackets are options unless the file shows that it has classes', () => {
  expect(rulesOf('ebnf', 's = [else-part] [x] ["a-z"] "#x20" . (* [^a] *)')).toMatch(
    /^s : \[ else_part \] \[ x \] \[ 'a-z' \]/,
  );
  expect(rulesOf('ebnf', 's = [a-b] . a-b = "x" .')).toMatch(/^s : \[ a_b \]/);
});

test('names without a rule are terminals, and the import marks where their patterns go', () => {
  const text = 's = name "=" <a number> | ? any größe ? name .';
  expect(messages('ebnf', text)).toEqual([
    '1:5: warning: name, a number and any größe have no rule, so they are terminals',
  ]);
  const printed = imported('ebnf', text);
  expect(printed).toMatch(/^ {2}a_number +\(\* its \/pattern\/ goes here \*\)$/m);
  expect(load({ name: 'g.ell', text: printed }).diagnostics).toEqual([]);
});

test('forms that may have been meant otherwise get a warning', () => {
  const codes = (text) => reading('ebnf', text).diagnostics.map(({ code }) => code);
  expect(codes('<e> ::= <t> + <t>\n<t> ::= "x"')).toEqual(['unquoted-operator']);
  expect(codes('s ::= [^\\n]')).toEqual(['backslash-in-literal']);
  expect(codes('E -> E + T | T\nT -> ( E ) | 1')).toEqual(Array(2).fill('unquoted-operator'));
  expect(codes('e = t * e | t\nt = 1')).toEqual(['unquoted-operator']);
  expect(codes('s = "x" nl .\nnl = /* the character U+000A */ .')).toEqual(['rule-in-words']);
  expect(codes('s ::= "x" nl\nnl ::= /* a line end */')).toEqual(['rule-in-words']);
});

test.each([
  's -> t * u\nt -> "x" ( u )\nu -> "y"',
  's = t * u ( t )+\nt = 1\nu = 2',
  's -> t *\nt -> 1',
  's = /* remark */ t . t = /* empty */ .',
])('%j is sound', (text) => {
  expect(reading('ebnf', text).diagnostics).toEqual([]);
});

test('digits in braces after a part are its count', () => {
  const [sentences, others] = [
    ['xxyzz', 'xxxyzzz'],
    ['xyzz', 'xxxxyzz', 'xxyz', 'x23'],
  ];
  expectLanguage('ebnf', 's ::= "x"{2,3} t{1} "z" { 2, }\nt ::= "y"', sentences, others);
  expectLanguage('ebnf', 's = 1 {0}', ['1', '100'], ['']);
  expectFault('ebnf', 's = "x"☞{3,2}', /backwards/, /\{2,3\}/);
});

test('the habits of other notations are named', () => {
  expectFault('ebnf', 's: "x" ☞# remark', /'#'/, /comment/);
  expectFault('abnf', '☞s ::= "x"', /expected a rule/, /--from ebnf/);
});

test('a rule that can be empty keeps its name in a loop, unless it is also used as it is', () => {
  expect(rulesOf('ebnf', 's = { a } . a = [ "x" ] .')).toMatch(/^s : a \* \. a : 'x' \./);
  expect(rulesOf('ebnf', 's = { a } "," a . a = [ "x" ] .')).toBe(
    "s : a_nonempty * ',' a . a : [ 'x' ] . a_nonempty : 'x' .",
  );
});

test.each([
  ['s ::= [a-z] - ☞"if"', /sets of characters/],
  ['s ::= ☞t - "a"\nt ::= t | [a-z]', /sets of characters/],
  ['s ::= ☞[a-c] - [a-z]', /no character is left/],
  ['s ::= #x20 ☞[z-a]', /backwards/],
  ['s = "a" ☞/ "b" .', /found '\/'/, /--from abnf/],
  ['s = ☞{ "a" .\nt = "b" .', /'\{' is not closed/],
  ['s = "a" ☞) .', /expected the end of the rule/],
  ['s = ☞"a\nt = "b"', /string is not closed/],
  ['s = "a" ☞(* open', /comment is not closed/],
  ['s = ☞"ab" … "z" .', /one character/],
  ['s = ☞"a" … "\u4e00" .', /at most 256/],
  ['s = ☞? open ;', /\? is not closed/],
])('fault %# is located', (text, message, hint) => expectFault('ebnf', text, message, hint));
