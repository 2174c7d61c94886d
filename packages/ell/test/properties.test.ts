import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  anyGrammar,
  inputFor,
  ll1Grammar,
  printRules,
  recognise,
} from '../../../test/kit/index.js';
import { load } from '../src/index.js';
import { interpreterFor, parserFor, repaired, source } from './helpers.js';

const textOf = (rules) => `EXPORT { export const actions: number[] = []; }
TOKEN %skip /\\s+/ %leftrec RULE\n${printRules(rules, (number) => `actions.push(${number});`)}`;
const loaded = (rules) => load(source(textOf(rules)));
const bare = (names) => names.map((name) => name.replaceAll("'", '')).sort();

/** Gives one rule a postfix operator and a bracket, with tokens that the grammar does not have. */
function withLeftRecursion([rules, index]) {
  const names = Object.keys(rules);
  const call = names[index % names.length];
  const postfix = [{ call }, { token: 'x' }, { action: 98 }];
  const bracket = [{ call }, { token: 'y' }, { call: names[0] }, { action: 99 }, { token: 'z' }];
  return {
    ...rules,
    [call]: { choice: [{ sequence: postfix }, ...rules[call].choice, { sequence: bracket }] },
  };
}
const leftRecursive = fc
  .tuple(ll1Grammar, fc.nat(3))
  .map(withLeftRecursion)
  .filter((rules) => loaded(rules).diagnostics.length === 0);
const withConflicts = anyGrammar.filter(
  (rules) => loaded(rules).language && loaded(rules).diagnostics.length > 0,
);

const withInputs = (grammars) =>
  grammars.chain((rules) =>
    fc.tuple(fc.constant(rules), fc.array(inputFor(rules, 3), { minLength: 25, maxLength: 25 })),
  );

function run(parser, text, options) {
  parser.actions.length = 0;
  const result = parser.parse(text, options);
  return { ...result, actions: [...parser.actions] };
}

describe.each(['classic', 'search'])('%s recovery', (recovery) => {
  const holds = (grammars, numRuns, check) =>
    fc.assert(
      fc.asyncProperty(withInputs(grammars), async ([rules, inputs]) => {
        const parser = await parserFor(textOf(rules), { recovery, tree: true });
        for (const input of inputs) check({ rules, parser, text: input.tokens.join(''), ...input });
      }),
      { seed: 8, numRuns, endOnFailure: true },
    );

  const agreesWithEarley = ({ rules, parser, text, tokens, actions }) => {
    const where = `${text} in\n${printRules(rules)}`;
    const truth = recognise(rules, tokens);
    const result = run(parser, text);
    expect(result.errors.length === 0, where).toBe(truth.accepted);
    if (actions) expect(result.actions, where).toEqual(actions);
    if (truth.accepted) return;
    expect(result.errors[0].offset, where).toBe(truth.at);
    const mended = repaired(text, result.errors);
    expect(recognise(rules, [...mended.replaceAll(' ', '')]).accepted, where).toBe(true);
    expect(run(parser, mended).actions, where).toEqual(result.actions);
    if (recovery === 'classic') return;
    expect(bare(result.errors[0].expected), where).toEqual(truth.expected);
    expect(bare(parser.expected(text.slice(0, truth.at))), where).toEqual(truth.expected);
  };

  test('accepts exactly the language, and the actions see a repaired sentence', () =>
    holds(ll1Grammar, 30, agreesWithEarley));

  test('does so for left-recursive grammars too', () => holds(leftRecursive, 8, agreesWithEarley));

  test('ends on grammars with conflicts, with a repair that the grammar derives', () =>
    holds(withConflicts, 15, ({ rules, parser, text }) => {
      const mended = repaired(text, run(parser, text).errors);
      expect(recognise(rules, [...mended.replaceAll(' ', '')]).accepted).toBe(true);
    }));

  test('gives the tree and errors of the interpreter, also at the limits', () =>
    holds(fc.oneof(ll1Grammar, withConflicts), 20, ({ rules, parser, text }) => {
      const judge = interpreterFor(textOf(rules), { recovery });
      const withJunk = `${text.slice(0, 2)}?${text.slice(2)}`;
      for (const [input, limits] of [
        [text],
        [withJunk],
        [text, { maxDepth: 2 }],
        [withJunk, { maxErrors: 1 }],
      ]) {
        const { tree, errors } = run(parser, input, limits);
        expect({ tree, errors }).toEqual(judge.parse(input, limits));
        const mended = repaired(input, errors).replaceAll(' ', '');
        expect(recognise(rules, [...mended]).accepted, `${input} in\n${printRules(rules)}`).toBe(
          true,
        );
      }
    }));
});
