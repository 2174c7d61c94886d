import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile, faultDiagnostic, Machine } from '../src/index.js';
import { evaluate, programs, programText } from './programs.js';
import { codeOf, output, recording, source } from './support.js';

const state = ({ status, counter, base, stack, steps, fault }) => ({
  status,
  counter,
  base,
  stack,
  steps,
  fault,
});

test('can be stepped and inspected', () => {
  const machine = new Machine(codeOf('var x; procedure p; x := 7; call p.'));
  const seen = [];
  while (machine.step() === 'running')
    seen.push(`${machine.counter} ${machine.base}: ${machine.stack}`);
  expect(seen).toEqual([
    '6 0: ',
    '7 0: 0,0,0,0',
    '2 4: 0,0,0,0',
    '3 4: 0,0,0,0,0,0,8',
    '4 4: 0,0,0,0,0,0,8,7',
    '5 4: 0,0,0,7,0,0,8',
    '8 0: 0,0,0,7',
  ]);
  expect([machine.step(), machine.run(), machine.steps, machine.stack]).toEqual([
    'halted',
    'halted',
    8,
    [0, 0, 0, 7],
  ]);
});

test('integers are exact, division truncates, and there is no negative zero', () => {
  const text =
    'var m; begin ?m; write(m - 1 + 1, m / 2, (m - 1) / m, (-7) / 2, 7 / (-2), 0 * (-1), (-1) / 2, -0); if odd -m then !1 end.';
  expect(output(text, [2 ** 53 - 1])).toEqual([2 ** 53 - 1, 2 ** 52 - 1, 0, -3, -3, 0, 0, 0, 1]);
});

test('variables start at 0 in each call', () => {
  expect(output('procedure p; var v; begin !v; v := 5 end; begin call p; call p end.')).toEqual([
    0, 0,
  ]);
});

test.each([
  ['division by zero', '!1\n/ 0.', {}, '/'],
  ['overflow', 'var m; begin ?m;\n!m + 1 end.', { read: () => 2 ** 53 - 1 }, '+'],
  ['overflow', 'var m; begin ?m;\n!m - 1 end.', { read: () => 1 - 2 ** 53 }, '-'],
  ['overflow', 'var x; begin x := 1; while x > 0 do\nx := x * 3 end.', {}, '*'],
  ['overflow', 'var x;\n?x.', { read: () => '9007199254740992' }, 'x'],
  ['stack limit', 'procedure p;\ncall p; call p.', { stackLimit: 30_000 }, 'p'],
  ['step limit', 'begin\nwhile 1 = 1 do end.', { maxSteps: 10_001 }, 'while'],
  ['missing input', 'var x;\n?x.', {}, 'x'],
  ['bad input', 'var x;\n?x.', { read: () => '1.5' }, 'x'],
])('%s in %j is located', (kind, text, options, marked) => {
  const compilation = compile(source(text));
  const machine = new Machine(compilation.code, options);
  expect(machine.run()).toBe('failed');
  expect(machine.fault).toMatchObject({ kind, address: machine.counter });
  expect(faultDiagnostic(machine.fault, compilation)).toMatchObject({
    line: 2,
    excerpt: { marked },
  });
});

test('a limit may be reached, but not passed', () => {
  const run = (options) => new Machine(codeOf('!1 + 2.'), options).run();
  expect([run({ stackLimit: 5 }), run({ stackLimit: 4 })]).toEqual(['halted', 'failed']);
  expect([run({ maxSteps: 7 }), run({ maxSteps: 6 })]).toEqual(['halted', 'failed']);
});

test('refuses code that is not its own', () => {
  const one = (mnemonic, level, address) => [{ mnemonic, level, address }];
  for (const code of [
    [],
    one('NOP', 0, 0),
    one('OPR', 0, 7),
    one('JMP', 0, 1),
    one('LIT', 0, '1'),
    one('LOD', -1, 3),
  ]) {
    expect(() => new Machine(code)).toThrow(RangeError);
  }
  const machine = new Machine(one('LIT', 0, 1));
  expect([machine.run(), machine.fault.kind]).toEqual(['failed', 'bad code']);
});

test('compiled programs do what their trees say', () => {
  const property = fc.property(programs({ modern: true }), (program) => {
    const expected = evaluate(program, 200);
    const { events, machine } = recording(codeOf(programText(program)), { read: () => 7 });
    machine.run(15_000);
    if (expected.ending === 'unfinished') {
      expect(events.slice(0, expected.events.length)).toEqual(expected.events);
    } else expect({ events, ending: machine.fault?.kind ?? machine.status }).toEqual(expected);
  });
  fc.assert(property, { seed: 3, numRuns: 400 });
});

describe('running is stepping', () => {
  function compare(text, options, stride) {
    const [fast, slow] = [0, 1].map(() => recording(codeOf(text), { read: () => 7, ...options }));
    while (fast.machine.status === 'running') {
      fast.machine.run(stride);
      for (let count = 0; count < stride; count++) slow.machine.step();
      expect(state(fast.machine)).toEqual(state(slow.machine));
    }
    expect(fast.events).toEqual(slow.events);
    return fast.machine;
  }

  test('on random programs, called until they are translated', () => {
    const limits = fc.record({
      maxSteps: fc.integer({ min: 5000, max: 9000 }),
      stackLimit: fc.integer({ min: 20, max: 4000 }),
    });
    const property = fc.property(
      programs({ modern: true }),
      limits,
      fc.integer({ min: 500, max: 3000 }),
      (program, options, stride) => {
        compare(
          `procedure main; ${programText(program).replace('.', ';')} while 1 = 1 do call main.`,
          options,
          stride,
        );
      },
    );
    fc.assert(property, { seed: 4, numRuns: 150 });
  });

  const late = (statement) => `var i, x; while i < 900 do begin i := i + 1; ${statement} end.`;
  test.each([
    [late('x := 0 * (-i); x := (-1) / i; x := -x; if odd -i then ?x'), undefined],
    [late('x := 0 / (800 - i)'), 'division by zero'],
    [late('x := 1 / (800 - i)'), 'division by zero'],
    [late('x := x - 12345678901234'), 'overflow'],
    [late(`x := 1${' + i'.repeat(70)}`), undefined],
    [late('if odd i then x := x + 1 else x := x - 2;'.repeat(20)), undefined],
    [
      `var x; ${'procedure p;'.repeat(40)} while x < 900 do x := x + 1; ${'call p;'.repeat(39)} call p.`,
      undefined,
    ],
  ])('in long loop %#', (text, kind) => expect(compare(text, {}, 5003).fault?.kind).toBe(kind));

  test('after an output function has thrown', () => {
    const written = [];
    let hasThrown = false;
    const write = (value) => {
      if (value === 800 && !hasThrown) {
        hasThrown = true;
        throw new Error('full');
      }
      written.push(value);
    };
    const machine = new Machine(codeOf(late('!i')), { write });
    expect(() => machine.run()).toThrow('full');
    expect(machine.run()).toBe('halted');
    expect(written).toEqual(Array.from({ length: 900 }, (_, index) => index + 1));
  });
});
