import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as jobs from '../src/engine/jobs.js';
import { EXAMPLES } from '../src/examples/index.js';
import { fromFragment, toFragment } from '../src/state.js';

const example = (id) => EXAMPLES.find((each) => each.id === id);
const labels = (id, before) =>
  jobs.complete(example(id).grammar, before).options.map(({ label }) => label);

test.each(EXAMPLES)('the example $title is what its title says', ({ id, grammar, input }) => {
  expect(jobs.check(grammar).problems).toHaveLength(id === 'conflict' ? 1 : 0);
  expect(jobs.parse(grammar, input, 'search').problems).toHaveLength(id === 'pl0' ? 2 : 0);
});

test('completion finishes a word, or else offers what can follow it', () => {
  expect(labels('pl0', 'begin x := 1; W')).toEqual(['while']);
  expect(jobs.complete(example('pl0').grammar, 'var count')).toMatchObject({ from: 9 });
  expect(labels('pl0', 'var count').sort()).toEqual([',', ';']);
  expect(labels('words', 'select ').sort()).toEqual(['*', 'name']);
  expect(labels('pl0', 'var a b; begin a := := 1; wh')).toEqual(['while']);
  expect(labels('json', '[]')).toEqual([]);
});

test('a token that is missing at the end of a line is shown there', () => {
  const { repairs } = jobs.parse(example('pl0').grammar, 'var a\n  begin end.', 'search');
  expect(repairs).toEqual([{ kind: 'insert', label: ';', offset: 5, end: 5 }]);
});

test('a tree of any depth can be sent to the page', () => {
  const parsed = jobs.parse(example('operators').grammar, `${'1+'.repeat(10_000)}1`, 'search');
  expect(structuredClone(parsed).rows[10_001].depth).toBe(10_001);
});

test('a tree that would fill the memory is refused', () => {
  const rules = Array.from(
    { length: 16 },
    (_, index) => `r${index} : r${index + 1} r${index + 1} .`,
  );
  const grammar = `TOKEN x RULE s : ( x r0 ) * . ${rules.join(' ')} r16 : .`;
  expect(() => jobs.parse(grammar, 'x '.repeat(1000), 'search')).toThrow('too large');
});

test('any state survives the URL, and any fragment gives a state', () => {
  const text = fc.string({ unit: 'binary' });
  const survives = (grammar, input) => {
    const state = { grammar, input, recovery: 'classic', view: 'code', target: 'c' };
    expect(fromFragment(new URL(toFragment(state), 'file:///').hash)).toEqual(state);
    const damaged = fromFragment(`#grammar=${grammar}&view=${input}`);
    expect(damaged).toMatchObject({ grammar: expect.any(String), view: 'tree' });
  };
  fc.assert(fc.property(text, text, survives), { seed: 1 });
});
