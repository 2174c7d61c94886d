import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  anyGrammar,
  ll1Grammar,
  printRules,
  recognise,
  textbookSets,
} from '../../../test/kit/index.js';
import {
  analyse,
  checkLL1,
  readGrammar,
  resolve,
  shortestSentence,
  tokenNames,
} from '../src/index.js';

function analysed(rules) {
  const { grammar } = readGrammar({ name: 'g.ell', text: `TOKEN %skip / /\nRULE\n${rules}` });
  return analyse(resolve(grammar).grammar);
}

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
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test('a shortest sentence is a sentence', () => {
  const property = fc.property(anyGrammar, (rules) => {
    const analysis = analysed(printRules(rules));
    const sentence = [...shortestSentence(analysis, [analysis.grammar.starts[0].body])];
    const tokens = sentence.map(({ spelling }) => spelling);
    expect(recognise(rules, tokens).accepted).toBe(true);
  });
  fc.assert(property, { seed: 2, numRuns: 100 });
});

test('a grammar draws a complaint exactly if it is not LL(1)', () => {
  const property = fc.property(fc.oneof(anyGrammar, ll1Grammar), (rules) => {
    const diagnostics = checkLL1(analysed(printRules(rules)));
    expect(diagnostics.length === 0, printRules(rules)).toBe(textbookSets(rules).isLL1);
  });
  fc.assert(property, { seed: 3, numRuns: 150 });
});
