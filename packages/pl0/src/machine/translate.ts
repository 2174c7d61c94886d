// Machine code to JavaScript, for the accelerator.
//
// The unit is a phrase: the instructions that work out a value, with the one that uses it up; or one
// that needs no value. A phrase changes nothing before its last instruction. So wherever something
// unusual comes up (overflow, a full stack, the last step allowed), the translation just leaves,
// with the counter still at the start of the phrase, and `Machine.step` goes through it again.
import { FRAME_HEADER, OPERATIONS, type Instruction } from '../instructions.js';

const LONGEST_PHRASE = 128;
/** Each static link nests the translation deeper, and the engine parses it by recursion. */
const HIGHEST_LEVEL = 32;
const LEAVE = 'break running;';

/** By operation. Each takes as many operands as it has parameters. */
const FORMULAS: Readonly<Record<number, (...operands: string[]) => string>> = {
  [OPERATIONS.negate]: (a) => `0 - ${a}`,
  [OPERATIONS.odd]: (a) => `${a} & 1`,
  [OPERATIONS['+']]: (a, b) => `${a} + ${b}`,
  [OPERATIONS['-']]: (a, b) => `${a} - ${b}`,
  [OPERATIONS['*']]: (a, b) => `${a} * ${b} + 0`,
  [OPERATIONS['/']]: (a, b) => `Math.trunc(${a} / ${b}) + 0`,
  [OPERATIONS['=']]: (a, b) => `+(${a} === ${b})`,
  [OPERATIONS['#']]: (a, b) => `+(${a} !== ${b})`,
  [OPERATIONS['<']]: (a, b) => `+(${a} < ${b})`,
  [OPERATIONS['>=']]: (a, b) => `+(${a} >= ${b})`,
  [OPERATIONS['>']]: (a, b) => `+(${a} > ${b})`,
  [OPERATIONS['<=']]: (a, b) => `+(${a} <= ${b})`,
};

/** The body of a function of `memory`, `allowance` and `options`, for the addresses below `end`. */
export function translatePage(code: readonly Instruction[], start: number, end: number): string {
  const cases: string[] = [];
  const otherAddresses: string[] = [];
  for (let address = start; address < Math.min(end, code.length);) {
    const phrase = translatePhrase(code, address);
    cases.push(`case ${address}: { ${phrase?.text ?? LEAVE} }`);
    const next = address + (phrase?.length ?? 1);
    // Engines make a jump table only of a switch whose labels have few gaps.
    while (++address < next) otherAddresses.push(`case ${address}:`);
  }
  return `
    const { cells } = memory;
    let counter = memory.counter | 0, base = memory.base | 0, top = memory.top | 0, steps = 0;
    try {
      running: for (;;) switch (counter) {
        ${cases.join('\n')}
        ${otherAddresses.join(' ')} default: ${LEAVE}
      }
    } finally {
      memory.counter = counter; memory.base = base; memory.top = top; memory.steps += steps;
    }`;
}

/** There is none for input, or where `start` is in the middle of an expression. */
function translatePhrase(
  code: readonly Instruction[],
  start: number,
): { text: string; length: number } | undefined {
  // The values that would be on the stack are JavaScript constants instead.
  const operands: string[] = [];
  const lines: string[] = [];
  for (const [index, instruction] of code.slice(start, start + LONGEST_PHRASE).entries()) {
    const { mnemonic, level, address } = instruction;
    if (level > HIGHEST_LEVEL) return undefined;
    const name = `v${index}`;
    const formula = mnemonic === 'OPR' ? FORMULAS[address] : undefined;
    if (mnemonic === 'LIT') lines.push(`const ${name} = ${address};`);
    else if (mnemonic === 'LOD') lines.push(`const ${name} = cells[${frame(level)} + ${address}];`);
    else if (formula) {
      if (operands.length < formula.length) return undefined;
      lines.push(`const ${name} = ${formula(...operands.splice(-formula.length))};`);
      // Division by zero fails this test too.
      lines.push(`if (!(Math.abs(${name}) <= ${Number.MAX_SAFE_INTEGER})) ${LEAVE}`);
    } else {
      const length = index + 1;
      const effect = translateEffect(instruction, operands, start + length, length);
      if (effect === undefined) return undefined;
      // No instruction but INT needs more than one cell, or CAL's three.
      const room = mnemonic === 'INT' ? address : length + FRAME_HEADER;
      const guard = `if (steps + ${length} > allowance || top + ${room} >= cells.length) ${LEAVE}`;
      return { text: [guard, ...lines, effect].join('\n'), length };
    }
    operands.push(name);
  }
  return undefined;
}

/** The last instruction of a phrase. It falls through to the next phrase, unless it jumps. */
function translateEffect(
  { mnemonic, level, address }: Instruction,
  operands: readonly string[],
  next: number,
  length: number,
): string | undefined {
  const done = `steps += ${length}; counter = ${next};`;
  const jumpTo = (target: number | string): string => `counter = ${target}; continue;`;
  const [value] = operands;
  const effect = mnemonic === 'OPR' ? address : mnemonic;
  const takesValue = effect === 'STO' || effect === 'JPC' || effect === OPERATIONS.write;
  if (operands.length !== Number(takesValue)) return undefined;
  switch (effect) {
    case 'STO':
      return `cells[${frame(level)} + ${address}] = ${value}; options.onStore?.(${value}); ${done}`;
    case OPERATIONS.write:
      return `options.write?.(${value}); ${done}`;
    case 'JMP':
      return `${done} ${jumpTo(address)}`;
    case 'JPC':
      return `${done} if (${value} === 0) { ${jumpTo(address)} }`;
    case 'INT':
      return `
        let cell = Math.max(top + 1, base + ${FRAME_HEADER});
        for (top += ${address}; cell <= top; cell++) cells[cell] = 0;
        ${done}`;
    case 'CAL':
      return `
        cells[top + 1] = ${frame(level)}; cells[top + 2] = base; cells[top + 3] = ${next};
        base = top + 1; ${done} ${jumpTo(address)}`;
    case OPERATIONS.return:
      return `
        if (base === 0) ${LEAVE}
        top = base - 1; base = cells[top + 2] | 0; ${done} ${jumpTo('cells[top + 3] | 0')}`;
    default:
      return undefined;
  }
}

/** The base of the frame that lies `level` static links from the current one. */
function frame(level: number): string {
  return `${'(cells['.repeat(level)}base${'] | 0)'.repeat(level)}`;
}
