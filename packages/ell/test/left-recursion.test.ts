import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ok, runs, testWith } from '../../../test/kit/index.js';
import { buildC, filesFor, messagesFor, parserFor, repaired, valueOf, words } from './helpers.js';

const show = (text) => `{ e0 = \`(${text})\`; }`;
const OPERATORS = `TOKEN n /[0-9]/ %skip / / %leftrec
OPER RIGHT '~' NONE '=' '<' LEFT '+' '-' LEFT '?' LEFT '*' RIGHT sign RIGHT '^' LEFT '!'
RULE e<string> : n { e0 = n1.text; } | '[' e ']' { e0 = e1; }
  | '-' e ${show('-${e1}')} PREC sign | '~' e ${show('~${e1}')}
  | e '!' ${show('${e1}!')} | e '?' ${show('${e1}?')}
  ${[...'=<+-*^'].map((mark) => `| e '${mark}' e ${show(`\${e1}${mark}\${e2}`)}`).join('\n')} .`;

/** Operator precedence on two stacks, as yacc resolves it. Gives nothing for a chain of NONE. */
function byPrecedence(text) {
  const level = {
    '~': 1,
    '=': 2,
    '<': 2,
    '+': 3,
    '-': 3,
    '?': 4,
    '*': 5,
    sign: 6,
    '^': 7,
    '!': 8,
    $: 0,
  };
  const [values, operators] = [[], []];
  let wantsOperand = true;
  for (const mark of `${text}$`) {
    if (wantsOperand) {
      wantsOperand = !/\d/.test(mark);
      (wantsOperand ? operators : values).push(mark === '-' ? 'sign' : mark);
      continue;
    }
    while (level[operators.at(-1)] >= level[mark] + (mark === '^' ? 1 : 0)) {
      const top = operators.pop();
      if (level[top] === 2 && level[mark] === 2) return undefined;
      const right = values.pop();
      values.push(
        top === 'sign' ? `(-${right})` : `(${top === '~' ? '' : values.pop()}${top}${right})`,
      );
    }
    wantsOperand = !'!?'.includes(mark);
    if (wantsOperand) operators.push(mark);
    else values.push(`(${values.pop()}${mark})`);
  }
  return values[0];
}

describe.each(['classic', 'search'])('with %s recovery', (recovery) => {
  test('OPER and PREC decide as in yacc', async () => {
    const parser = await parserFor(OPERATORS, { recovery });
    const expression = fc.stringMatching(/^[-~]{0,2}\d[!?]{0,2}([=<+*^-][-~]?\d[!?]?){0,5}$/);
    const property = fc.property(expression, (text) => {
      const { value, errors } = parser.parse(text);
      expect(errors.length === 0 ? value : undefined).toBe(byPrecedence(text));
    });
    fc.assert(property, runs(500));
  });

  test('a repair leaves no chain of NONE operators', async () => {
    const parser = await parserFor(OPERATORS, { recovery });
    const property = fc.property(fc.stringMatching(/^[12==<<+~![\]]{0,12}$/), (text) => {
      const { value, errors } = parser.parse(text);
      expect(valueOf(parser, repaired(text, errors))).toBe(value);
    });
    fc.assert(property, runs(500, 2));
  });
});

test('operators in a group or a rule of their own keep their levels', async () => {
  const parser = await parserFor(`TOKEN n /[0-9]/ %leftrec OPER LEFT '+' LEFT '*' RULE
e<string> : e mark e ${show('${e1}${mark1}${e2}')} | n { e0 = n1.text; } .
mark<string> : '+' { mark0 = '+'; } | '*' { mark0 = '*'; } .`);
  expect(valueOf(parser, '1*2+3*4+5')).toBe('(((1*2)+(3*4))+5)');
});

test('each application has a record of its own, and a long chain adds no depth', async () => {
  const parser = await parserFor(
    words('%leftrec', "l : l 'x' { l0.before = l1; l0.size = l1.size + 1; } | { l0.size = 0; } ."),
  );
  expect(valueOf(parser, 'xx', { inherited: { mark: 1 } })).toEqual({
    mark: 1,
    size: 2,
    before: { mark: 1, size: 1, before: { mark: 1, size: 0 } },
  });
  expect(valueOf(parser, 'x'.repeat(50_000)).size).toBe(50_000);
});

test('the tree leans to the left', async () => {
  const parser = await parserFor(words('%leftrec', "e : e '-' 'x' | 'x' ."), { tree: true });
  const shape = (node) =>
    node.rule ? `${node.offset}(${node.children.map(shape).join('')})${node.end}` : node.text;
  expect(shape(parser.parse(' x-x-x').tree)).toBe('1(1(1(x)2-x)4-x)6');
});

test('an operator without precedence binds lowest and to the left, with a warning', async () => {
  const grammar = `TOKEN n /[0-9]/ %leftrec OPER LEFT '*' RULE
e<string> : e '-' e ${show('${e1}-${e2}')} | e '*' e ${show('${e1}*${e2}')} | n { e0 = n1.text; } .`;
  expect(messagesFor(grammar)).toEqual([expect.stringMatching(/^warning: .*'-'.*lowest/)]);
  expect(valueOf(await parserFor(grammar), '1-2-3*4')).toBe('((1-2)-(3*4))');
});

test.each([
  [
    'TOKEN a OPER LEFT a RULE s : a PREC a .',
    ['warning: OPER is ignored', 'warning: PREC is ignored'],
  ],
  ['TOKEN a %leftrec OPER LEFT a RIGHT a RULE s : a .', ['error: a is given a precedence twice']],
  ['TOKEN a %leftrec RULE s : a PREC b .', ['warning: OPER gives b no precedence']],
  ['TOKEN a RULE s : a %test { true } .', [expect.stringMatching(/^error: %test must open/)]],
])('%s is reported', (grammar, messages) => {
  expect(messagesFor(grammar)).toEqual(messages);
});

testWith('cc')('attributes pass through left recursion in C', () => {
  const grammar = `TOKEN n /[0-9]/ %leftrec OPER LEFT '-' LEFT '*' RULE
all : e { printf("%ld", e1); } .
e<long> : e '-' e { *e0 = e1 - e2; } | e '*' e { *e0 = e1 * e2; } | n { *e0 = n1.text[0] - '0'; } .`;
  const place = buildC(filesFor(grammar, { target: 'c', driver: true }), ['-O2']);
  expect(ok(place.run('./program', [], '9-1-2*3')).out).toBe('2');
});
