import { readGrammar } from '@ellkit/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  anyGrammar,
  inputFor,
  LETTERS,
  ll1Grammar,
  printRules,
  recognise,
  textbookSets,
} from '../../../test/kit/index.js';
import { convert } from './support.js';

const TOKENS = `TOKEN ${LETTERS.map((letter) => `'${letter}'`).join(' ')} RULE `;
const check = (arbitrary, numRuns, body) =>
  fc.assert(fc.property(arbitrary, body), { seed: 4, numRuns, endOnFailure: true });

/** The converted text in the oracle's form. Anything but plain BNF is refused. */
function converted(grammar, options) {
  const text = convert(TOKENS + printRules(grammar, String), options);
  const result = {};
  for (const { name, body } of readGrammar({ name: 'flat', text }).grammar.rules) {
    expect(body.alternatives).toHaveLength(1);
    const sequence = body.alternatives[0].items.map((item, index, items) => {
      if (item.kind === 'name') return { call: item.name };
      if (item.kind === 'literal') return { token: item.text };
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

function expectSameLanguage(before, after) {
  for (const origin of [before, after]) {
    for (const { tokens } of fc.sample(inputFor(origin, 1), { seed: 4, numRuns: 3 })) {
      const input = tokens.slice(0, 14);
      expect(recognise(after, input)).toEqual(recognise(before, input));
    }
  }
}

describe.each([{ right: false }, { right: true }])('with %o', (options) => {
  test('the language stays the same', () =>
    check(anyGrammar, 10, (grammar) => expectSameLanguage(grammar, converted(grammar, options))));

  test('each sentence runs the same actions in the same order', () =>
    check(anyGrammar, 20, (grammar) =>
      expectSameLanguage(
        withActionsAsTokens(grammar),
        withActionsAsTokens(converted(grammar, options)),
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
  check(ll1Grammar, 40, (grammar) => {
    expect(textbookSets(converted(grammar, { right: true })).isLL1).toBe(true);
  }));
