import { readGrammar } from '@ellkit/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  anyGrammar,
  contextFreeGrammar,
  inputFor,
  LETTERS,
  ll1Grammar,
  printRules,
  recognise,
  runs,
  textbookSets,
  withInputs,
} from '../../../test/kit/index.js';
import { convert } from './support.js';

const TOKENS = `TOKEN ${LETTERS.map((letter) => `'${letter}'`).join(' ')} RULE `;
const check = (arbitrary, numRuns, body) =>
  fc.assert(fc.property(arbitrary, body), runs(numRuns, 4));

/** The converted text in the oracle's form. Anything but plain BNF is refused. */
function converted(grammar, options, head = TOKENS) {
  const text = convert(head + printRules(grammar, String), options);
  const result = {};
  for (const { name, body } of readGrammar({ name: 'flat', text }).grammar.rules) {
    expect(body.alternatives).toHaveLength(1);
    const sequence = body.alternatives[0].items.map((item, index, items) => {
      if (item.kind === 'name') return { call: item.name };
      if (item.kind === 'literal') return { token: item.text };
      if (item.kind === 'end') return { eof: true };
      expect([item.kind, index]).toEqual(['action', items.length - 1]);
      return { action: Number(item.code.text) };
    });
    (result[name.name] ??= { choice: [] }).choice.push({ sequence });
  }
  return result;
}

/** Two grammars that then have one language run the same actions at the same places. */
const withActionsAsTokens = (grammar) =>
  JSON.parse(JSON.stringify(grammar), (_, part) =>
    part.action ? { token: `act${part.action}` } : part,
  );

/** Tries the given sentences of the one grammar, and some of the other's. */
function expectSameLanguage(before, after, inputs) {
  for (const { tokens } of [...inputs, ...fc.sample(inputFor(after, 1), { seed: 4, numRuns: 5 })]) {
    const input = tokens.slice(0, 24);
    expect(recognise(after, input)).toEqual(recognise(before, input));
  }
}

describe.each([{ right: false }, { right: true }])('with %o', (options) => {
  test('the language stays the same', () =>
    check(withInputs(anyGrammar, { count: 5, mistakes: 1 }), 60, ({ grammar, inputs }) =>
      expectSameLanguage(grammar, converted(grammar, options), inputs),
    ));

  test('so it does with lazy parts, ~ and %eof', () =>
    check(withInputs(contextFreeGrammar, { count: 5, mistakes: 1 }), 60, ({ grammar, inputs }) =>
      expectSameLanguage(grammar, converted(grammar, options, 'TOKEN %skip / / RULE '), inputs),
    ));

  test('each sentence runs the same actions in the same order', () =>
    check(anyGrammar, 60, (grammar) =>
      expectSameLanguage(
        withActionsAsTokens(grammar),
        withActionsAsTokens(converted(grammar, options)),
        fc.sample(inputFor(withActionsAsTokens(grammar), 1), { seed: 4, numRuns: 5 }),
      ),
    ));

  test('no comment is lost, and a second pass changes nothing', () => {
    const gaps = fc.infiniteStream(fc.constantFrom(' ', ' ', '\n', ' (*c*) ', '\n(*c*)\n'));
    check(fc.tuple(anyGrammar, gaps), 40, ([grammar, gap]) => {
      const text = (TOKENS + printRules(grammar)).replace(/\s/g, () => gap.next().value);
      const once = convert(text, options);
      expect(once.split('(*c*)').length).toBe(text.split('(*c*)').length);
      expect(convert(once, options)).toBe(once);
    });
  });
});

test('to the right, an LL(1) grammar stays LL(1)', () =>
  check(ll1Grammar, 100, (grammar) => {
    expect(textbookSets(converted(grammar, { right: true })).isLL1).toBe(true);
  }));
