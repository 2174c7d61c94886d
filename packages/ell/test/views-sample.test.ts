import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  contextFreeGrammars,
  ll1Grammar,
  nearlyLL1Grammar,
  printRules,
  projectFile,
  recognise,
  runs,
} from '../../../test/kit/index.js';
import { interpreter } from '../src/interpreter/interpreter.js';
import { load } from '../src/load.js';
import { sample } from '../src/views/index.js';
import { Deriver } from '../src/views/sample/derive.js';
import { Random } from '../src/views/sample/random.js';

const loaded = (text) => load({ name: 'g.ell', text }).language;
const withBlanks = (grammar) => loaded(`TOKEN %skip / / RULE ${printRules(grammar)}`);
const samples = (text, count = 40) => {
  const sentences = [...sample(loaded(text), { count })];
  expect(sentences).toHaveLength(count);
  return sentences;
};

test('samples of random grammars are sentences, by an independent recogniser', () => {
  const valid = (grammar, seed) => {
    const sentences = [...sample(withBlanks(grammar), { count: 3, seed })];
    expect(sentences).toHaveLength(3);
    for (const sentence of sentences) {
      expect(recognise(grammar, sentence.match(/\S/g) ?? []).accepted, sentence).toBe(true);
    }
  };
  fc.assert(fc.property(ll1Grammar, fc.nat(), valid), runs(90));
});

test('where conflicts are only warnings, samples are what the parser accepts', () => {
  const accepted = (grammar) => {
    const language = withBlanks(grammar);
    fc.pre(language !== undefined);
    const { parse } = interpreter(language);
    for (const sentence of sample(language, { count: 5 }))
      expect(parse(sentence).errors).toEqual([]);
  };
  fc.assert(fc.property(nearlyLL1Grammar, accepted), runs(60));
});

test('a seed fixes the sentences, and they are varied and of bounded size', () => {
  const language = loaded(projectFile('examples/modula2/modula2.ell'));
  const draw = (seed, count = 5) => [...sample(language, { count, seed })];
  expect(draw(7)).toEqual(draw(7));
  expect(draw(7)).not.toEqual(draw(7 + 2 ** 32));
  const sentences = draw(1, 400);
  expect(new Set(sentences).size).toBe(400);
  expect(sentences.filter((sentence) => sentence.length > 1000)).toEqual([]);
  const words = new Set(sentences.join(' ').split(' '));
  const unused = language.analysis.grammar.terminals.filter(
    ({ spelling }) => spelling && !words.has(spelling),
  );
  expect(unused.map(({ spelling }) => spelling)).toEqual([]);
});

test('JSON samples are JSON, and many of them nest', () => {
  const values = samples(projectFile('examples/json/json.ell')).map((text) => JSON.parse(text));
  expect(values.filter((value) => value instanceof Object).length).toBeGreaterThan(15);
});

test.each([
  ['no blanks are skipped', "TOKEN n /[0-9]+/ RULE s : n || '+' .", /^\d+(\+\d+)*$/],
  [
    'only a particular text is skipped',
    'TOKEN n /[0-9]+/ %skip /→→/ RULE s : n n + .',
    /^\d+(→→\d+)+$/,
  ],
  ['only comments are skipped', "TOKEN n /[0-9]+/ %comment '<' '>' RULE s : n n .", /^\d+<>\d+$/],
  ['neighbours would merge', "TOKEN n /[0-9]+/ RULE s : 'a' n n | 'b' n .", /^b\d+$/],
  [
    'neighbours would open a comment',
    "TOKEN %skip /_/ %nested '(*' '*)' RULE s : '(' '*' 'a' + .",
    /^\(_\*a+$/,
  ],
  [
    'a pattern looks ahead',
    "TOKEN f /[a-z](?=\\()/ %skip / / RULE s : 'DO' f '(' ')' .",
    /^DO [a-z]\( \)$/,
  ],
  ['a line break is optional', "TOKEN nl /\\n/ RULE s : ( 'a' | nl ) + .", /^a+$/],
  ['a line break is needed', "TOKEN nl /\\n/ RULE s : ( 'a' nl ) * .", /^(a\n)+$/],
  ['the scanner is the user’s', "TOKEN n PLUS = , '+' RULE s : n || PLUS .", /^n( \+ n)*$/],
  [
    'an operator does not chain',
    "TOKEN %skip /_/ %leftrec OPER NONE '<' RULE e : e '<' e | 'x' .",
    /^x(<x)?$/,
  ],
  ['a rule is left-recursive', "TOKEN %skip /_/ %leftrec RULE e : e 'b' | 'a' .", /^ab*$/],
  ['the language is only the empty text', 'TOKEN RULE s : .', /^$/],
])('samples are valid where %s', (_, grammar, shape) => {
  for (const sentence of samples(grammar)) expect(sentence).toMatch(shape);
});

test('a long row of conflicts is passed the way the parser decides them', () => {
  const grammar = `TOKEN %skip /_/ RULE s : ${"o 'a' ".repeat(60)} o 'b' . o : [ 'a' ] .`;
  for (const sentence of samples(grammar, 5)) expect(sentence).toMatch(/^a{120,121}b$/);
});

test('a chain of rules may be longer than the usual depth limit', () => {
  const rules = Array.from({ length: 3100 }, (_, index) => `r${index} : r${index + 1} .`);
  expect(samples(`TOKEN x RULE ${rules.join(' ')} r3100 : x .`, 1)).toEqual(['x']);
});

test('there are no samples if the parser accepts nothing', () => {
  expect([...sample(loaded("TOKEN %skip /_/ RULE s : r 'a' r . r : 'a' * ."))]).toEqual([]);
});

test('sentences are made on demand', () => {
  const [first] = sample(loaded("TOKEN 'a' RULE s : 'a' ."), { count: Infinity });
  expect(first).toBe('a');
});

test('with %lookahead, derivations are sentences, whatever the conflicts and the recursion', () => {
  const valid = (grammar) => {
    const { analysis } = loaded(`TOKEN %skip / / %lookahead RULE ${printRules(grammar)}`);
    const deriver = new Deriver(analysis, new Random(1));
    const found = Array.from({ length: 30 }, () => deriver.derive(8, ~0n)).filter(Boolean);
    if (!printRules(grammar).includes('%eof')) expect(found).toHaveLength(30);
    for (const sentence of found.slice(0, 5)) {
      expect(
        recognise(
          grammar,
          sentence.map(({ spelling }) => spelling),
        ).accepted,
      ).toBe(true);
    }
  };
  fc.assert(fc.property(contextFreeGrammars({ leftRecursion: 'anywhere' }), valid), runs(80, 3));
});

test('with %lookahead, a later alternative with the same start is derived too', () => {
  const { analysis } = loaded(
    "TOKEN %skip / / %lookahead RULE s : 'a' 'b' | 'a' 'c' | [ 'd' ] 'd' .",
  );
  const deriver = new Deriver(analysis, new Random(1));
  const texts = Array.from({ length: 60 }, () =>
    deriver
      .derive(4, ~0n)
      .map(({ spelling }) => spelling)
      .join(''),
  );
  expect([...new Set(texts)].sort()).toEqual(['ab', 'ac', 'd', 'dd']);
});
