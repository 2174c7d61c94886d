// The oracles judge everything else, so they are checked against a naive search and each other.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  checkInBatches,
  contextFreeGrammar,
  contextFreeGrammars,
  END,
  firstParse,
  leftRecursiveGrammar,
  ll1Grammar,
  partsOf,
  printRules,
  productions,
  recognise,
  runs,
  shapeOf,
  tokensOf,
  withInputs,
} from './index.js';
import { leftRecursionIn } from './oracles/left-recursion.js';

/** Plain BNF, where a capital is a rule and `$` is `%eof`: `{ S: 'aS|b' }`. */
function bnf(rules) {
  const symbol = (mark) => {
    if (mark === '$') return { eof: true };
    return mark in rules ? { call: mark } : { token: mark };
  };
  const body = (text) => text.split('|').map((way) => ({ sequence: [...way].map(symbol) }));
  return Object.fromEntries(
    Object.entries(rules).map(([name, text]) => [name, { choice: body(text) }]),
  );
}

/** Backtracks over the parts as written, and remembers nothing. Gives the actions, or 'too long'. */
function backtrack(grammar, tokens) {
  let steps = 0;
  function match(part, at, actions, then) {
    if (++steps > 3000) return 'too long';
    const inTurn = (parts, from = at, done = actions) =>
      parts.length === 0
        ? then(from, done)
        : match(parts[0], from, done, (end, more) => inTurn(parts.slice(1), end, more));
    const orLeave = (...parts) =>
      part.lazy ? (inTurn([]) ?? inTurn(parts)) : (inTurn(parts) ?? inTurn([]));
    const takeIf = (fits) => (fits ? then(at + 1, actions) : undefined);
    if (part.token) return takeIf(tokens[at] === part.token);
    if (part.not) return takeIf(at < tokens.length && !part.not.includes(tokens[at]));
    if (part.eof) return at === tokens.length ? inTurn([]) : undefined;
    if (part.action) return then(at, [...actions, part.action]);
    if (part.call) return inTurn([grammar[part.call]]);
    if (part.sequence) return inTurn(part.sequence);
    if (part.choice) return part.choice.reduce((found, way) => found ?? inTurn([way]), undefined);
    if (part.option) return orLeave(part.option);
    if (part.star) return orLeave(part.star, part);
    if (part.plus) return inTurn([part.plus, { star: part.plus, lazy: part.lazy }]);
    return inTurn([part.list, { star: { sequence: [part.separator, part.list] } }]);
  }
  const atEnd = (at, actions) => (at === tokens.length ? actions : undefined);
  return match(Object.values(grammar)[0], 0, [], atEnd);
}

const forEachInput = (grammars, count, check) =>
  fc.assert(
    fc.property(withInputs(grammars, { count: 10, mistakes: 1 }), ({ grammar, inputs }) =>
      inputs.forEach((input) => check(grammar, input)),
    ),
    runs(count),
  );

describe('the first parse', () => {
  test('is the one that naive backtracking finds', () => {
    let compared = 0;
    forEachInput(contextFreeGrammar, 100, (grammar, { tokens }) => {
      const actions = tokens.length > 25 ? 'too long' : backtrack(grammar, tokens);
      if (actions === 'too long') return;
      expect(firstParse(grammar, tokens)?.actions).toEqual(actions);
      compared++;
    });
    expect(compared).toBeGreaterThan(600);
  });

  test('is the derivation, if the grammar is LL(1)', () =>
    forEachInput(ll1Grammar, 40, (grammar, { tokens, actions }) => {
      if (actions) expect(firstParse(grammar, tokens).actions).toEqual(actions);
    }));

  test.each([
    ['a way that can complete', { S: 'Ab', A: 'ab|a' }, 'ab', 'S(A(a) b)'],
    ['growing before stopping', { S: 'AB', A: 'Aa|b', B: 'a|' }, 'ba', 'S(A(A(b) a) B())'],
    ['stopping where it must', { S: 'Aa', A: 'Aa|b' }, 'baa', 'S(A(A(b) a) a)'],
    ['the earliest seed', { S: 'Sa|b|ba' }, 'ba', 'S(S(b) a)'],
    ['the earliest seed, if longer', { S: 'Sa|ba|b' }, 'ba', 'S(b a)'],
    ['the earliest growth', { S: 'Saa|Sa|b' }, 'baaa', 'S(S(S(b) a a) a)'],
    ['an indirect cycle', { P: 'V|C', C: 'Pc', V: 'n|Pd' }, 'ncd', 'P(V(P(C(P(V(n)) c)) d))'],
    ['operators to the left', { E: 'EpE|x' }, 'xpxpx', 'E(E(E(x) p E(x)) p E(x))'],
  ])('takes %s', (_, rules, text, shape) => {
    expect(shapeOf(firstParse(bnf(rules), [...text]).tree)).toBe(shape);
  });

  test('takes no exponential time', () => {
    const tokens = [...`${'l'.repeat(100)}x${'rb'.repeat(100)}`];
    expect(firstParse(bnf({ E: 'lEra|lErb|x' }), tokens).tree.children).toHaveLength(4);
  });
});

describe('the recogniser', () => {
  test.each([
    ['without left recursion', contextFreeGrammar],
    ['with left recursion', leftRecursiveGrammar],
    ['with left recursion in brackets', contextFreeGrammars({ leftRecursion: 'anywhere' })],
  ])('agrees with the search and with derivations, %s', (_, grammars) =>
    forEachInput(grammars, 50, (grammar, { tokens, actions }) => {
      const { accepted, at, expected } = recognise(grammar, tokens);
      expect(accepted).toBe(firstParse(grammar, tokens) !== undefined);
      if (actions) expect(accepted).toBe(true);
      expect(expected).not.toEqual([]);
      expect(expected.includes(END)).toBe(firstParse(grammar, tokens.slice(0, at)) !== undefined);
    }),
  );

  test('expects no token that %eof makes a dead end', () => {
    const grammar = bnf({ S: 'Tb|d$', T: 'a$|c' });
    expect(recognise(grammar, ['a'])).toEqual({ accepted: false, at: 0, expected: ['c', 'd'] });
    expect(recognise(grammar, ['d'])).toEqual({ accepted: true, at: 1, expected: [END] });
  });
});

describe('random grammars', () => {
  test('are large and small, and some have more than 32 terminals', () => {
    const grammars = fc.sample(ll1Grammar, { seed: 1, numRuns: 60 });
    const sizes = grammars.map((grammar) => Object.keys(grammar).length);
    expect([Math.min(...sizes), Math.max(...sizes)]).toEqual([1, 12]);
    expect(grammars.filter((grammar) => tokensOf(grammar).length > 32).length).toBeGreaterThan(4);
  });

  test('use every form, and both kinds of left recursion', () => {
    const grammars = fc.sample(leftRecursiveGrammar, { seed: 1, numRuns: 30 });
    const text = grammars.map((grammar) => printRules(grammar)).join('');
    for (const form of ['[', ') ? ', '??', '*?', '+?', '||', "~ '", '~ (', '%eof'])
      expect(text).toContain(form);
    const calls = grammars.flatMap((grammar) => leftRecursionIn(productions(grammar)).calls);
    expect(new Set(calls.map(({ from, to }) => from === to)).size).toBe(2);
  });
});

describe('a planted fault', () => {
  // Stands for a parser that reads `x +` as `x *`.
  const misread = (grammar) =>
    JSON.parse(JSON.stringify(grammar), (_, part) => (part.plus ? { star: part.plus } : part));
  const isRight = ({ grammar, inputs }) => {
    const faulty = misread(grammar);
    const verdicts = (rules) =>
      JSON.stringify(inputs.map(({ tokens }) => recognise(rules, tokens)));
    return verdicts(faulty) === verdicts(grammar);
  };

  test.each([1, 2, 3])('shrinks to one small rule and one short input, from seed %i', (seed) => {
    const { counterexample } = fc.check(fc.property(withInputs(ll1Grammar), isRight), { seed });
    const [{ grammar, inputs }] = counterexample;
    expect(Object.keys(grammar)).toHaveLength(1);
    expect(partsOf(grammar).length).toBeLessThanOrEqual(5);
    expect(inputs).toHaveLength(1);
    expect(inputs[0].tokens.length).toBeLessThanOrEqual(1);
  });

  test('is found in a batch, and shown as a grammar', async () => {
    const check = async (batch) => expect(batch.every(isRight)).toBe(true);
    await expect(
      checkInBatches(withInputs(ll1Grammar), { seed: 1, numRuns: 40 }, 5, check),
    ).rejects.toThrow(/\nr\w : '\w' \+ \.\ninputs: \[""\]/);
  });
});
