import { describe, expect, test } from 'vitest';
import {
  interpreterFor,
  messagesFor,
  parserFor,
  repaired,
  SUMS,
  valueOf,
  words,
} from './helpers.js';

const STATEMENTS = words(
  "name /[a-z]+/ number /[0-9]+/ %comment '{' '}'",
  `block : 'BEGIN' statement || ';' 'END' .
statement : name ':=' sum | 'IF' sum '=' sum 'THEN' block .
sum : item || '+' .
item : name | number | '(' sum ')' .`,
);

describe('search', () => {
  test.each([
    ['BEGIN IF a = (b THEN BEGIN c := 1 END END', "missing ')' to close the '(' on line 1"],
    ['BEGIN a = 1 END', "expected ':=' but found '='"],
    ['BEGIN a := b ) + c END', "unexpected ')'"],
    ['BEGIN a := 1', "missing 'END' to close the 'BEGIN' on line 1"],
    [
      'BEGIN a := (1; b 2 END',
      "missing ')' to close the '(' on line 1; missing ':=' before number",
    ],
    ['BEGIN a := 1 END 1 2 3 4 5 6', 'unexpected number number number number and 2 more'],
    ['BEGIN a := 1 #$\0 END', "unexpected '#$\\u{0}'"],
    [`BEGIN a := 1 "${'😀'.repeat(30)} END`, `unexpected '"${'😀'.repeat(19)}…'`],
    ['BEGIN a (1 + 2 END', "expected ':=' but found '('"],
    ['BEGIN a # 1 END', "expected ':=' but found '#'"],
    ['BEGIN a := ( { open', 'this comment is not closed'],
  ])('%s has the one error %s', async (text, message) => {
    const parser = await parserFor(STATEMENTS);
    const { errors } = parser.parse(text);
    expect(errors.map((error) => error.message)).toEqual([message]);
    valueOf(parser, repaired(text, errors));
  });

  test('an error has its position, what was found and all that could follow', async () => {
    const { errors } = (await parserFor(STATEMENTS)).parse('\uFEFFBEGIN\r\n{😀} a := b ) END');
    expect(errors).toEqual([
      {
        message: "unexpected ')'",
        offset: 20,
        line: 2,
        column: 12,
        found: "')'",
        expected: ["';'", "'END'", "'+'"],
        edits: [{ kind: 'delete', token: "')'", text: ')', offset: 20, end: 21 }],
        at: { offset: 20, end: 21, line: 2, column: 12 },
        related: [],
      },
    ]);
  });

  test('a repair can go back into a loop that the faulty token seems to end', async () => {
    expect((await parserFor(SUMS)).parse('1 + 2 ) + 3').value).toBe(6);
  });

  test('expected lists what can follow, and runs no action', async () => {
    const parser = await parserFor(words('', "s : 'a' { throw new Error(); } ( 'b' | 'c' s ) ."));
    expect(['', 'a', 'ab', 'b', 'a?'].map((text) => parser.expected(text))).toEqual([
      ["'a'"],
      ["'b'", "'c'"],
      ['<EOF>'],
      [],
      [],
    ]);
  });

  test('what follows a call is known also where more tokens differ than a mask has bits', async () => {
    const numbers = Array.from({ length: 40 }, (_, index) => index);
    const rules = `s : ( ${numbers.map((n) => `'a${n}' t 'b${n}'`).join(' | ')} ) * . t : 'x' || '+' .`;
    const parser = await parserFor(words('', rules));
    valueOf(parser, numbers.map((n) => `a${n} x b${n}`).join(' '));
    for (const n of numbers) {
      const { errors } = parser.parse(`a${n} x b${(n + 1) % 40} + x b${n}`);
      expect(errors).toMatchObject([{ expected: [`'b${n}'`, "'+'"], edits: [{ kind: 'delete' }] }]);
    }
  });

  test('where it finds nothing, classic recovery takes over', async () => {
    const parser = await parserFor(STATEMENTS);
    const text = `BEGIN a := ${'THEN '.repeat(300)} 1 END`;
    const { errors } = parser.parse(text);
    expect(errors.map(({ edits }) => edits.length)).toEqual([300]);
  });
});

describe.each(['classic', 'search'])('the limits of %s recovery', (recovery) => {
  test('after maxErrors, one last error drops the rest', async () => {
    const parser = await parserFor(SUMS, { recovery });
    for (const mistake of ['+ + 1', '$ + 1']) {
      const text = `(1 ${`${mistake} ${'+ 1 '.repeat(10)}`.repeat(200)})`;
      for (const maxErrors of [undefined, 3, 0]) {
        const { value, errors } = parser.parse(text, { maxErrors });
        expect(errors).toHaveLength((maxErrors ?? 100) + 1);
        expect(errors.at(-1).message).toBe(`too many errors: the limit is ${maxErrors ?? 100}`);
        expect(valueOf(parser, repaired(text, errors))).toBe(value);
      }
    }
  });

  test('maxDepth counts open rules', async () => {
    const parser = await parserFor(SUMS, { recovery });
    const nested = (depth) => `${'('.repeat(depth)}7${')'.repeat(depth)}`;
    expect(valueOf(parser, nested(1499))).toBe(7);
    expect(valueOf(parser, nested(2), { maxDepth: 6 })).toBe(7);
    const { errors } = parser.parse(nested(1500));
    expect(errors.map(({ message }) => message)).toEqual([
      'nesting is too deep: the limit is 3000 open rules',
    ]);
    valueOf(parser, repaired(nested(1500), errors), { maxDepth: 3100 });
  });

  test('a maxDepth beyond the call stack is an error too', async () => {
    const parser = await parserFor(SUMS, { recovery });
    const { errors } = parser.parse('('.repeat(1e6), { maxDepth: Infinity });
    expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining('too deep')]);
  });

  test('a last call of the rule itself adds no depth, unless its attribute is in use', async () => {
    const rules = (action) => words('', `s : [ 'x' { ${action} } s ] .`);
    const input = 'x'.repeat(5000);
    valueOf(await parserFor(rules(''), { recovery }), input);
    expect(interpreterFor(rules(''), { recovery }).parse(input).errors).toEqual([]);
    expect(
      (await parserFor(rules('s0.seen = true;'), { recovery })).parse(input).errors,
    ).toHaveLength(1);
  });
});

test('classic recovery restarts at the separator of a list that is still to come', async () => {
  const parser = await parserFor(words('', "s : 'a' * 'b' || ',' ."), { recovery: 'classic' });
  expect(parser.parse('a , b').errors.map(({ message }) => message)).toEqual([
    "missing 'b' before ','",
  ]);
});

test('a grammar whose empty sentence takes 2^40 calls is refused', () => {
  const rules = Array.from(
    { length: 40 },
    (_, level) => `r${level}x : r${level + 1}x r${level + 1}x .`,
  );
  expect(messagesFor(words('', `${rules.join('\n')} r40x : .`))).toEqual([
    'error: the shortest sentence of r21x takes more than 1000000 calls, the limit',
  ]);
});
