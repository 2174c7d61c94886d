// Each group's instructions become one function, which returns the group to go on with.
import { commentText, scriptString, type CodeWriter } from '@ellkit/core';
import type { Descriptor, Production } from '../grammar/productions.js';
import type { Instruction, LookaheadTest } from '../instructions/model.js';
import { statementText } from '../listings/notation.js';
import type { Language } from '../load.js';
import type { Group, Statement } from '../statements/model.js';
import { numberStatements, orderedGroups, type Line } from '../statements/numbering.js';
import type { Names } from './names.js';
import type { Routine, Routines } from './routines.js';

const LONGEST_COMMENT = 110;

export class Translator {
  private readonly writer: CodeWriter;
  private readonly language: Language;
  private readonly names: Names;
  private readonly routines: Routines;
  private readonly instructions: readonly Instruction[];
  private readonly lines: ReadonlyMap<Statement, Line>;
  private readonly groupAt: ReadonlyMap<number, Group>;

  constructor(writer: CodeWriter, language: Language, names: Names, routines: Routines) {
    const { instructions, labels } = language.program;
    this.writer = writer;
    this.language = language;
    this.names = names;
    this.routines = routines;
    this.instructions = instructions;
    this.lines = numberStatements(language.fpl);
    this.groupAt = new Map([...labels].map(([group, { address }]) => [address, group]));
  }

  writeGroups(): void {
    const { writer, language } = this;
    for (const group of orderedGroups(language.fpl)) {
      const parameter = group.kind === 'exit' ? '' : 'm: yyParser';
      writer.blank();
      writer.line(`// ${commentText(group.label)}`);
      writer.block(`function ${this.names.group(group)}(${parameter}): yyNext {`, () =>
        this.path(group, language.program.labels.get(group)!.address),
      );
    }
  }

  /** Writes the code from `address` up to the transfers that end it. */
  private path(group: Group, start: number): void {
    for (let address: number | undefined = start; address !== undefined;) {
      const instruction = this.instructions[address]!;
      for (const statement of instruction.begins ?? []) this.comment(statement);
      address = this.instruction(group, instruction, address);
    }
  }

  /** Returns the address of what is to be written next, if anything. */
  private instruction(group: Group, instruction: Instruction, address: number): number | undefined {
    const { writer, names } = this;
    const leave = (next: string): undefined => void writer.line(`return ${next};`);
    switch (instruction.op) {
      case 'XSBS':
      case 'XSBT':
      case 'XSBB':
        return this.stackTests(group, address);
      case 'XSIS':
      case 'XSIT': {
        const { token, place, accepts } = instruction;
        const test = `m.input.token !== ${names.token(token)}`;
        writer.line(
          `if (${test}${token === 0 ? '' : ` && !m.insert(${place})`}) return m.recover(${place});`,
        );
        this.shift(accepts);
        break;
      }
      case 'ILVL':
        if (instruction.accepts.length > 0) this.shift(instruction.accepts);
        break;
      case 'XSLR':
        writer.line(
          `if (!m.sees(${names.row(instruction.row)})) return m.recover(${instruction.place});`,
        );
        break;
      case 'SETS':
        this.guardedStatement(group, address + 1);
        return instruction.to.address;
      case 'XRSM':
        this.checks(instruction.production);
        break;
      case 'NPOP':
      case 'RED1':
      case 'REDN':
        this.reduction(instruction.production);
        break;
      case 'BPSH':
        writer.line(
          `m.bars.push(${names.explained(instruction.bar.index, instruction.bar.name)});`,
        );
        break;
      case 'BPOP':
        writer.line('m.bars.pop();');
        break;
      case 'GOTO':
        return leave(names.group(this.groupAt.get(instruction.to.address)!));
      case 'XBGO': {
        const { symbol, subgroups } = instruction;
        if (subgroups.length === 1) return leave(names.group(subgroups[0]!));
        return leave(`m.transfer(${names.explained(symbol.index, symbol.name)})`);
      }
      case 'ERRI':
      case 'ERRN':
        // The group's tests lead to the statement for the inserted token.
        return leave(
          `m.insert(${instruction.place}) ? ${names.group(group)} : m.recover(${instruction.place})`,
        );
      case 'ERRR':
        return leave(`m.recover(${instruction.place})`);
      case 'EXIT':
        return leave('undefined');
      // TPSH needs no code, and EXEC is written with its reduction.
    }
    return address + 1;
  }

  /** A chain of stack tests becomes a switch. Returns the address of the error statement. */
  private stackTests(group: Group, start: number): number {
    const { writer, names } = this;
    let address = start;
    writer.block('switch (m.input.token) {', () => {
      for (;;) {
        const test = this.instructions[address]!;
        if (test.op !== 'XSBS' && test.op !== 'XSBT' && test.op !== 'XSBB') return;
        const tokens =
          test.op === 'XSBB' ? this.language.program.tables.rows[test.row]! : [test.token];
        for (const token of tokens) writer.line(`case ${names.token(token)}:`);
        writer.indent(() => {
          this.shift(test.accepts);
          this.path(group, address + 1);
        });
        address = test.to.address;
      }
    });
    return address;
  }

  /** The lookahead and semantic tests of a statement become the condition of an `if`. */
  private guardedStatement(group: Group, start: number): void {
    const conditions: string[] = [];
    let address = start;
    if (this.instructions[address]!.op === 'LLVL') {
      do address++;
      while (!this.instructions[address]!.begins && this.instructions[address]!.op !== 'XTSM');
      conditions.push(this.lookahead(start + 1, address, 0));
    }
    const test = this.instructions[address]!;
    if (test.op === 'XTSM') {
      conditions.push(this.tests(test.production, test.row));
      address++;
    }
    const condition =
      conditions.length > 1 ? conditions.map((each) => `(${each})`).join(' && ') : conditions[0];
    this.writer.block(`if (${condition}) {`, () => this.path(group, address));
  }

  /** The condition on which the lookahead tests from `address` reach `success`. */
  private lookahead(address: number, success: number, level: number): string {
    const test = this.instructions[address] as LookaheadTest;
    const token = level === 0 ? 'm.input.token' : `m.peek(${level})`;
    const holds =
      'row' in test
        ? `m.sees(${this.names.row(test.row)}${level === 0 ? '' : `, ${token}`})`
        : `${token} === ${this.names.token(test.token)}`;
    if (test.op.startsWith('XLA'))
      return `${holds} || ${this.lookahead(address + 1, success, level)}`;
    if (address + 1 === success || this.instructions[address + 1]!.op === 'GOTO') return holds;
    const deeper = `(${holds} && (${this.lookahead(address + 1, success, level + 1)}))`;
    return 'to' in test
      ? `${deeper} || ${this.lookahead(test.to.address, success, level)}`
      : deeper;
  }

  private tests(production: Production, row: number): string {
    const tests = this.routines.of(production, 'test');
    const calls = tests.map((test) => this.call(test)).join(' && ');
    const isContested = this.language.program.tables.rows[row]!.length > 0;
    return `${this.mayRun(tests)} ? ${calls} : ${isContested ? `!m.sees(${row})` : 'true'}`;
  }

  private checks(production: Production): void {
    const report = `m.failCheck(${scriptString(production.left.name)}, ${production.right.length})`;
    for (const check of this.routines.of(production, 'check')) {
      this.writer.line(`if (${this.mayRun([check])} && !${this.call(check)}) ${report};`);
    }
  }

  private mayRun(conditions: readonly Routine[]): string {
    const isSafe = conditions.every((each) => this.routines.standsAlone(each));
    return isSafe ? `m.isGenuine(${conditions[0]!.production.right.length})` : '!m.failed';
  }

  private reduction(production: Production): void {
    const { left, right } = production;
    const { routines, writer } = this;
    // A dummy keeps the value of its one symbol.
    if (!left.declared && right.length === 1) return;
    const [action] = routines.of(production, undefined);
    const isUsed = left.declared !== undefined && routines.usedRules.has(left.declared);
    const isRecord = isUsed && routines.typeOf(left.declared).isRecord;
    if (action)
      writer.line(`m.reduce(${right.length}, m.failed ? undefined : ${this.call(action)});`);
    else if (isRecord) writer.line(`m.reduce(${right.length}, {});`);
    else if (isUsed || right.length !== 1) writer.line(`m.reduce(${right.length});`);
  }

  private shift(accepts: readonly Descriptor[]): void {
    const kept = accepts.find((descriptor) => this.routines.keepsToken(descriptor));
    const token = kept?.production.right[kept.position - 1]!.index;
    const attribute = this.language.scanner
      ? `m.input.yyattribute${token}()`
      : 'm.queue.current().attribute';
    this.writer.line(`m.shift(${kept ? attribute : ''});`);
  }

  private call({ name, parameters, production }: Routine): string {
    const depths = parameters.map(({ position }) => production.right.length - position + 1);
    return `${name}(${depths.map((depth) => `m.at(${depth})`).join(', ')})`;
  }

  private comment(statement: Statement): void {
    const { bnf } = this.language.fpl;
    const full = statementText(statement, bnf);
    const text =
      full.length > LONGEST_COMMENT ? statementText(statement).replace(/(^| )\| /, '$&… ') : full;
    this.writer.line(`// ${this.lines.get(statement)!.number}. ${commentText(text)}`);
  }
}
