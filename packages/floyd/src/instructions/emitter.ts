import { tokensIn, type TokenSet } from '@ellkit/core/internal';
import { obtain } from '../collections.js';
import type { Fpl, Group, Lookahead, Statement } from '../statements/model.js';
import type { Instruction, Label, Operation } from './model.js';
import { TableMaker } from './tables.js';

export const newLabel = (): Label => ({ address: -1 });

/** Collects instructions and gives labels their addresses. */
export class Emitter {
  readonly instructions: Instruction[] = [];
  readonly labels = new Map<Group, Label>();
  readonly tables = new TableMaker();
  protected readonly fpl: Fpl;
  private begins?: readonly Statement[];

  constructor(fpl: Fpl) {
    this.fpl = fpl;
  }

  emit(operation: Operation): void {
    this.instructions.push({ ...operation, begins: this.begins });
    this.begins = undefined;
  }

  /** Says that the next instruction is the first of these statements' effect. */
  begin(statements: readonly Statement[]): void {
    this.begins = statements;
  }

  define(label: Label): void {
    label.address = this.instructions.length;
  }

  labelOf(group: Group): Label {
    return obtain(this.labels, group, newLabel);
  }

  /** An operator's last letter: T for a class symbol, S for any other. */
  kindOf(token: number): 'S' | 'T' {
    return this.fpl.bnf.terminals[token]!.isClass ? 'T' : 'S';
  }

  /** The tests of section 4 for a tree of lookahead strings. They fail to the address of SETS. */
  lookahead(tree: Lookahead): void {
    const success = newLabel();
    this.emit({ op: 'LLVL' });
    this.lookaheadLevel(tree, success);
    this.define(success);
  }

  private lookaheadLevel({ ends, branches }: Lookahead, success: Label): void {
    if (branches.length === 0) return this.emit(this.lastTest(ends));
    if (ends !== 0n) this.emit(this.shortCut(ends, success));
    for (const [token, rest] of branches.slice(0, -1)) {
      const other = newLabel();
      this.emit({ op: `XLB${this.kindOf(token)}`, token, to: other });
      this.lookaheadLevel(rest, success);
      this.emit({ op: 'GOTO', to: success });
      this.define(other);
    }
    const [token, rest] = branches.at(-1)!;
    this.emit({ op: `XLL${this.kindOf(token)}`, token });
    this.lookaheadLevel(rest, success);
  }

  private lastTest(tokens: TokenSet): Operation {
    const token = onlyToken(tokens);
    return token === undefined
      ? { op: 'XLLB', row: this.tables.row(tokens) }
      : { op: `XLL${this.kindOf(token)}`, token };
  }

  private shortCut(tokens: TokenSet, to: Label): Operation {
    const token = onlyToken(tokens);
    return token === undefined
      ? { op: 'XLAB', row: this.tables.row(tokens), to }
      : { op: `XLA${this.kindOf(token)}`, token, to };
  }
}

function onlyToken(tokens: TokenSet): number | undefined {
  const all = tokensIn(tokens);
  return all.length === 1 ? all[0] : undefined;
}
