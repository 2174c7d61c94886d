// Each group's instructions become one function, which returns the group to go on with.
import { CodeWriter, commentText } from '@ellkit/core/internal';
import type { Descriptor, Production } from '../grammar/productions.js';
import type { Instruction } from '../instructions/model.js';
import { statementText } from '../listings/notation.js';
import type { Language } from '../load.js';
import type { Group, Statement } from '../statements/model.js';
import { numberStatements, orderedGroups, type Line } from '../statements/numbering.js';
import { Conditions } from './conditions.js';
import type { Names } from './names.js';
import { callOf, type Routines } from './routines.js';

const LONGEST_COMMENT = 110;

export class Translator {
  /** Takes the body of the group in hand. */
  private writer = new CodeWriter();
  private readonly language: Language;
  private readonly names: Names;
  private readonly routines: Routines;
  private readonly conditions: Conditions;
  private readonly instructions: readonly Instruction[];
  private readonly lines: ReadonlyMap<Statement, Line>;
  private readonly groupAt: ReadonlyMap<number, Group>;

  constructor(language: Language, names: Names, routines: Routines) {
    const { instructions, labels } = language.program;
    this.language = language;
    this.names = names;
    this.routines = routines;
    this.conditions = new Conditions(language.program, names, routines);
    this.instructions = instructions;
    this.lines = numberStatements(language.fpl);
    this.groupAt = new Map([...labels].map(([group, { address }]) => [address, group]));
  }

  writeGroups(writer: CodeWriter): void {
    const { fpl, program } = this.language;
    for (const group of orderedGroups(fpl)) {
      this.writer = new CodeWriter();
      this.path(group, program.labels.get(group)!.address);
      const body = this.writer.toString();
      // A group that only passes control on has no use for the machine.
      const parameter = /^(?:m\.|if |switch |return m\.)/m.test(body) ? 'm: yyParser' : '';
      writer.blank();
      writer.line(`// ${commentText(group.label)}`);
      writer.block(`function ${this.names.group(group)}(${parameter}): yyNext {`, () =>
        writer.lines(body),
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
      case 'SETS': {
        const { condition, body } = this.conditions.guard(address + 1);
        writer.block(`if (${condition}) {`, () => this.path(group, body));
        return instruction.to.address;
      }
      case 'XRSM':
        for (const line of this.conditions.checks(instruction.production)) writer.line(line);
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

  private reduction(production: Production): void {
    const { left, right } = production;
    const { routines, writer } = this;
    // A dummy keeps the value of its one symbol.
    if (!left.declared && right.length === 1) return;
    const [action] = routines.of(production, undefined);
    const isUsed = left.declared !== undefined && routines.usedRules.has(left.declared);
    const isRecord = isUsed && routines.typeOf(left.declared).isRecord;
    if (action) writer.line(`m.reduce(${right.length}, m.failed ? undefined : ${callOf(action)});`);
    else if (isRecord) writer.line(`m.reduce(${right.length}, {});`);
    else if (isUsed || right.length !== 1) writer.line(`m.reduce(${right.length});`);
  }

  private shift(accepts: readonly Descriptor[]): void {
    const kept = accepts.find((descriptor) => this.routines.keepsToken(descriptor));
    const token = kept?.production.right[kept.position - 1]!.index;
    const attribute = this.language.scanner
      ? `yyattribute${token}(m.input)`
      : '{ ...m.input.attributeAt(0) }';
    this.writer.line(`m.shift(${kept ? attribute : ''});`);
  }

  private comment(statement: Statement): void {
    const { bnf } = this.language.fpl;
    const full = statementText(statement, bnf);
    const text =
      full.length > LONGEST_COMMENT ? statementText(statement).replace(/(^| )\| /, '$&… ') : full;
    this.writer.line(`// ${this.lines.get(statement)!.number}. ${commentText(text)}`);
  }
}
