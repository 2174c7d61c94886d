import { OPERATIONS, type Instruction } from '../instructions.js';

const KNOWN_OPERATIONS = new Set<number>(Object.values(OPERATIONS));

/** Returns a copy of the code, or throws a `RangeError` at a field that makes no sense. */
export function validated(code: readonly Instruction[]): Instruction[] {
  if (code.length === 0) throw new RangeError('there is no code to run');
  return code.map(({ mnemonic, level, address }, index) => {
    const instruction = { mnemonic, level, address };
    if (isValid(instruction, code.length)) return instruction;
    throw new RangeError(`instruction ${index} is not valid: ${mnemonic} ${level} ${address}`);
  });
}

function isValid({ mnemonic, level, address }: Instruction, codeLength: number): boolean {
  // Each level of nesting takes instructions of its own, so there are fewer levels than those.
  if (!isBelow(level, codeLength)) return false;
  switch (mnemonic) {
    case 'LIT':
      return Number.isSafeInteger(address);
    case 'OPR':
      return KNOWN_OPERATIONS.has(address);
    case 'LOD':
    case 'STO':
    case 'INT':
      return isBelow(address, Infinity);
    case 'CAL':
    case 'JMP':
    case 'JPC':
      return isBelow(address, codeLength);
    default:
      return false;
  }
}

function isBelow(value: number, bound: number): boolean {
  return Number.isSafeInteger(value) && value >= 0 && value < bound;
}
