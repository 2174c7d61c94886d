import { describe, expect, test } from 'vitest';
import { shapeOf } from '../../../test/kit/index.js';
import { interpreter, load } from '../../ell/src/index.js';
import { readForeign } from '../../foreign/src/index.js';
import { generate } from '../src/index.js';
import { convert, messages, run } from './support.js';

describe('ANTLR', () => {
  const format = { format: 'antlr' };
  const treesOf = (grammar, inputs) => {
    const { parse } = interpreter(load(grammar).language);
    return inputs
      .map((input) => parse(input))
      .map(({ tree, errors }) => errors.length === 0 && shapeOf(tree));
  };

  test.each([
    [
      'operators',
      `TOKEN n /\\d+/ %skip / / %leftrec
       OPER LEFT '+' '-' LEFT '*' RIGHT NEG RIGHT '^' LEFT '!'
       RULE s : e . e : n | e '+' e | e ( '*' | '-' ) e | '-' e PREC NEG | e '^' e | e '!' | '(' e ')' .`,
      ['1+2*3-4', '1-2+3', '-1^2^3!*4', '1*-2-3', '(1+2)*3', '1+'],
    ],
    [
      'patterns, comments and soft keywords',
      String.raw`TOKEN name /\p{L}[\p{L}\d]{0,3}/ %soft text /'(?:[^'\\\]-]|\\.)*'/ '#' /<>/ %skip /\s+/
       %nested remark '(*' '*)' %comment '{' '}' %ignorecase %lookahead
       RULE s : ( 'let' name | name '#' text | '\' ~ name ) || ';' .`,
      ["LET é1; let (* a (* b *) *) let; let <> 'a\\'' { c }; \\ #", 'let abcde'],
    ],
    [
      'modes',
      `TOKEN name /[a-z]+/ '"' %push text %mode text piece /[^"{]+/ '"' %pop '{' %push default
       %mode default '}' %pop RULE s : name | '"' ( piece | '{' s '}' ) * '"' .`,
      ['"a b{"c{d}"}"', '"{}"'],
    ],
  ])('the result has the same trees: %s', (_, text, inputs) => {
    const trees = treesOf({ name: 'g.ell', text }, inputs);
    expect(trees.map(Boolean)).toEqual(inputs.map((_, at) => at < inputs.length - 1));
    expect(treesOf(readForeign(run(text, format).files), inputs)).toEqual(trees);
  });

  test('it is laid out for people, with names that ANTLR allows', () => {
    const text =
      "PARSER G TOKEN skip /a+/ %skip / / RULE\n(* all */ *)\nTop : import || ',' .\nimport : [ skip ] ';' . (* one *)";
    expect(convert(text, format)).toBe(`grammar G;

/* all *\\/ */
top : import_1 ( ',' import_1 )* EOF ;

import_1 : SKIP_1? ';' ; /* one */

T_COMMA : ',' ;
T_SEMICOLON : ';' ;
SKIP_1 : 'a'+ ;
SKIPPED : ' ' -> skip ;
`);
    expect(messages(text, format)).toEqual(['3:1: warning: Top becomes top, in trees too']);
  });

  test.each([
    ['TOKEN a /a(?!b)/ RULE s : a .', /^1:9: error: .* a lookahead/],
    ['TOKEN a /a/ %contextual RULE s : a .', /^1:7: error: .*%contextual/],
    ["TOKEN %skip / / RULE s : t 'a' | 'b' . t : s .", /^1:\d+: error: .*left-recursive/],
    ["TOKEN %skip / / RULE s : [ 'a' ] * .", /^1:26: error: .*can be empty/],
    ["TOKEN %skip / / RULE s : 'a' { f(); } .", /^1:\d+: warning: target code is left out/],
    ["TOKEN %skip / / RULE s : x='a' .", /^1:26: warning: labels/],
    ["TOKEN %skip / / %leftrec OPER NONE '<' RULE s : s '<' s | 'a' .", /^1:49: warning: .*NONE/],
    ['TOKEN a RULE s : a .', /^1:7: warning: .*without a pattern/],
  ])('what is lost of %j is said', (text, message) => {
    expect(messages(text, format)).toEqual([expect.stringMatching(message)]);
  });
});

describe('EBNF', () => {
  const format = { format: 'ebnf' };

  test('the forms stay, the start comes first, and the scanner becomes a comment', () => {
    const text = `TOKEN n /[*/]/ START s RULE t : "'" | n + | . s : t || ',' [ ~ n ] .`;
    expect(convert(text, format)).toBe(`s ::= t ( ',' t )* ( "'" | ',' )?

t ::= ( "'" | n+ )?

/* The scanner:
     n /[*\\/]/ */
`);
    expect(messages(text, format)).toEqual([
      expect.stringMatching(/^1:7: warning: EBNF has no scanner/),
    ]);
  });

  test('a grammar of characters gets classes', () => {
    const read = readForeign({ name: 'g.abnf', text: 's = "-" 1*%x30-39 "e" %x0-21 %x0B-10FFFF' });
    expect(generate(read, format).files[0].text).toBe(
      's ::= #x2D [0-9]+ [Ee] [#x0-#x21] [#xB-#x10FFFF]\n',
    );
  });
});
