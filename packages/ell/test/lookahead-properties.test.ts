import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  contextFreeGrammar,
  firstParse,
  leftRecursiveGrammar,
  printRules,
  recognise,
  runs,
  shapeOf,
  withInputs,
} from '../../../test/kit/index.js';
import { interpreterFor, parserInMemory, repaired } from './helpers.js';

const textOf = (grammar, hasActions) => `EXPORT { export const actions: number[] = []; }
TOKEN %skip /\\s+/ %lookahead RULE
${printRules(grammar, (number) => (hasActions ? `actions.push(${number});` : ''))}`;
const bare = (names) => names.map((name) => name.replaceAll("'", '')).sort();
// Random grammars can be so ambiguous that longer inputs meet the limit on work.
const isShort = ({ tokens }) => tokens.length <= 12;
const usesEnd = (grammar) => printRules(grammar).includes('%eof');

// Without actions the search starts over after an error, which is another parser altogether.
describe.each([
  ['classic recovery', 'classic', true],
  ['the search', 'search', true],
  ['the search, without actions', 'search', false],
])('%s', (title, recovery, hasActions) => {
  async function check({ grammar, inputs }) {
    const text = textOf(grammar, hasActions);
    const { parse, expected, actions } = await parserInMemory(text, { recovery, tree: true });
    const interpreted = interpreterFor(text, { recovery });
    for (const { tokens } of inputs.filter(isShort)) {
      const input = tokens.join('');
      const truth = recognise(grammar, tokens);
      const { errors, tree } = parse(input);
      const done = actions.splice(0);
      expect({ errors, tree }).toEqual(interpreted.parse(input));
      expect(errors.length === 0, errors[0]?.message).toBe(truth.accepted);
      // A way through `%eof` can be barred by what comes after it, which no prefix shows.
      if (!truth.accepted && usesEnd(grammar)) continue;
      const first = firstParse(grammar, [...repaired(input, errors).replaceAll(' ', '')]);
      expect(first, 'a parse of the repaired text').toBeDefined();
      if (!truth.accepted) expect(errors[0].offset).toBe(truth.at);
      if (!truth.accepted && recovery === 'classic') continue;
      expect(shapeOf(tree)).toBe(shapeOf(first.tree));
      if (hasActions) expect(done).toEqual(first.actions);
      if (truth.accepted) continue;
      expect(bare(errors[0].expected)).toEqual(truth.expected);
      expect(bare(expected(input.slice(0, truth.at)))).toEqual(truth.expected);
    }
  }

  test('any grammar gives its language, its first parse and exact errors', () =>
    fc.assert(fc.asyncProperty(withInputs(contextFreeGrammar), check), runs(20, title.length)));

  test('so does any left-recursive one', () =>
    fc.assert(fc.asyncProperty(withInputs(leftRecursiveGrammar), check), runs(10, title.length)));
});
