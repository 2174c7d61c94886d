/**
 * - `LIT 0 n` pushes the number n.
 * - `OPR 0 n` applies the operation n of {@link OPERATIONS} to the top of the stack.
 * - `LOD l a` pushes the variable at offset a of the frame l static links away.
 * - `STO l a` pops a value into that variable.
 * - `CAL l a` calls the code at a, a procedure declared l static links away.
 * - `INT 0 n` reserves n cells for the frame.
 * - `JMP 0 a` goes on at a.
 * - `JPC 0 a` pops a value, and goes on at a if it is 0.
 */
export type Mnemonic = 'LIT' | 'OPR' | 'LOD' | 'STO' | 'CAL' | 'INT' | 'JMP' | 'JPC';

export interface Instruction {
  readonly mnemonic: Mnemonic;
  readonly level: number;
  readonly address: number;
}

/** The address field of `OPR`. The book leaves 7 unused, and has neither `write` nor `read`. */
export const OPERATIONS = {
  return: 0,
  negate: 1,
  '+': 2,
  '-': 3,
  '*': 4,
  '/': 5,
  odd: 6,
  '=': 8,
  '#': 9,
  '<': 10,
  '>=': 11,
  '>': 12,
  '<=': 13,
  write: 14,
  read: 15,
} as const;

export type Operation = keyof typeof OPERATIONS;

/** A frame starts with its static link, dynamic link and return address. Variables follow. */
export const FRAME_HEADER = 3;

/** One line for each instruction: its index and its three fields. */
export function formatCode(code: readonly Instruction[]): string {
  return code
    .map(({ mnemonic, level, address }, index) => `${index} ${mnemonic} ${level} ${address}\n`)
    .join('');
}
