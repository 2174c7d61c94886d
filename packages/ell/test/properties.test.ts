import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  firstParse,
  ll1Grammar,
  nearlyLL1Grammar,
  printRules,
  recognise,
  runs,
  shapeOf,
  withInputs,
} from '../../../test/kit/index.js';
import { load } from '../src/index.js';
import { interpreterFor, parserInMemory, repaired, source } from './helpers.js';

const textOf = (grammar) => `EXPORT { export const actions: number[] = []; }
TOKEN %skip /\\s+/ %leftrec RULE\n${printRules(grammar, (number) => `actions.push(${number});`)}`;
const loaded = (grammar) => load(source(textOf(grammar)));
const bare = (names) => names.map((name) => name.replaceAll("'", '')).sort();
const mendedTokens = (text, errors) => [...repaired(text, errors).replaceAll(' ', '')];

/** Gives one rule a postfix operator and a bracket, with tokens that the grammar does not have. */
function withLeftRecursion([grammar, index]) {
  const names = Object.keys(grammar);
  const call = names[index % names.length];
  const postfix = [{ call }, { token: '!' }, { action: 998 }];
  const bracket = [{ call }, { token: '<' }, { call: names[0] }, { action: 999 }, { token: '>' }];
  return {
    ...grammar,
    [call]: { choice: [{ sequence: postfix }, ...grammar[call].choice, { sequence: bracket }] },
  };
}
const leftRecursive = fc
  .tuple(ll1Grammar, fc.nat(11))
  .map(withLeftRecursion)
  .filter((grammar) => loaded(grammar).diagnostics.length === 0);
const withConflicts = nearlyLL1Grammar.filter((grammar) => loaded(grammar).language);

describe.each(['classic', 'search'])('%s recovery', (recovery) => {
  const interpreted = (grammar) => interpreterFor(textOf(grammar), { recovery });
  async function generated(grammar) {
    const { parse, expected, actions } = await parserInMemory(textOf(grammar), {
      recovery,
      tree: true,
    });
    return {
      expected,
      parse: (text, limits) => ({ ...parse(text, limits), actions: actions.splice(0) }),
    };
  }

  const holds = (grammars, count, build, check) =>
    fc.assert(
      fc.asyncProperty(withInputs(grammars), async ({ grammar, inputs }) => {
        const parser = await build(grammar);
        for (const { tokens } of inputs) check(grammar, parser, tokens.join(''));
      }),
      runs(count, recovery.length + count),
    );

  function agreesWithOracles(grammar, parser, text) {
    const truth = recognise(grammar, [...text]);
    const { errors, tree, actions } = parser.parse(text);
    expect(errors.length === 0).toBe(truth.accepted);
    const parse = firstParse(grammar, mendedTokens(text, errors));
    expect(parse, 'a parse of the repaired text').toBeDefined();
    expect(shapeOf(tree)).toBe(shapeOf(parse.tree));
    if (actions) expect(actions).toEqual(parse.actions);
    if (truth.accepted) return;
    expect(errors[0].offset).toBe(truth.at);
    if (recovery === 'classic') return;
    expect(bare(errors[0].expected)).toEqual(truth.expected);
    expect(bare(parser.expected(text.slice(0, truth.at)))).toEqual(truth.expected);
  }

  describe.each([
    ['the interpreter', interpreted, 100],
    ['generated JavaScript', generated, 40],
  ])('%s', (_, build, count) => {
    test('accepts exactly the language, and gives the parse of a repaired sentence', () =>
      holds(ll1Grammar, count, build, agreesWithOracles));

    test('does so for left-recursive grammars too', () =>
      holds(leftRecursive, count / 4, build, agreesWithOracles));

    test('ends on grammars with conflicts, with a repair that the grammar derives', () =>
      holds(withConflicts, count / 4, build, (grammar, parser, text) => {
        const mended = mendedTokens(text, parser.parse(text).errors);
        expect(recognise(grammar, mended).accepted).toBe(true);
      }));
  });

  test('both give the same tree and errors, also at the limits', () => {
    const both = async (grammar) => [await generated(grammar), interpreted(grammar)];
    return holds(
      fc.oneof(ll1Grammar, withConflicts),
      30,
      both,
      (grammar, [parser, judge], text) => {
        const withJunk = `${text.slice(0, 2)}?${text.slice(2)}`;
        for (const [input, limits] of [
          [text],
          [withJunk],
          [text, { maxDepth: 2 }],
          [withJunk, { maxErrors: 1 }],
        ]) {
          const { tree, errors } = parser.parse(input, limits);
          expect({ tree, errors }).toEqual(judge.parse(input, limits));
          expect(recognise(grammar, mendedTokens(input, errors)).accepted).toBe(true);
        }
      },
    );
  });
});
