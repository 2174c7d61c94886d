import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyGrammar, printRules, projectFile, runs } from '../../../test/kit/index.js';
import { printGrammar, printSyntax, readGrammar } from '../src/index.js';

function read(text) {
  const { grammar, diagnostics } = readGrammar({ name: 'g.ell', text });
  expect(diagnostics, text).toEqual([]);
  return grammar;
}
const print = (text) => printGrammar(read(text));
const rulesOf = (text) => print(`TOKEN RULE ${text}`).split('RULE\n\n')[1];
const withoutPlaces = (grammar) =>
  JSON.stringify(grammar, (key, value) => (key === 'span' || key === 'source' ? undefined : value));

function expectRoundTrip(text) {
  const printed = print(text);
  expect(withoutPlaces(read(printed)), printed).toBe(withoutPlaces(read(text)));
  expect(print(printed)).toBe(printed);
  return printed;
}

const EVERYTHING = String.raw`(* top *)

SCANNER Lexer (* scanner *)
PARSER

EXPORT { type Pair = [number, number]; } (* export *)

(* heading of a section *)
GLOBAL {
  const brace = '}'; \{
}

BEGIN

TOKEN
  (* heading of the tokens *)
  number   = 1    /[0-9]+/i (* beside *)
  PLUS     = , '+'
  \BEGIN "'" 'a''"' '\'
  %skip           /\s+/
  %comment        '{' '}'
  %leftrec

OPER
  LEFT  '+' '-' (* loose *)
  (* tight *)
  RIGHT minus

START sum, \RULE (* second start *)

RULE

(* heading of the rules *)
sum<Map<string, () => void>> : LOCAL { let x; }
                           sum '+' (* plus *) sum { sum0 = sum1; }
                         | (* negation *) '-' sum PREC minus . (* end *)

(* heading of a rule *)
\RULE : [ number | ] * ( ) + number || ( ',' ) %test { true } { run(); } .

(* last *)
`;

test('every part of the notation survives printing', () => {
  const printed = expectRoundTrip(EVERYTHING);
  expect(printed.replace(/ +/g, ' ')).toBe(EVERYTHING.replace(/ +/g, ' '));
  expect(print(EVERYTHING.replaceAll('\n', '\r\n'))).toBe(printed);
});

test.each(['json/json.ell', 'modula2/modula2.ell', 'pipeline/logic.ell'])(
  'the example %s survives printing',
  (name) => void expectRoundTrip(projectFile(`examples/${name}`)),
);

test('random grammars survive printing, with comments anywhere', () => {
  const gaps = fc.infiniteStream(fc.constantFrom(' ', ' ', '\n', ' (* a *) ', '\n(* b\n c *)\n'));
  fc.assert(
    fc.property(anyGrammar, gaps, (grammar, gap) => {
      const rules = printRules(grammar);
      expect(expectRoundTrip(`TOKEN RULE ${rules}`)).not.toMatch(/.{81}| $/m);
      expectRoundTrip(`TOKEN RULE ${rules.replace(/\s/g, () => gap.next().value)}`);
    }),
    runs(90),
  );
});

test('a grammar starts with its first word, and declarations are set in columns', () => {
  expect(print("TOKEN a b name = 1 /x/ '+' = 20 %skip /y/ RULE s : a | b .")).toBe(
    "TOKEN\n  a b\n  name  = 1 /x/\n  '+'   = 20\n  %skip     /y/\n\nRULE\n\ns : a | b .\n",
  );
});

test('a backslash before a name is kept, and is added before a keyword', () => {
  expect(rulesOf(String.raw`\s : \IMPORT LEFT .`)).toBe('\\s : \\IMPORT \\LEFT .\n');
});

test('colons and closing actions are lined up', () => {
  expect(rulesOf("e : e '+' t {add} | t {keep} . e : {none} . term : 'x' .")).toBe(
    [
      "e    : e '+' t {add}",
      '     | t       {keep} .',
      'e    :         {none} .',
      '',
      "term : 'x' .",
      '',
    ].join('\n'),
  );
});

test('a long rule is wrapped, and a long group is broken at its bars', () => {
  const [a, b, c] = [...'abc'].map((letter) => letter.repeat(30));
  expect(rulesOf(`s : ${a} ${b} ${c} ( ${a} | ${b} [ ${c} ] ) * x | y .`)).toBe(
    [
      `s : ${a} ${b}`,
      `    ${c}`,
      `    ( ${a}`,
      `    | ${b} [ ${c} ]`,
      '    ) * x',
      '  | y .',
      '',
    ].join('\n'),
  );
});

test('the syntax of a nonterminal is printed without actions and comments', () => {
  const { rules } = read("TOKEN RULE s : a {x} (* c *) | [ b ] PREC p . s : c || ',' .");
  expect(printSyntax(rules)).toEqual(["s : a | [ b ] | c || ',' ."]);
});
