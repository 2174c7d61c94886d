import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyGrammar, printRules, runs, textbookSets } from '../../../test/kit/index.js';
import { load } from '../src/load.js';
import { printSets, sets } from '../src/views/index.js';

const draft = (text) => load({ name: 'g.ell', text }).draft;

test('sets agree with the textbook, also with conflicts and left recursion', () => {
  const bare = (names) => new Set(names.map((name) => name.replaceAll("'", '')));
  const agrees = (grammar) => {
    const found = sets(draft(`TOKEN %skip / / RULE ${printRules(grammar)}`));
    const { nullable, first, follow } = textbookSets(grammar);
    expect(Object.keys(found)).toEqual(Object.keys(grammar));
    for (const [name, own] of Object.entries(found)) {
      expect([own.nullable, bare(own.first), bare(own.follow)]).toEqual([
        nullable.has(`#${name}`),
        first.get(`#${name}`),
        follow.get(`#${name}`),
      ]);
    }
  };
  fc.assert(fc.property(anyGrammar, agrees), runs(150));
});

test('a rule named __proto__ is a key like any other', () => {
  expect(JSON.stringify(sets(draft('TOKEN a RULE __proto__ : a .')))).toBe(
    '{"__proto__":{"nullable":false,"first":["a"],"follow":["<EOF>"]}}',
  );
});

test('printed sets wrap, and say when they are empty', () => {
  const tokens = Array.from({ length: 40 }, (_, index) => `t${index}`);
  const text = printSets(
    draft(`TOKEN ${tokens.join(' ')} RULE s : e ( ${tokens.join('|')} ) . e : .`),
  );
  expect(text).toContain('\ne\n  nullable  yes\n  first     (none)\n  follow    t0 t1 ');
  expect(text.match(/t\d+/g)).toEqual([...tokens, ...tokens]);
  expect(text).not.toMatch(/.{81}/);
});
