import { readGrammar } from '@ellkit/core';
import { describe, expect, test } from 'vitest';
import { flatten } from '../src/index.js';
import { convert, messages, rulesOf, run } from './support.js';

test.each([
  ['u | v', 'X : u . X : v .'],
  ['u [ w ] v', 'X : u X_1 v . X_1 : . X_1 : w .'],
  ['u w + v', 'X : u X_1 v . X_1 : X_2 . X_1 : X_1 X_2 . X_2 : w .'],
  ['u w * v', 'X : u X_1 v . X_1 : . X_1 : X_1 w .'],
  ['u w || t v', 'X : u X_1 X_2 v . X_1 : w . X_2 : . X_2 : X_2 t X_1 .'],
  ['u ( w ) v', 'X : u X_1 v . X_1 : w .'],
  ['u {A} v', 'X : u X_1 v . X_1 : {A} .'],
  ['u {A} {B}', 'X : u X_1 {B} . X_1 : {A} .'],
  ['( u | v ) *', 'X : X_1 . X_1 : . X_1 : X_1 X_2 . X_2 : u . X_2 : v .'],
  ['u %test {T} %check {C} {A}', 'X : u %test {T} %check {C} {A} .'],
  ['u {A} %test {T}', 'X : u X_1 %test {T} . X_1 : {A} .'],
])('X : %s .', (body, expected) => expect(rulesOf(`X : ${body} .`)).toBe(expected));

test.each([
  ['[ w ]', 'X : X_1 . X_1 : w . X_1 : .'],
  ['w *', 'X : X_1 . X_1 : w X_1 . X_1 : .'],
  ['w +', 'X : X_1 X_2 . X_1 : w . X_2 : X_1 X_2 . X_2 : .'],
  ['w || t', 'X : X_1 X_2 . X_1 : w . X_2 : t X_1 X_2 . X_2 : .'],
])('to the right, X : %s .', (body, expected) =>
  expect(rulesOf(`X : ${body} .`, { right: true })).toBe(expected),
);

test('new names step over tokens, rules and names of precedence', () => {
  const text = 'TOKEN s_1 OPER LEFT s_2 RULE s : (s_3) PREC s_4 . s_3 : s_1 . s : (s_1) .';
  expect(convert(text).match(/^\w+(?= +:)/gm)).toEqual(['s', 's_5', 's_3', 's', 's_6']);
});

test('a type and LOCAL are given once, and PREC stays with its alternative', () => {
  expect(rulesOf('s<T> : LOCAL {L} u | [ v ] PREC t .')).toBe(
    's<T> : LOCAL {L} u . s : s_1 PREC t . s_1 : . s_1 : v .',
  );
});

test('a comment stays by what it followed, and a heading above its rule', () => {
  const rules = 's : u (*1*) [ v (*2*) ] (*3*) /*lost*/ | x . (*4*)\n(*5*)\nx : w . \n(*6*)';
  expect(rulesOf(rules)).toBe(
    's : u (*1*) s_1 (*3*) . s : x . (*4*) s_1 : . s_1 : v (*2*) . (*5*) x : w . (*6*)',
  );
});

test('escapes and quotes survive', () => {
  const once = convert(
    String.raw`TOKEN '''' '"' '''"' \TOKEN RULE s : '''"' { \} "\"}" } \TOKEN .`,
  );
  expect(once).toContain(String.raw`{ \} "\"}" }`);
  expect(convert(once)).toBe(once);
});

test('new rules point at the text that they stand for', () => {
  const source = { name: 'g.ell', text: 'TOKEN a RULE s : a [ a a ] .' };
  const { rules } = flatten(readGrammar(source).grammar).grammar;
  expect(rules.map(({ name: { span } }) => source.text.slice(span.start, span.end))).toEqual([
    's',
    '[ a a ]',
    '[ a a ]',
  ]);
});

test('one huge rule overflows no stack', () => {
  const { rules } = flatten(
    readGrammar({ name: 'g', text: `TOKEN a RULE s : ${'[a]'.repeat(70_000)} .` }).grammar,
  ).grammar;
  expect(rules).toHaveLength(140_001);
});

describe('diagnostics', () => {
  const about = (rules) => messages(`TOKEN a b '+' OPER LEFT '+' RULE\n${rules}`);

  test('an action that is parted from a designator gets a warning', () => {
    expect(about('s : a { f(a1, s0) } b .')).toEqual([
      '2:7: warning: this action moves to the rule s_1, away from a1 and s0',
    ]);
    expect(about('s : [ a ] a { a2 } .')).toEqual([
      '2:13: warning: this action loses a2, because parts of s move to other rules',
    ]);
    expect(about('s : a ( a { a1 } ) .')).toHaveLength(1);
  });

  test('an action that keeps its designators gets none', () => {
    expect(about('s : ( a { a1.x } ) * b { s0 = b1 } | { "a1"; x.a1 } a .')).toEqual([]);
  });

  test('an operator that is parted from its operands gets a warning', () => {
    expect(about("e : e ( '+' ) e | a .")).toEqual([
      "2:9: warning: '+' moves to another rule, so this alternative loses its precedence",
    ]);
    expect(about("e : e ( '+' ) e PREC '+' | e '+' e | a ( '+' a ) * .")).toEqual([]);
  });

  test.each([
    ['s : c .', '2:5: error: c is not declared'],
    ['s : a | x . x : ( a x ) + .', '2:13: error: x derives no sentence'],
  ])('%s gives no file', (rules, message) => {
    expect(about(rules)).toEqual([message]);
    expect(run(`TOKEN a RULE ${rules}`).files).toEqual([]);
  });
});

describe('line directives', () => {
  test.each([
    ['c', '{\n#line 3 "g.ell"\n go }'],
    ['modula2', '{ (* line 3 "g.ell" *) go }'],
    [undefined, '{ (* line 3 "g.ell" *) go }'],
    ['eiffel', '{ -- line 3 "g.ell"\n go }'],
    ['typescript', '{ /* line 3 "g.ell" */ go }'],
  ])('for %s', (language, action) => {
    const options = { language, lineDirectives: true };
    const once = convert('GLOBAL { g } TOKEN a RULE\ns : LOCAL { l }\n{ go } a .', options);
    expect(once).toContain(action);
    expect(once.match(/line \d/g)).toEqual(['line 1', 'line 2', 'line 3']);
    expect(convert(once, options)).toBe(once);
  });
});
