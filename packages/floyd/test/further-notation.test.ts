import { expect, test } from 'vitest';
import { evaluate, folder, ok } from '../../../test/kit/index.js';
import { generate, interpret, load } from '../src/index.js';
import { errorsOf, scriptOf } from './kit.js';

const source = (rules, directives = '') => ({
  name: 'g.ell',
  text: `TOKEN n /[0-9]+/ %skip / / ${directives} RULE ${rules}`,
});

test('actions reach labels, also through an import', async () => {
  const place = folder({
    'base.ell': source('e<number> : x=n { e0 = +x.text; } .').text,
    'g.ell':
      "TOKEN %import 'base.ell' RULE e : %inherited | a=e op='-' b=n { e0 = a - +b.text * op.text.length; } .",
  });
  ok(place.tool('floyd', ['--js', 'g.ell']));
  expect((await place.load('Parser.js')).parse('9 - 2 - 3')).toMatchObject({
    value: 4,
    errors: [],
  });
});

test('the further forms are expanded', () => {
  const { language } = load(
    source("s : '(' ~ ( '(' | ')' | '!' ) *? ')' n ? %eof .", "'+' %lookahead"),
  );
  const accepts = (text) => interpret(language, text).errors.length === 0;
  expect(['( )', '( 1 + ) 2', '( ! )', '( ) +'].map(accepts)).toEqual([true, true, false, false]);
});

test.each([
  ["s : n ( ';' | %eof ) .", '', /%eof only at the end/],
  ['s : n .', '%ast', /no %ast/],
  ['s : n w .', 'w /w+/ %soft', /no soft keywords/],
  ['s : n w .', 'w /w+/ %contextual', /no %contextual/],
  ["s : %test { ahead(1).text === '1' } n .", '', /no ahead/],
])('%s %s is refused', (rules, directives, message) => {
  const { files, diagnostics } = generate(source(rules, directives));
  expect(files).toEqual([]);
  expect(diagnostics).toMatchObject([
    { code: 'unsupported-notation', message: expect.stringMatching(message) },
  ]);
});

test.each(['search', 'classic'])(
  'messages have the words for tokens, with %s recovery',
  async (recovery) => {
    const grammar = String.raw`TOKEN n /[0-9]+/ %as 'numeral' %skip /\s+/ %indent newline indent dedent
RULE s : '(' n ')' newline .`;
    const { parse } = await evaluate(scriptOf(grammar, 'javascript', recovery));
    for (const [text, words] of [
      ['( )', 'numeral'],
      ['( 1\n)', 'end of line'],
    ]) {
      const { errors } = parse(text);
      expect(errors[0].message).toContain(words);
      expect(errorsOf(grammar, text, { recovery })).toEqual(errors);
    }
    expect(parse('( )').errors[0].expected).toEqual(['n']);
  },
);
