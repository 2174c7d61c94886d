import { OPERATIONS, type Instruction, type Mnemonic, type Operation } from '../instructions.js';
import type { Token } from '../scanner.js';

/** The code so far. Each instruction has an origin, the token that a run-time error points at. */
export class Code {
  readonly instructions: Instruction[] = [];
  /** Where each origin starts. To keep the tokens themselves would take most of the memory. */
  readonly origins: number[] = [];

  /** The address of the next instruction. */
  get here(): number {
    return this.instructions.length;
  }

  emit(origin: Token, mnemonic: Mnemonic, address: number, level = 0): void {
    this.instructions.push({ mnemonic, level, address });
    this.origins.push(origin.start);
  }

  operate(origin: Token, operation: Operation): void {
    this.emit(origin, 'OPR', OPERATIONS[operation]);
  }

  /** Emits a jump whose target is not yet known. Pass the result to `land` when it is. */
  jumpForward(origin: Token, mnemonic: 'JMP' | 'JPC'): number {
    this.emit(origin, mnemonic, 0);
    return this.here - 1;
  }

  /** The book's fix-up: makes a forward jump lead to the next instruction. */
  land(jump: number): void {
    this.instructions[jump] = { ...this.instructions[jump]!, address: this.here };
  }
}
