import { describe, expect, test } from 'vitest';
import { errorsOf as anyErrorsOf, spaced } from './kit.js';

const errorsOf = (grammar, text, options) =>
  anyErrorsOf(grammar, text, { recovery: 'classic', ...options });

/** Each error as its message and its edits: `+` for an insertion, `-` for a deletion. */
const summary = (grammar, text, options) =>
  errorsOf(grammar, text, options).map(({ message, edits }) =>
    [message, ...edits.map(({ kind, text }) => (kind === 'insert' ? '+' : '-') + text)].join(' '),
  );

const WORDS = 'name /[a-z]+/ number /\\d+/';
const PROGRAM = spaced(
  `program : block '.' .
   block : ( 'proc' name ';' block ';' ) * statement .
   statement : name ':=' sum | 'begin' statement || ';' 'end' .
   sum : sum '+' term | term .
   term : name | number | '(' sum ')' .`,
  `${WORDS} %comment '{' '}'`,
);

describe('the insertion rules, where a is sought and b can follow', () => {
  test.each([
    ['s b a e', "'a' belongs before 'b' +a -a"],
    ['s b e', "missing 'a' before 'b' +a"],
    ['s e a b e', "unexpected 'e' -e"],
    ['s s b e', "expected 'a' but found 's' -s +a"],
  ])('%s', (text, error) => {
    expect(summary(spaced("s : 's' 'a' 'b' 'e' ."), text)).toEqual([error]);
  });

  test('an insertion stands at the next real token', () => {
    expect(errorsOf(spaced("s : 's' 'a' 'b' ."), 's\n  b')).toEqual([
      {
        message: "missing 'a' before 'b'",
        ...{ offset: 4, line: 2, column: 3, found: "'b'", expected: ["'a'"] },
        edits: [{ kind: 'insert', token: "'a'", text: 'a', offset: 4, end: 4 }],
        at: { offset: 4, end: 4, line: 2, column: 3 },
        related: [],
      },
    ]);
  });
});

describe('the special cases', () => {
  test('a group that tests for one terminal inserts it', () => {
    const grammar = spaced("s : '(' p ')' . p : 'a' | 'a' 'b' .");
    expect(summary(grammar, '( b )')).toEqual(["missing 'a' before 'b' +a"]);
  });

  test('the one specific symbol among class symbols is inserted', () => {
    const grammar = spaced("s : '(' p ')' . p : name | number | '-' '!' .", WORDS);
    expect(summary(grammar, '( ! )')).toEqual(["missing '-' before '!' +-"]);
  });

  test('a group with one reduction makes it anyway, and keeps a token that can follow', () => {
    const grammar = spaced("s : '(' p ')' . p : 'k' | 'l' .");
    expect(summary(grammar, '( )')).toEqual(["missing 'k' or 'l' before ')' +k"]);
    expect(summary(grammar, '( ( )')).toEqual(["expected 'k' or 'l' but found '(' -( +k"]);
  });
});

describe('general recovery', () => {
  test('the early check keeps the inner bars', () => {
    expect(summary(PROGRAM, 'begin x := (1 := + 2); y := 3 end.')).toEqual([
      "expected '+' or ')' but found ':=' -:=",
    ]);
  });

  test('it skips a token that could follow the goal only elsewhere', () => {
    expect(summary(PROGRAM, 'begin x := 1 ) ) ; y := 2 end.')).toEqual([
      "expected ';', 'end' or '+' but found ')' -) -)",
    ]);
  });

  test('it pops to an outer bar', () => {
    expect(summary(PROGRAM, 'begin x := ((1 ; y := 2 end.')).toEqual([
      "expected '+' or ')' but found ';'",
    ]);
  });

  test('a missing separator does not end the procedure around it', () => {
    const text = 'proc p; begin x := 1 begin y := 2 end; z := 3 end; x := 4.';
    expect(summary(PROGRAM, text)).toHaveLength(1);
  });

  test('a keyword begins a goal again, and is not skipped', () => {
    const grammar = spaced(
      `s : 'do' t || ';' 'end' . t : 'if' e 'then' s | 'put' e . e : e '+' name | name .`,
      WORDS,
    );
    expect(summary(grammar, 'do put a if b then do put c end; put d end')).toEqual([
      "expected ';', 'end' or '+' but found 'if'",
    ]);
  });

  test('it goes on within a rule that only heads the goal', () => {
    const grammar = spaced("s : l '.' . l : l ';' i | i . i : 'a' 'b' | 'c' 'd' .");
    expect(errorsOf(grammar, 'b b ; a b ; d ; c d .').map(({ offset }) => offset)).toEqual([0, 12]);
  });

  test('bars that were closed too early are opened again', () => {
    const text = `begin x := 1 end; ${'y := 2; '.repeat(9)}\nz := := 3 end.`;
    expect(errorsOf(PROGRAM, text.replace('x := 1', 'x 1')).at(-1).line).toBe(2);
  });

  test('it finds an error on each of many lines', () => {
    const lines = ['x := + 1;', 'y 2;', 'z := (3;', 'u := 4 5;', ':= 6;', 'v := 7 +'];
    const errors = errorsOf(PROGRAM, `begin ${lines.join('\n')} end.`);
    expect([...new Set(errors.map(({ line }) => line))]).toEqual([1, 2, 3, 4, 5, 6]);
  });
});

describe('what a remedy causes', () => {
  test('the partner of a made-up bracket is among the edits', () => {
    const grammar = spaced("s : [ '-' ] p || '+' ';' . p : name | number | '(' s ')' .", WORDS);
    expect(summary(grammar, '1 + - 2 + 3 + 4 ; ;')).toEqual(["missing '(' before '-' +( +)"]);
  });

  const PAIRS = spaced("s : ( name '=' number ';' ) * .", WORDS);
  test.each([
    ['a 1 b = 2 ;', 1],
    ['a 1\nb = 2 ;', 2],
    ['a 1 ; b = ;', 2],
  ])('lies within three tokens, on the same line: %j', (text, count) => {
    expect(errorsOf(PAIRS, text)).toHaveLength(count);
  });

  test('has an end, so that maxErrors bounds the work on a deep stack', () => {
    const grammar = spaced("v : '[' [ v || ',' ] ']' | 'x' | '{' ':' '}' .");
    expect(summary(grammar, '[ : '.repeat(200), { maxErrors: 3 }).at(-1)).toMatch(/^too many/);
  });

  test('does not hide a line full of errors', () => {
    expect(errorsOf(PAIRS, 'a 1 '.repeat(20)).length).toBeGreaterThan(9);
  });
});

describe('the end of input', () => {
  test.each(['', 'begin x := ((', 'x', 'x := 1'])('nothing is inserted in %j', (text) => {
    expect(errorsOf(PROGRAM, text)).toMatchObject([
      { offset: text.length, found: '<EOF>', edits: [] },
    ]);
  });

  test('it is never made up', () => {
    expect(summary(PROGRAM, 'x := 1. y z')).toEqual(['expected end of input but found name -y -z']);
  });
});

test('stray characters and an unclosed comment are one error each', () => {
  expect(summary(PROGRAM, 'x := ?? 1. { no')).toEqual([
    "unexpected '??' -??",
    'this comment is not closed -{ no',
  ]);
});

test.each([':= 1;', 'x := 1 ?;'])('after maxErrors one more error names the limit: %s', (fault) => {
  const errors = summary(PROGRAM, `begin ${fault.repeat(50)} x := 1 end.`, { maxErrors: 3 });
  expect(errors).toHaveLength(4);
  expect(errors[3]).toMatch(/^too many errors: the limit is 3/);
});
