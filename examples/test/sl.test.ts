import { generate } from '@ellkit/pgen';
import { beforeAll, expect, test } from 'vitest';
import { folder, ok, projectFile } from '../../test/kit/index.js';

const source = (extension) => ({
  name: `sl.${extension}`,
  text: projectFile(`examples/sl/sl.${extension}`),
});
const build = (javascript) =>
  generate(source('syn'), { scanner: source('ns'), declarations: source('ud'), javascript });

let run;
beforeAll(async () => {
  const { files, diagnostics } = build(true);
  expect(diagnostics).toEqual([]);
  ({ run } = await folder({ 'sl.js': files[0].text }).load('sl.js'));
});

const OPERATIONS = {
  ADD: (a, b) => a + b,
  SUB: (a, b) => a - b,
  MUL: (a, b) => a * b,
  DIV: (a, b) => Math.trunc(a / b),
};

/** Runs the printed code, and returns the variables. */
function execute(listing) {
  const lines = listing.split('\n').map((line) => line.trim());
  const [variables, stack] = [{}, []];
  for (let at = 0; lines[at] !== 'EXIT'; at++) {
    const [mnemonic, operand] = lines[at].split(' ');
    if (mnemonic === 'PUSH') stack.push(variables[operand]);
    else if (mnemonic === 'PUSHC') stack.push(Number(operand));
    else if (mnemonic === 'POP') variables[operand] = stack.pop();
    else if (mnemonic in OPERATIONS) stack.push(OPERATIONS[mnemonic](...stack.splice(-2)));
    else if (mnemonic === 'JMP' || (mnemonic === 'JZER' && stack.pop() === 0)) {
      at = lines.indexOf(`${operand}:`);
    }
  }
  expect(stack).toEqual([]);
  return variables;
}

test('operators bind and associate as usual', () => {
  const { output } = run('VAR a, b; a := 20 - 4 - 3 * 2; b := (a + 2) / 2 / 3;');
  expect(execute(output)).toEqual({ a: 10, b: 2 });
});

test.each([
  [1900, 365],
  [2000, 366],
  [2023, 365],
  [2024, 366],
])('nested conditionals give %i its %i days', (year, days) => {
  const program = projectFile('examples/sl/leap.sl').replace('1900', year);
  expect(execute(run(program).output)).toEqual({ year, days });
});

test('a faulty program gets all its errors and no code', () => {
  const { output } = run('var a b, a;\na := c + c;\nif a then a := ; fi;\na := $1');
  expect(output.split('\n')).toEqual([
    'line 1: Separating "," expected',
    'line 1: a is declared twice',
    'line 2: c is not declared',
    'line 3: <expression> expected',
    'line 4: illegal character: $',
    'line 4: ";" expected',
    '',
  ]);
});

test('the compiler passes the strictest type check', () => {
  ok(folder({ 'sl.ts': build(false).files[0].text }).typeCheck('sl.ts'));
});
