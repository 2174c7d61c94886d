import { scriptString } from '@ellkit/core/internal';
import type { Production } from '../grammar/productions.js';
import type { LookaheadTest, Program } from '../instructions/model.js';
import type { Names } from './names.js';
import { callOf, type Routine, type Routines } from './routines.js';

/** Turns lookahead tests and semantic tests into expressions. */
export class Conditions {
  private readonly program: Program;
  private readonly names: Names;
  private readonly routines: Routines;

  constructor(program: Program, names: Names, routines: Routines) {
    this.program = program;
    this.names = names;
    this.routines = routines;
  }

  /** The tests from `start` on as one condition, and the address of what they guard. */
  guard(start: number): { condition: string; body: number } {
    const { instructions } = this.program;
    let body = start;
    while (!instructions[body]!.begins) body++;
    const last = instructions[body - 1]!;
    const success = last.op === 'XTSM' ? body - 1 : body;
    const parts = [
      ...(success > start ? [this.lookahead(start + 1, success, 0)] : []),
      ...(last.op === 'XTSM' ? [this.tests(last.production, last.row)] : []),
    ];
    return { condition: parts.length > 1 ? `(${parts.join(') && (')})` : parts[0]!, body };
  }

  /** A line for each check of a production. */
  checks(production: Production): string[] {
    const report = `m.failCheck(${scriptString(production.left.name)}, ${production.right.length})`;
    return this.routines
      .of(production, 'check')
      .map((check) => `if (${this.mayRun([check])} && !${callOf(check)}) ${report};`);
  }

  /** The condition on which the lookahead tests from `address` reach `success`. */
  private lookahead(address: number, success: number, level: number): string {
    const test = this.program.instructions[address] as LookaheadTest;
    const token = level === 0 ? 'm.input.token' : `m.peek(${level})`;
    const holds =
      'row' in test
        ? `m.sees(${this.names.row(test.row)}${level === 0 ? '' : `, ${token}`})`
        : `${token} === ${this.names.token(test.token)}`;
    if (test.op.startsWith('XLA'))
      return `${holds} || ${this.lookahead(address + 1, success, level)}`;
    if (address + 1 === success || this.program.instructions[address + 1]!.op === 'GOTO')
      return holds;
    const deeper = `(${holds} && (${this.lookahead(address + 1, success, level + 1)}))`;
    return 'to' in test
      ? `${deeper} || ${this.lookahead(test.to.address, success, level)}`
      : deeper;
  }

  private tests(production: Production, row: number): string {
    const tests = this.routines.of(production, 'test');
    const calls = tests.map(callOf).join(' && ');
    const isContested = this.program.tables.rows[row]!.length > 0;
    return `${this.mayRun(tests)} ? ${calls} : ${isContested ? `!m.sees(${row})` : 'true'}`;
  }

  private mayRun(conditions: readonly Routine[]): string {
    const isSafe = conditions.every((each) => this.routines.standsAlone(each));
    return isSafe ? `m.isGenuine(${conditions[0]!.production.right.length})` : '!m.failed';
  }
}
