import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  anyGrammar,
  denseGrammar,
  evaluate,
  firstParse,
  ll1Grammar,
  printRules,
  quoted,
  recognise,
  runs,
  tokensOf,
  withInputs,
} from '../../../test/kit/index.js';
import { interpret, load } from '../src/index.js';
import { scriptOf, source, spaced, tracedParserOf } from './kit.js';

const textOf = (grammar, action = () => '') =>
  spaced(printRules(grammar, action).replaceAll('{  }', ''), quoted(tokensOf(grammar)));

// Without a scanner it loads far quicker, and the interpreter reads the same words.
const languageOf = (grammar) => load(source(textOf(grammar).replace(/%skip \S+/, ''))).language;

const needsLongLookahead = (language) =>
  language.fpl.groups.some(({ rivals }) =>
    rivals.some(({ statements }) => statements.some(({ lookahead }) => lookahead?.branches.length)),
  );
const isLeftRecursive = (grammar) =>
  Object.entries(grammar).some(([name, { choice }]) =>
    choice.some(({ sequence }) => sequence[0]?.call === name),
  );

/** Checks `count` grammars that floyd takes. */
const holds = (grammars, count, check) =>
  fc.assert(
    fc.asyncProperty(withInputs(grammars, { count: 15 }), async ({ grammar, inputs }) => {
      const language = languageOf(grammar);
      fc.pre(language !== undefined);
      await check(
        grammar,
        language,
        inputs.map(({ tokens }) => tokens),
      );
    }),
    runs(count, 1969 + count),
  );

test('the dense grammars cover what they are meant to', () => {
  const taken = fc.sample(denseGrammar, { seed: 1, numRuns: 400 }).filter(languageOf);
  expect(taken.filter(isLeftRecursive).length).toBeGreaterThan(20);
  expect(taken.map(languageOf).filter(needsLongLookahead).length).toBeGreaterThan(10);
});

describe.each([
  ['dense', denseGrammar, 150],
  ['EBNF', anyGrammar, 20],
  ['LL(1)', ll1Grammar, 50],
])('a %s grammar that is taken', (_, grammars, count) => {
  test('is parsed exactly', () =>
    holds(grammars, count, (grammar, language, inputs) => {
      for (const tokens of inputs) {
        const { accepted, at, expected } = recognise(grammar, tokens);
        const [first] = interpret(language, tokens.join(' ')).errors;
        expect(first === undefined).toBe(accepted);
        if (!first || needsLongLookahead(language)) continue;
        // With one token of lookahead, the error is at the first token that no sentence allows.
        expect(first.offset).toBe(Math.min(2 * at, tokens.join(' ').length));
        const named = first.expected.map((name) => name.replaceAll("'", ''));
        expect(named).not.toEqual([]);
        expect(expected).toEqual(expect.arrayContaining(named));
      }
    }));

  test('recovers from any input, with at most one error for each token', () =>
    holds(grammars, count / 2, (_, language, inputs) => {
      for (const tokens of [...inputs, inputs.flat().reverse().slice(0, 60)]) {
        let steps = 0;
        const trace = () => {
          if (++steps > 100_000) throw new Error('the parse does not end');
        };
        const offsets = interpret(language, tokens.join(' '), { trace }).errors.map(
          (e) => e.offset,
        );
        expect(offsets).toEqual([...new Set(offsets)].sort((a, b) => a - b));
      }
    }));
});

const lookingFar = denseGrammar.filter((grammar) => {
  const language = languageOf(grammar);
  return language !== undefined && needsLongLookahead(language);
});

test('the generated code and the interpreter agree step for step', () =>
  holds(
    fc.oneof(lookingFar, denseGrammar, anyGrammar, ll1Grammar),
    40,
    async (grammar, language, inputs) => {
      const parse = await tracedParserOf(textOf(grammar));
      for (const input of inputs.map((tokens) => tokens.join(' '))) {
        const numbers = [];
        const { errors } = interpret(language, input, {
          trace: ({ number }) => numbers.push(number),
        });
        const generated = parse(input);
        // Statements that share a bit pattern share their code.
        const steps = generated.steps.map((some, at) =>
          some.includes(numbers[at]) ? numbers[at] : some,
        );
        expect({ steps, errors: generated.errors }).toEqual({ steps: numbers, errors });
      }
    },
  ));

test('the search gives exact expectations and a sentence, generated or interpreted', () =>
  holds(
    fc.oneof(lookingFar, denseGrammar, anyGrammar, ll1Grammar),
    30,
    async (grammar, _, inputs) => {
      const { parse, applyEdits } = await evaluate(scriptOf(textOf(grammar)));
      const { language } = load(source(textOf(grammar)));
      for (const tokens of inputs) {
        const text = tokens.join(' ');
        const { accepted, at, expected } = recognise(grammar, tokens);
        const { errors } = parse(text);
        expect(interpret(language, text).errors).toEqual(errors);
        expect(errors.length === 0).toBe(accepted);
        if (accepted) continue;
        expect(errors[0].offset).toBe(Math.min(2 * at, text.length));
        expect(errors[0].expected.map((name) => name.replaceAll("'", '')).sort()).toEqual(
          [...expected].sort(),
        );
        expect(recognise(grammar, [...applyEdits(text, errors).replaceAll(' ', '')]).accepted).toBe(
          true,
        );
      }
    },
  ));

async function parserIfTaken(text) {
  fc.pre(load(source(text)).language !== undefined);
  return evaluate(scriptOf(text));
}

test('with tests and checks that go either way, a parse still ends and never throws', () => {
  const coin =
    'GLOBAL { let seed = 1; const coin = () => (seed = (seed * 48271) % 65537) % 3 > 0; }';
  const ends = fc.asyncProperty(
    withInputs(denseGrammar, { mistakes: 8 }),
    async ({ grammar, inputs }) => {
      const rules = printRules(grammar).replace(/ [|.]/g, (end, at) =>
        at % 5 === 0 ? ` %check { coin() }${end}` : ` %test { ${at % 2 ? 'coin()' : true} }${end}`,
      );
      const { parse } = await parserIfTaken(`${coin} ${spaced(rules, "'a' 'b' 'c' 'd'")}`);
      for (const { tokens } of inputs) {
        const { value, errors } = parse(tokens.join(' '));
        expect(value === undefined).toBe(errors.length > 0);
      }
    },
  );
  return fc.assert(ends, runs(25));
});

test('actions run in the order of the derivation', () => {
  const inOrder = fc.asyncProperty(
    withInputs(ll1Grammar, { mistakes: 0 }),
    async ({ grammar, inputs }) => {
      const rules = textOf(grammar, (number) => `log.push(${number});`);
      const { parse, log } = await parserIfTaken(
        `GLOBAL { export const log: number[] = []; }\n${rules}`,
      );
      for (const { tokens } of inputs) {
        const derivation = firstParse(grammar, tokens);
        expect(parse(tokens.join(' ')).errors.length === 0).toBe(derivation !== undefined);
        const actions = log.splice(0);
        if (derivation) expect(actions).toEqual(derivation.actions);
      }
    },
  );
  return fc.assert(inOrder, runs(25));
});
