// Speed is for the benchmarks. These show that nothing overflows the stack or floods the user.
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../src/index.js';
import { check, times, withRules } from './grammar-kit.js';

const messages = (text) => check(text).map(({ message }) => message);

describe('large grammars are handled', () => {
  const size = 1000;
  test.each([
    ['a chain of 10,000 rules', `${times(10_000, (n) => `r${n} : r${n + 1} .`)} r10000 : 'z' .`],
    [
      'a ladder of operators',
      `${times(size, (n) => `r${n} : r${n + 1} || 'k${n}' .`)} r${size} : 'z' | '(' r0 ')' .`,
    ],
    [
      'one cycle with a wide and a long rule in it',
      `s : ${times(size + 1, (n) => `'k${n}' r${size - n}`, '|')} .
       ${times(size, (n) => `r${n} : 'b' r${n + 1} .`)}
       r${size} : 'z' | 'a' s ${times(size, (n) => `r${n}`)} .`,
    ],
    ['brackets up to the limit', `s : ${"( 'a' ".repeat(100)}${"'b' ) * 'c'".repeat(100)} .`],
    ['a long line of slashes in an action', `s : { ${'/['.repeat(50_000)} } .`],
  ])('%s', (_, rules) => expect(messages(withRules(rules))).toEqual([]));

  test('a long cycle of left recursion gets one short message', () => {
    const rules = times(size, (n) => `r${n} : r${(n + 1) % size} 'a' | 'z' .`);
    expect(messages(withRules(rules))).toEqual([expect.stringMatching(/r19 → … → r0$/)]);
  });
});

describe('past a limit there is one error that names it', () => {
  test.each([
    ['grammarSize', () => ' '.repeat(LIMITS.grammarSize + 1)],
    ['grammarTokens', () => withRules(`s : ${'a '.repeat(LIMITS.grammarTokens)}.`)],
    ['nesting', () => withRules(`s : ${'('.repeat(20_000)}`)],
    ['terminals', () => `TOKEN ${times(LIMITS.terminals + 1, (n) => `t${n}`)} RULE s : .`],
    [
      'shortestSentence',
      () => withRules(`${times(1100, (n) => `r${n} : r${n + 1} r${n + 1} .`)} r1100 : 'a' .`),
    ],
  ])('%s', (limit, text) => {
    expect(messages(text())).toEqual([expect.stringContaining(`than ${LIMITS[limit]} `)]);
  });
});

describe('floods of faults are cut', () => {
  test.each(['s : $ .', 's : ] .', 's < .', "s < \\' ."])('syntax errors: %s', (rule) => {
    const found = messages(withRules(times(120, () => rule)));
    expect([found.length, found.at(-1)]).toEqual([101, 'stopped after 100 syntax errors']);
  });

  test('conflicts, but warnings never crowd out an error', () => {
    const warnings = `s : ${"[ 'a' ] ".repeat(300)} t | 'z' .`;
    const losers = `t : 'b' | ${times(300, (n) => `( 'b' | 'k${n}' )`, '|')} | 'b' .`;
    const diagnostics = check(withRules(warnings + losers));
    expect(diagnostics).toHaveLength(LIMITS.conflicts + 1);
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toHaveLength(1);
  });

  test('undeclared symbols on one long line keep their columns', () => {
    const text = `TOKEN RULE s : ${'u '.repeat(20_000)}.`;
    expect(check(text).at(-1).column).toBe(text.length - 2);
  });
});
