// The names and the code of a program. The three grammars differ in when they can call these methods.
import { OPERATIONS } from '@ellkit/pl0';

const FRAME_HEADER = 3;

export class Emitter {
  code = [];
  /** The open blocks, innermost first, so a block's index is its distance in static links. */
  #blocks = [];
  #report;

  /** `report` takes a message about the misuse of a name. */
  constructor(report) {
    this.#report = report;
  }

  // Blocks and declarations

  /** Opens the block of a procedure, or without a name that of the program. */
  openBlock(name) {
    const procedure = { kind: 'procedure', address: this.here };
    this.#blocks[0]?.names.set(name, procedure);
    this.#blocks.unshift({ procedure, names: new Map(), size: FRAME_HEADER });
    this.jump('JMP');
  }

  constant(name, digits) {
    this.#blocks[0].names.set(name, { kind: 'constant', value: this.#value(digits) });
  }

  variable(name) {
    const [block] = this.#blocks;
    block.names.set(name, { kind: 'variable', address: block.size++ });
  }

  /** Ends the declarations. From here on, calls need not go by way of the block's first jump. */
  startBody() {
    const [{ procedure, size }] = this.#blocks;
    this.land(procedure.address);
    procedure.address = this.here;
    this.#emit('INT', size);
  }

  closeBlock() {
    this.operate('return');
    this.#blocks.shift();
  }

  // Expressions and statements

  number(digits) {
    this.#emit('LIT', this.#value(digits));
  }

  load(name) {
    const found = this.#find(name, 'constant', 'variable');
    if (found?.kind === 'constant') this.#emit('LIT', found.value);
    else if (found) this.#emit('LOD', found.address, found.level);
  }

  store(name) {
    const found = this.#find(name, 'variable');
    if (found) this.#emit('STO', found.address, found.level);
  }

  call(name) {
    const found = this.#find(name, 'procedure');
    if (found) this.#emit('CAL', found.address, found.level);
  }

  operate(operation) {
    this.#emit('OPR', OPERATIONS[operation]);
  }

  // Jumps

  get here() {
    return this.code.length;
  }

  /** Returns the jump's own address. Without a target, pass that to `land` later. */
  jump(mnemonic, target = 0) {
    this.#emit(mnemonic, target);
    return this.here - 1;
  }

  land(jump) {
    this.code[jump].address = this.here;
  }

  #emit(mnemonic, address, level = 0) {
    this.code.push({ mnemonic, level, address });
  }

  #value(digits) {
    if (digits.length > 14) this.#report(`${digits} is too large`);
    return Number(digits);
  }

  #find(name, ...kinds) {
    const level = this.#blocks.findIndex(({ names }) => names.has(name));
    const found = this.#blocks[level]?.names.get(name);
    if (kinds.includes(found?.kind)) return { ...found, level };
    this.#report(`'${name}' is not ${found ? `a ${kinds.join(' or ')}` : 'declared'}`);
    return undefined;
  }
}
