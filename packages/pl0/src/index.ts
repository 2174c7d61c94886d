// The scanner
export { Scanner, type LanguageOptions, type Token, type TokenKind } from './scanner.js';

// The compiler
export { compile, type Compilation } from './compiler/compile.js';

// The machine and its code
export { formatCode, OPERATIONS, type Instruction, type Mnemonic } from './instructions.js';
export { faultDiagnostic, type Fault, type FaultKind } from './machine/faults.js';
export { Machine, type MachineStatus } from './machine/machine.js';
export type { MachineOptions } from './machine/options.js';
