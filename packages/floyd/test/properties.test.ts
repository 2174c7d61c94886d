import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  anyGrammar,
  inputFor,
  ll1Grammar,
  printRules,
  recognise,
} from '../../../test/kit/index.js';
import { interpret, load } from '../src/index.js';
import { parserOf, source, spaced, tracedParserOf } from './kit.js';

const SEED = Number(process.env.SEED ?? 1969);
const SCALE = Number(process.env.SCALE ?? 1);

/** Small plain BNF over few tokens: much left recursion, shared prefixes and long lookahead. */
const denseGrammar = fc
  .integer({ min: 2, max: 5 })
  .chain((count) => {
    const names = [...'pqrst'].slice(0, count);
    const symbol = fc.constantFrom(
      ...[...'aabbcd'].map((token) => ({ token })),
      ...names.map((call) => ({ call })),
    );
    const alternative = fc.array(symbol, { maxLength: 4 }).map((sequence) => ({ sequence }));
    const rule = fc
      .array(alternative, { minLength: 1, maxLength: 3 })
      .map((choice) => ({ choice }));
    return fc.record(Object.fromEntries(names.map((name) => [name, rule])));
  })
  .map((grammar) => ({ ...grammar }));

const textOf = (grammar, action = () => '') =>
  spaced(
    printRules(grammar, action).replaceAll('{  }', ''),
    [...'abcdefghijkl'].map((c) => `'${c}'`).join(' '),
  );
const draw = (arbitrary, numRuns) => fc.sample(fc.noBias(arbitrary), { seed: SEED, numRuns });

function taken(arbitrary, count) {
  return draw(arbitrary, count * SCALE).flatMap((grammar) => {
    const text = textOf(grammar);
    // Without a scanner it loads far quicker, and the interpreter reads the same words.
    const { language } = load(source(text.replace(/%skip \S+/, '')));
    return language ? { grammar, text, language } : [];
  });
}

const samples = {
  dense: taken(denseGrammar, 550),
  EBNF: taken(anyGrammar, 50),
  'LL(1)': taken(ll1Grammar, 12),
};
const needsLongLookahead = ({ language }) =>
  language.fpl.groups.some(({ rivals }) =>
    rivals.some(({ statements }) => statements.some(({ lookahead }) => lookahead?.branches.length)),
  );
const isLeftRecursive = ({ grammar }) =>
  Object.entries(grammar).some(([name, { choice }]) =>
    choice.some(({ sequence }) => sequence[0]?.call === name),
  );

test('the random grammars cover what they are meant to', () => {
  expect(samples['LL(1)'].length).toBeGreaterThanOrEqual(11 * SCALE);
  expect(samples.dense.filter(isLeftRecursive).length).toBeGreaterThan(20);
  expect(samples.dense.filter(needsLongLookahead).length).toBeGreaterThan(10);
});

test.each(Object.keys(samples))('a %s grammar that is taken is parsed exactly', (kind) => {
  for (const sample of samples[kind]) {
    const { grammar, text, language } = sample;
    for (const { tokens } of draw(inputFor(grammar, 2), 12)) {
      if (tokens.length > 30) continue;
      const { accepted, at, expected } = recognise(grammar, tokens);
      const [first] = interpret(language, tokens.join(' ')).errors;
      const context = `${tokens.join(' ')} in\n${text}`;
      expect(first === undefined, context).toBe(accepted);
      if (!first || needsLongLookahead(sample)) continue;
      // With one token of lookahead, the error is at the first token that no sentence allows.
      expect(first.offset, context).toBe(Math.min(2 * at, tokens.join(' ').length));
      const named = first.expected.map((name) => name.replaceAll("'", ''));
      expect(named.length > 0 && named.every((name) => expected.includes(name)), context).toBe(
        true,
      );
    }
  }
});

test('recovery ends on any input, with at most one error for each token', () => {
  const noise = draw(fc.array(fc.constantFrom(...'abcdefgh'), { maxLength: 40, size: 'max' }), 4);
  for (const { text, language } of Object.values(samples).flat()) {
    for (const tokens of noise) {
      let steps = 0;
      const trace = () => {
        if (++steps > 20_000) throw new Error(`no end on ${tokens.join(' ')} in\n${text}`);
      };
      const offsets = interpret(language, tokens.join(' '), { trace }).errors.map((e) => e.offset);
      expect(offsets, text).toEqual([...new Set(offsets)].sort((a, b) => a - b));
    }
  }
});

test('the generated code and the interpreter agree step for step', async () => {
  const chosen = [
    ...samples.dense.filter(needsLongLookahead).slice(0, 6 * SCALE),
    ...Object.values(samples).flatMap((some) => some.slice(0, 3 * SCALE)),
  ];
  for (const { grammar, text, language } of chosen) {
    const parse = await tracedParserOf(text);
    for (const { tokens } of draw(inputFor(grammar, 4), 25)) {
      const input = tokens.join(' ');
      const numbers = [];
      const { errors } = interpret(language, input, {
        trace: ({ number }) => numbers.push(number),
      });
      const generated = parse(input);
      // Statements that share a bit pattern share their code.
      const steps = generated.steps.map((some, at) =>
        some.includes(numbers[at]) ? numbers[at] : some,
      );
      expect({ steps, errors: generated.errors }, `${input} in\n${text}`).toEqual({
        steps: numbers,
        errors,
      });
    }
  }
});

test('with tests and checks that go either way, a parse still ends and never throws', async () => {
  const coin =
    'GLOBAL { let seed = 1; const coin = () => (seed = (seed * 48271) % 65537) % 3 > 0; }';
  const inputs = draw(fc.array(fc.constantFrom(...'abcd'), { maxLength: 30, size: 'max' }), 20);
  let tried = 0;
  for (const grammar of draw(denseGrammar, 30 * SCALE)) {
    const rules = printRules(grammar).replace(/ [|.]/g, (end, at) =>
      at % 5 === 0 ? ` %check { coin() }${end}` : ` %test { ${at % 2 ? 'coin()' : true} }${end}`,
    );
    const text = `${coin} ${spaced(rules, "'a' 'b' 'c' 'd'")}`;
    if (!load(source(text)).language) continue;
    const { parse } = await parserOf(text);
    for (const { tokens } of [
      ...draw(inputFor(grammar, 1), 10),
      ...inputs.map((tokens) => ({ tokens })),
    ]) {
      const { value, errors } = parse(tokens.join(' '));
      expect(value === undefined, text).toBe(errors.length > 0);
    }
    tried++;
  }
  expect(tried).toBeGreaterThan(4);
});

test('actions run in the order of the derivation', async () => {
  let tried = 0;
  for (const grammar of samples['LL(1)'].slice(0, 6 * SCALE).map((sample) => sample.grammar)) {
    const text = `GLOBAL { export const log: number[] = []; }\n${textOf(grammar, (n) => `log.push(${n});`)}`;
    if (!load(source(text)).language) continue;
    const { parse, log } = await parserOf(text);
    for (const { tokens, actions } of draw(inputFor(grammar), 10)) {
      if (!actions) continue;
      expect(parse(tokens.join(' ')).errors).toEqual([]);
      expect(log.splice(0), text).toEqual(actions);
      tried++;
    }
  }
  expect(tried).toBeGreaterThan(25);
});
