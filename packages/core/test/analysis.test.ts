import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  anyGrammar,
  ll1Grammar,
  nearlyLL1Grammar,
  printRules,
  productions,
  recognise,
  runs,
  textbookSets,
} from '../../../test/kit/index.js';
import { shortestSentence } from '../src/analysis/sentences.js';
import { checkLL1, components, tokenNames } from '../src/index.js';
import { analysed as analysedText, withRules } from './grammar-kit.js';

const analysed = (rules) => analysedText(withRules(rules));

test('nullable, FIRST and FOLLOW agree with the textbook iteration', () => {
  const property = fc.property(anyGrammar, (rules) => {
    const { grammar, facts } = analysed(printRules(rules));
    const truth = textbookSets(rules);
    const names = (set) => new Set(tokenNames(grammar, set).map((name) => name.replace(/'/g, '')));
    for (const { name, body } of grammar.nonterminals) {
      expect(facts(body).nullable).toBe(truth.nullable.has(`#${name}`));
      expect(names(facts(body).first)).toEqual(truth.first.get(`#${name}`));
      expect(names(facts(body).follow)).toEqual(truth.follow.get(`#${name}`));
    }
  });
  fc.assert(property, runs(160));
});

test('a shortest sentence is a sentence', () => {
  const property = fc.property(anyGrammar, (rules) => {
    const analysis = analysed(printRules(rules));
    const sentence = [...shortestSentence(analysis, [analysis.grammar.starts[0].body])];
    const tokens = sentence.map(({ spelling }) => spelling);
    expect(recognise(rules, tokens).accepted).toBe(true);
  });
  fc.assert(property, runs(100, 2));
});

test('a grammar draws a complaint exactly if it is not LL(1)', () => {
  const property = fc.property(fc.oneof(anyGrammar, ll1Grammar, nearlyLL1Grammar), (rules) => {
    const diagnostics = checkLL1(analysed(printRules(rules)));
    expect(diagnostics.length === 0, printRules(rules)).toBe(textbookSets(rules).isLL1);
  });
  fc.assert(property, runs(160, 3));
});

test('shortest lengths agree with plain iteration', () => {
  const property = fc.property(anyGrammar, (rules) => {
    const all = productions(rules);
    const lengths = new Map(all.map(([name]) => [name, Infinity]));
    for (let round = 0; round < lengths.size; round++) {
      for (const [name, ...symbols] of all) {
        const length = symbols.reduce((sum, symbol) => sum + (lengths.get(symbol) ?? 1), 0);
        lengths.set(name, Math.min(lengths.get(name), length));
      }
    }
    const analysis = analysed(printRules(rules));
    for (const { name, body } of analysis.grammar.nonterminals) {
      expect(analysis.facts(body).shortest).toBe(lengths.get(`#${name}`));
      expect([...shortestSentence(analysis, [body])]).toHaveLength(lengths.get(`#${name}`));
    }
  });
  fc.assert(property, runs(160, 5));
});

test.each([
  ['the first among equals', "s : 'p' 'q' | t | 'b' . t : u . u : 'a' .", 'a'],
  ['never round a cycle', "s : t | 'b' . t : s .", 'b'],
])('the shortest alternative is %s', (_, rules, spelling) => {
  const analysis = analysed(rules);
  const sentence = shortestSentence(analysis, [analysis.grammar.starts[0].body]);
  expect([...sentence]).toMatchObject([{ spelling }]);
});

test('components are the sets of vertices that reach each other, successors first', () => {
  const edges = fc.array(fc.array(fc.nat(7), { maxLength: 3 }), { minLength: 8, maxLength: 8 });
  const property = fc.property(edges, (successors) => {
    const reach = successors.map((_, vertex) => new Set([vertex]));
    for (const set of reach) for (const from of set) successors[from].forEach((to) => set.add(to));
    const found = components([...successors.keys()], (vertex) => successors[vertex]);
    const rank = (vertex) => found.findIndex((component) => component.includes(vertex));
    for (const [from, set] of reach.entries()) {
      for (const to of set)
        expect(Math.sign(rank(from) - rank(to))).toBe(reach[to].has(from) ? 0 : 1);
    }
    expect(found.flat()).toHaveLength(8);
  });
  fc.assert(property, runs(200, 6));
});
