import { expect, test } from 'vitest';
import { shapeOf } from '../../../test/kit/index.js';
import { expectFault, expectLanguage, imported, messages, parser, rulesOf } from './formats-kit.js';

test.each([
  ['s = "aB1"', ['ab1', 'AB1'], ['ab', 'a b1']],
  ['s = %s"aB" / %i"c"', ['aB', 'C'], ['ab']],
  ['s = "é"', ['é'], ['É']],
  ['s = %x41-43 / %d100.101 / %b1111010 / %X1F600', ['B', 'de', 'z', '😀'], ['b', 'd', 'DE']],
  [
    's = 2*3"a" / 2"b" / *1"c" "d" / 2*"e"',
    ['aa', 'aaa', 'bb', 'd', 'cd', 'eee'],
    ['a', 'aaaa', 'bbb', 'ccd', 'e'],
  ],
  ['s = "a" ""\ns =/ T\nt = "b"\nS =/ "c"', ['a', 'b', 'c'], ['']],
  ['s = 1*HEXDIG CRLF LWSP DQUOTE vchar', ['9aF\r\n \r\n\t"~'], ['g\r\n"~', '1\n"~', '1\r\n" ']],
  ['s = DIGIT\ndigit = "x"', ['x'], ['1']],
  ['s = ALPHA\nALPHA =/ "_"', ['_', 'q'], ['1']],
  ['s = *"a" "a" "b"', ['ab', 'aaab'], ['b']],
  ['s = "a" 0<never> / "b"\nt = <unused prose>', ['a', 'b'], ['']],
  ['s = *( *"a" *"b" ) "c"', ['c', 'babc'], ['ca']],
  ['s = %x00-FF', ['\0', '\r', 'ÿ'], ['Ā']],
  ['   s = "a"\r       "b"\r   t = s', ['ab'], ['a']],
  [
    's = "a"\n\nSome Author     Informational     [Page 7]\n\f\nRFC 9999     A Title     May 2030\n\n    / "b"',
    ['a', 'b'],
    [],
  ],
])('the language of %j', (text, sentences, others) =>
  expectLanguage('abnf', text, sentences, others),
);

test('a large count allows every number up to it, and shows in no tree', () => {
  const { parse, accepted } = parser('abnf', 's = 3*45"a"');
  const lengths = accepted(Array.from({ length: 50 }, (_, count) => 'a'.repeat(count))).map(
    ({ length }) => length,
  );
  expect(lengths).toEqual(Array.from({ length: 43 }, (_, count) => count + 3));
  expect(shapeOf(parse('a'.repeat(30)).tree)).toBe(`s(${'a'.repeat(30)})`);
});

test('any rule can be the start, in either spelling', () => {
  const text = 's = <prose> my-Rule\nmy-rule = "x"';
  for (const start of ['MY-RULE', 'my_rule'])
    expect(shapeOf(parser('abnf', text, start).parse('x').tree)).toBe('my_rule(x)');
  expect(messages('abnf', text, 'my-rul')).toEqual([
    expect.stringMatching(/error: there is no rule my-rul/),
  ]);
});

test('the import keeps comments in their places', () => {
  const text =
    '; top (* odd\ns = "1" / ; one\n    "2" ; two\n        ; more\n; about t\nt = "3"\n; the end';
  expect(imported('abnf', text).split('RULE\n\n')[1]).toBe(
    "(* top ( * odd *)\ns : '1' (* one *)\n  | '2' . (* two *) (* more *)\n\n(* about t *)\nt : '3' .\n\n(* the end *)\n",
  );
  expect(rulesOf('abnf', 'RULE = "1" a-b a_b\na-b = "1"\na_b = "1"')).toMatch(
    /^\\RULE : '1' a_b_2 a_b \./,
  );
});

test.each([
  ['s = ☞t', /t is not defined/],
  ['s = "a"\n☞S = "b"', /S is defined twice/, /=\//],
  ['☞s =/ "a"', /s is not defined/],
  ['s = t\nt = ☞<a date>', /prose cannot be parsed/],
  ['s = "a" ☞| "b"', /found '\|'/, /by '\/'/],
  ['s = 1☞#t\nt = "a"', /found '#'/, /OWS/],
  ['s = ☞"a\nt = "b"', /string is not closed/],
  ['s = ☞( "a"\nt = "b"', /'\(' is not closed/],
  ['s = ( "a" ☞]', /expected '\)'/],
  ['s = "a" ☞/\nt = "b"', /expected a name/],
  ['s = ☞%x5A-41', /backwards/],
  ['s = ☞%x110000', /high code/],
  ['s = ☞%d4A', /not a value/],
  ['s = ☞3*2"a"', /backwards/],
  ['s = ☞999( 999"a" )', /counts/],
  [`s = ☞${'9'.repeat(400)}"a"`, /counts/],
  [`s = ${'('.repeat(100)}☞${'('.repeat(9000)}`, /100 brackets/],
  ['; only a comment☞', /expected a rule/],
])('fault %# is located', (text, message, hint) => expectFault('abnf', text, message, hint));

test('sets that overlap without measure are refused', () => {
  const sets = Array.from({ length: 1500 }, (_, code) => `%d${code}-${code + 1500}`);
  expectFault('abnf', `☞s = ${sets.join(' ')}`, /too many classes/);
});
