import { report, type ExitStatus } from '@ellkit/core/node';
import type { Compilation } from '../compiler/compile.js';
import { OPERATIONS } from '../instructions.js';
import { faultDiagnostic, type FaultKind } from '../machine/faults.js';
import { Machine } from '../machine/machine.js';
import { Terminal } from './terminal.js';

export interface RunOptions {
  readonly trace?: boolean;
  readonly stack: number;
  readonly maxSteps?: number;
}

/** Output is buffered, but shown this often, so that a long run does not look stuck. */
const STEPS_BETWEEN_FLUSHES = 2 ** 22;

const HINTS: Partial<Record<FaultKind, string>> = {
  'stack limit': 'if the recursion does end, raise the limit with --stack',
  'missing input': 'the program reads integers from standard input',
  'bad input': 'separate the integers with blanks or line ends',
};

export function run(compilation: Compilation, { trace, stack, maxSteps }: RunOptions): ExitStatus {
  const { code } = compilation;
  const writes = code.some(
    ({ mnemonic, address }) => mnemonic === 'OPR' && address === OPERATIONS.write,
  );
  const terminal = new Terminal();
  const machine = new Machine(code, {
    read: terminal.read,
    write: terminal.write,
    onStore: trace || !writes ? terminal.write : undefined,
    stackLimit: stack,
    maxSteps,
  });
  while (machine.status === 'running') {
    machine.run(STEPS_BETWEEN_FLUSHES);
    terminal.flush();
  }
  const { fault } = machine;
  return fault ? report([{ ...faultDiagnostic(fault, compilation), hint: HINTS[fault.kind] }]) : 0;
}
