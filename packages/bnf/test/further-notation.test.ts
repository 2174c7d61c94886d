import { expect, test } from 'vitest';
import { generate } from '../src/index.js';

const convert = (text, options = {}) => generate({ name: 'g.ell', text }, options);
const rules = (text, directives = '') => `TOKEN %skip / / ${directives} RULE ${text}`;
const squeezed = ({ files }) => files[0].text.replace(/\s+/g, ' ').trim();

test.each([
  ["s : 'a' ?? .", "s : s_1 . s_1 : . s_1 : 'a' ."],
  ["s : 'a' *? .", "s : s_1 . s_1 : . s_1 : 'a' s_1 ."],
  ["s : x=~ 'a' 'b' 'c' %eof -> S .", "s : s_1 'b' 'c' %eof -> S . s_1 : x='b' . s_1 : x='c' ."],
  ["s %as 'it' : op=( 'a' | 'b' ) .", "s %as 'it' : s_1 . s_1 : op='a' . s_1 : op='b' ."],
  ["s : ( %test {t} 'a' ) * .", "s : s_1 . s_1 : %test {t} 'a' s_1 . s_1 : ."],
])('%s', (text, expected) => {
  const once = convert(rules(text));
  expect(squeezed(once).split('RULE ')[1]).toBe(expected);
  expect(convert(once.files[0].text).files[0].text).toBe(once.files[0].text);
});

test('with %lookahead, entering an option still comes first', () => {
  expect(squeezed(convert(rules("s : [ 'a' ] .", '%lookahead')))).toMatch(
    /%lookahead .* s_1 : 'a' \. s_1 : \.$/,
  );
});

test('a literal that stood only after ~ stays in the scanner', () => {
  expect(squeezed(convert("TOKEN w /[a-z]+/ %mode m x /x/ RULE s : ~ 'end' ."))).toMatch(
    /^TOKEN 'end' w/,
  );
});

test('Bison gets each terminal once, and the scanner as comments', () => {
  const text = 'TOKEN w /w/ %push m %indent n i d %mode m w /v/ %pop RULE s : x=w ? n i d %eof .';
  const { files, diagnostics } = convert(text, { format: 'yacc' });
  expect(diagnostics).toEqual([]);
  expect(files[0].text.match(/^%token \w+/gm)).toEqual([
    '%token w',
    '%token n',
    '%token i',
    '%token d',
  ]);
  expect(files[0].text).toContain('/* w v %pop */');
});

test.each([
  [rules("s : 'a' %eof 'b' ."), 'yacc', 'unsupported-notation'],
  [rules("s : w 'a' .", 'w /a+/ %soft'), 'yacc', 'unsupported-notation'],
  [rules("s : ~ 'a' ."), 'ell', 'empty-any'],
  [rules("s : x='a' * .", '%ast'), 'ell', 'lost-tree'],
  [rules("s : x=( 'a' | 'b' ) { use(x); } ."), 'ell', 'lost-designator'],
])('%s for %s', (text, format, code) => {
  expect(convert(text, { format }).diagnostics.map((fault) => fault.code)).toEqual([code]);
});
