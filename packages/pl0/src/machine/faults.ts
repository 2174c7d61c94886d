import { error, type Diagnostic } from '@ellkit/core/internal';
import type { Compilation } from '../compiler/compile.js';
import { Scanner } from '../scanner.js';

export type FaultKind =
  | 'overflow'
  | 'division by zero'
  | 'stack limit'
  | 'step limit'
  | 'missing input'
  | 'bad input'
  | 'bad code';

/** Why the machine stopped early. */
export interface Fault {
  readonly kind: FaultKind;
  readonly message: string;
  /** The instruction that could not be carried out. */
  readonly address: number;
}

/** A fault as an error at the place in the source that its instruction comes from. */
export function faultDiagnostic(fault: Fault, { source, origins }: Compilation): Diagnostic {
  const start = origins[fault.address]!;
  const { text } = new Scanner(source.text.slice(start)).next();
  return error({ source, start, end: start + text.length }, fault.message, {
    code: 'run-time-fault',
  });
}

/** Breaks off an instruction. The machine catches it, and records it as a `Fault`. */
export class Trap extends Error {
  readonly kind: FaultKind;

  constructor(kind: FaultKind, message: string) {
    super(message);
    this.kind = kind;
  }
}
