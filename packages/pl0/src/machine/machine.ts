import { FRAME_HEADER, OPERATIONS, type Instruction } from '../instructions.js';
import { Accelerator } from './accelerator.js';
import { calculate, inputValue } from './arithmetic.js';
import { Trap, type Fault } from './faults.js';
import { DEFAULT_STACK_LIMIT, Memory } from './memory.js';
import type { MachineOptions } from './options.js';
import { validated } from './validate.js';

export type MachineStatus = 'running' | 'halted' | 'failed';

/** The book's stack machine. Between calls of `step` and `run`, all its state can be inspected. */
export class Machine {
  readonly code: readonly Instruction[];

  readonly #options: MachineOptions;
  readonly #maxSteps: number;
  readonly #memory: Memory;
  readonly #accelerator: Accelerator;
  #status: MachineStatus = 'running';
  #fault: Fault | undefined;

  /** Throws a `RangeError` if there is no code, or an instruction is not one of this machine's. */
  constructor(code: readonly Instruction[], options: MachineOptions = {}) {
    this.code = validated(code);
    this.#options = options;
    this.#maxSteps = options.maxSteps ?? Infinity;
    this.#memory = new Memory(options.stackLimit ?? DEFAULT_STACK_LIMIT);
    this.#accelerator = new Accelerator(this.code, this.#memory, options);
  }

  get status(): MachineStatus {
    return this.#status;
  }

  /** Why the machine failed, if it did. */
  get fault(): Fault | undefined {
    return this.#fault;
  }

  /** The address of the next instruction. */
  get counter(): number {
    return this.#memory.counter;
  }

  /** The index in `stack` at which the current frame starts. */
  get base(): number {
    return this.#memory.base;
  }

  /** A copy of the cells in use. The program's own frame stays there when the machine halts. */
  get stack(): number[] {
    return [...this.#memory.cells.subarray(0, this.#memory.top + 1)];
  }

  /** The number of instructions carried out. */
  get steps(): number {
    return this.#memory.steps;
  }

  /** Carries out one instruction, unless the machine has stopped. A fault changes no register. */
  step(): MachineStatus {
    if (this.#status !== 'running') return this.#status;
    const memory = this.#memory;
    const { counter, top } = memory;
    try {
      if (memory.steps >= this.#maxSteps) {
        throw new Trap('step limit', `too many steps: the limit is ${this.#maxSteps}`);
      }
      const instruction = this.code[memory.counter++];
      if (!instruction) throw new Trap('bad code', `there is no instruction at ${counter}`);
      this.#execute(instruction);
      memory.steps++;
    } catch (trap) {
      Object.assign(memory, { counter, top });
      if (!(trap instanceof Trap)) throw trap;
      this.#fault = { kind: trap.kind, message: trap.message, address: counter };
      this.#status = 'failed';
    }
    return this.#status;
  }

  /** As `step`, so many times or until the machine stops, but much faster. */
  run(steps = Infinity): MachineStatus {
    const pause = this.steps + steps;
    while (this.#status === 'running' && this.steps < pause) {
      const allowance = Math.min(pause, this.#maxSteps) - this.steps;
      if (!this.#accelerator.advance(allowance)) this.step();
    }
    return this.#status;
  }

  #execute({ mnemonic, level, address }: Instruction): void {
    const memory = this.#memory;
    switch (mnemonic) {
      case 'LIT':
        return memory.push(address);
      case 'OPR':
        return this.#operate(address);
      case 'LOD':
        return memory.push(memory.cells[memory.frame(level) + address]!);
      case 'STO': {
        const value = memory.pop();
        memory.cells[memory.frame(level) + address] = value;
        return this.#options.onStore?.(value);
      }
      case 'CAL':
        return this.#call(level, address);
      case 'INT':
        return this.#reserve(address);
      case 'JMP':
        memory.counter = address;
        return;
      case 'JPC':
        if (memory.pop() === 0) memory.counter = address;
    }
  }

  #operate(operation: number): void {
    const memory = this.#memory;
    switch (operation) {
      case OPERATIONS.return:
        return this.#return();
      case OPERATIONS.negate:
        return memory.push(0 - memory.pop());
      case OPERATIONS.odd:
        return memory.push(memory.pop() & 1);
      case OPERATIONS.read:
        return memory.push(inputValue(this.#options.read?.()));
      case OPERATIONS.write: {
        const value = memory.pop();
        return this.#options.write?.(value);
      }
      default: {
        const right = memory.pop();
        const left = memory.pop();
        return memory.push(calculate(operation, left, right));
      }
    }
  }

  /** Lays the header of a new frame above the top. The procedure's `INT` will take it in. */
  #call(level: number, address: number): void {
    const memory = this.#memory;
    memory.makeRoom(FRAME_HEADER);
    const frame = memory.top + 1;
    memory.cells[frame] = memory.frame(level); // static link
    memory.cells[frame + 1] = memory.base; // dynamic link
    memory.cells[frame + 2] = memory.counter; // return address
    memory.base = frame;
    memory.counter = address;
  }

  #reserve(count: number): void {
    const memory = this.#memory;
    memory.makeRoom(count);
    const firstVariable = Math.max(memory.top + 1, memory.base + FRAME_HEADER);
    memory.top += count;
    memory.cells.fill(0, firstVariable, memory.top + 1);
  }

  #return(): void {
    const memory = this.#memory;
    const frame = memory.base;
    if (frame === 0) {
      this.#status = 'halted';
      return;
    }
    memory.base = memory.cells[frame + 1]!;
    memory.counter = memory.cells[frame + 2]!;
    memory.top = frame - 1;
  }
}
