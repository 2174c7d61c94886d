import { describe, expect, test } from 'vitest';
import { designators, resolve } from '../src/index.js';
import { check, headlines, places, read, withRules } from './grammar-kit.js';

function resolved(text, options?) {
  const { grammar, diagnostics } = resolve(read(text), options);
  expect(diagnostics).toEqual([]);
  return grammar;
}

const codesOf = ({ terminals }) => terminals.map(({ display, code }) => `${display}=${code}`);

describe('terminals', () => {
  test('missing codes are the lowest free ones, and indexes have no gaps', () => {
    const grammar = resolved("TOKEN a = 900 b c = 1 'd' e = 3 RULE s : .");
    expect(codesOf(grammar)).toEqual(['<EOF>=0', 'c=1', 'b=2', 'e=3', "'d'=4", 'a=900']);
    expect(grammar.terminals.map(({ index }) => index)).toEqual([0, 1, 2, 3, 4, 5]);
  });

  test('implicit ones are numbered by first use', () => {
    const grammar = resolved("TOKEN a = 2 RULE s : z t 'y' z . t : x .", {
      implicitTerminals: true,
    });
    expect(codesOf(grammar)).toEqual(['<EOF>=0', 'z=1', 'a=2', "'y'=3", 'x=4']);
  });

  test('quotes do not matter, a name is not its literal, and a spelling joins the two', () => {
    const grammar = resolved(withRules(`s : 'a' "a" a PLUS '+' .`, "a /b/ PLUS = , '+'"));
    const { items } = grammar.nonterminals[0].body.alternatives[0];
    expect(items.map(({ terminal }) => terminal.code)).toEqual([3, 3, 1, 2, 2]);
    expect(items[3].terminal).toMatchObject({ name: 'PLUS', display: "'+'", spelling: '+' });
  });

  test("with the user's scanner two names may share a spelling", () => {
    expect(resolved("TOKEN A = , '-' B = , '-' RULE s : A B .").terminals).toHaveLength(3);
  });

  test('a name that only OPER and PREC use needs no declaration', () => {
    const grammar = resolved('TOKEN a OPER LEFT a U RULE s : a PREC U .');
    const operators = grammar.written.precedence[0].operators;
    expect(operators.map((operator) => grammar.terminalOf(operator)?.name)).toEqual([
      'a',
      undefined,
    ]);
  });

  test('names that objects inherit are ordinary', () => {
    const grammar = resolved(
      'TOKEN __proto__ RULE constructor : __proto__ toString . toString : .',
    );
    expect(grammar.nonterminals.map(({ name }) => name)).toEqual(['constructor', 'toString']);
  });
});

test('the rules of one name are its alternatives, in order, and share its type', () => {
  const [s] = resolved(withRules("s : 'a' . t : . s<T> : 'b' | 'c' . s< T > : .")).nonterminals;
  const firstItems = s.body.alternatives.map(({ items }) => items[0]?.terminal.spelling);
  expect([s.type.text, firstItems]).toEqual(['T', ['a', 'b', 'c', undefined]]);
});

test('the start symbols are those after START, else the first rule', () => {
  const starts = (clause) => resolved(`TOKEN ${clause} RULE s : . t : .`).starts.map((s) => s.name);
  expect([starts(''), starts('START t, s, t')]).toEqual([['s'], ['t', 's']]);
});

test('designators count within each outermost alternative, through brackets', () => {
  const { body } = read(withRules("s : a ( a | b 'x' ) [ s ] a || b | b a .")).rules[0];
  expect(body.alternatives.map((each) => [...designators(each).values()].join(' '))).toEqual([
    'a1 a2 b1 s1 a3 b2',
    'b1 a1',
  ]);
});

test.each([
  ['TOKEN RULE s : statment . statement : .', '1:16 statment is not declared', /mean statement\?/],
  ['TOKEN RULE s : unheard_of .', '1:16 unheard_of is not declared', /write a rule/],
  ["TOKEN '-' RULE s : '+' .", "1:20 '+' is not declared", /after TOKEN, or add a pattern/],
  ["TOKEN 'BEGIN' RULE s : 'BEGN' .", "1:24 'BEGN' is not declared", /mean 'BEGIN'\?/],
  ["TOKEN %skip / / RULE s : 'end' end .", '1:32 end is not declared', /mean 'end'\?/],
  ['TOKEN a RULE s : ( a PREC a ) .', '1:22 PREC is not declared', /outermost alternative/],
  ['TOKEN START main, mian RULE main : .', '1:19 the start symbol mian has no rule', /mean main/],
  ['TOKEN a = 0 RULE s : a .', '1:11 the code 0 is reserved for the end of input', /another/],
  ['TOKEN a = 99999999999 RULE s : a .', '1:11 a token code is at most 16777215', /another/],
  ['TOKEN a = 1 b = 01 RULE s : a b .', '1:17 the code 1 is used twice', /another/, '1:7'],
  [`TOKEN 'a' 'a' RULE s : 'a' .`, "1:11 'a' is declared twice", /remove/, '1:7'],
  ["TOKEN '+' /x/ A = , '+' RULE s : A .", "1:21 '+' is declared twice", /remove/, '1:7'],
  ['TOKEN s RULE s : .', '1:14 s is declared twice: as a terminal and by a rule', /rename/, '1:7'],
  ['TOKEN RULE s<A> : . s<B> : .', '1:23 s is given two types', /give it once/, '1:14'],
])('%s', (text, headline, hint, otherPlace = undefined) => {
  const diagnostics = check(text);
  expect(headlines(diagnostics)).toEqual([headline.replace(' ', ' error: ')]);
  expect(diagnostics[0].hint).toMatch(hint);
  expect(places(diagnostics[0].notes)).toEqual(otherPlace ? [otherPlace] : []);
});
