import {
  commentText,
  declaredNames,
  scriptString,
  scriptTypes,
  tokenAttribute,
  type CodeWriter,
  type Nonterminal,
  type ScriptType,
  type TokenSet,
} from '@ellkit/core/internal';
import type { Invocation, Procedure, Program, Resumption, Variable } from '../../code/tree.js';
import { wordCount, type SetPool } from '../../graph/set-pool.js';
import type { Routine } from '../../graph/steps.js';
import { BracePrinter, type SimpleStatement } from '../braces.js';
import { procedureNames } from '../names.js';
import type { Job } from '../target.js';

const hex = (mask: number): string => `0x${mask.toString(16)}`;
const inheritedBits = (open: number): string => (open < 0 ? 'yyfollow' : `yyfollow & ${hex(open)}`);

function followArgument({ certain, open }: NonNullable<Invocation['follow']>): string {
  if (open === 0) return hex(certain);
  return certain === 0 ? inheritedBits(open) : `${inheritedBits(open)} | ${hex(certain)}`;
}

/** Whether each token's bit in a follow mask is that of its number, so that no table is needed. */
export function isPlainShift({ followBits }: Program): boolean {
  return followBits.every((bit, token) => bit === 2 ** token);
}

/** Prints procedures as methods of the parser class. */
export class RulePrinter extends BracePrinter {
  readonly nameOf: (routine: Routine) => string;
  readonly typeOf: (rule: Nonterminal) => ScriptType;
  protected readonly token = 'this.token';
  protected readonly comparisons = { in: '===', notIn: '!==' };
  private readonly job: Job;
  private readonly pool: SetPool;
  /** The rules that take an attribute. A variable for any other may never be read. */
  private readonly attributed: ReadonlySet<Nonterminal>;

  constructor(writer: CodeWriter, job: Job, pool: SetPool) {
    super(writer, job.grammar);
    this.job = job;
    this.pool = pool;
    this.attributed = new Set(
      job.program.procedures.flatMap(({ own, routine }) => (own ? routine.rule : [])),
    );
    this.nameOf = procedureNames(job.program, 'parse_');
    this.typeOf = scriptTypes(job.grammar.written);
  }

  procedure(procedure: Procedure): void {
    const { writer } = this;
    const { routine, own, left } = procedure;
    const { rule, role } = routine;
    const type = this.typeOf(rule).text;
    const parameters = [own, left].flatMap((variable) =>
      variable ? `${variable.name}: ${type}` : [],
    );
    const signature = `(${['yydepth: number', ...(procedure.hasFollowMask ? ['yyfollow: number'] : []), ...parameters].join(', ')}): ${own ? type : 'void'}`;
    const hasNode = this.job.options.tree && role !== 'climb';
    const body = (): void => {
      for (const variable of procedure.early) this.declare(variable);
      this.locals(procedure);
      this.block(procedure.body);
    };

    writer.blank();
    for (const line of procedure.syntax) writer.line(`// ${commentText(line)}`);
    writer.line(`${this.nameOf(routine)}${signature} {`, rule.span);
    writer.indent(() => {
      writer.line('if (yydepth > this.depthLimit) this.recovery.deepen(yydepth);');
      if (left) writer.line(`void ${left.name};`);
      if (hasNode)
        writer.line(`const yynode = this.tree.${role === 'operator' ? 'wrap' : 'open'}();`);
      if (!procedure.loops) body();
      else {
        writer.block('for (;;) {', () => {
          body();
          writer.line('break;');
        });
      }
      if (hasNode) writer.line(`this.tree.close(${scriptString(rule.name)}, yynode);`);
      if (own) writer.line(`return ${own.name};`);
    });
    writer.line('}');
  }

  protected simple(statement: SimpleStatement): void {
    const { writer } = this;
    switch (statement.kind) {
      case 'declare':
        return statement.variables.forEach((variable) => this.declare(variable));
      case 'again':
        if (this.job.options.tree) writer.line('this.tree.open();');
        return writer.line('continue;');
      case 'recover': {
        const { place, forbidden, open } = statement;
        const guard = open === 0 ? '' : `if (${this.cannotFollow(open)}) `;
        const extra = forbidden === 0n ? '' : `, ${this.pool.numberOf(forbidden)}`;
        return writer.line(`${guard}this.recovery.recover(${place}, yydepth${extra});`);
      }
      case 'require': {
        const { place, terminal, span } = statement;
        const repair = `this.recovery.require(${terminal.index}, ${place}, yydepth);`;
        return writer.line(`if (this.token !== ${this.number(terminal.index)}) ${repair}`, span);
      }
      case 'take':
        if (statement.variable) {
          writer.line(`${statement.variable.name} = ${this.attribute(statement.variable).value};`);
        }
        if (this.job.options.tree) writer.line('this.leaf();');
        return writer.line('this.next();');
      case 'call':
        return this.call(statement);
      case 'assign':
        return writer.line(
          `${statement.to.name} = ${this.value(statement.from, statement.isShared)};`,
        );
    }
  }

  protected membership(tokens: TokenSet): string {
    const words = wordCount(this.grammar.terminals.length);
    if (words === 1) return `((1 << this.token) & 0x${tokens.toString(16)})`;
    return `((1 << this.token) & yysets[${this.pool.numberOf(tokens) * words} + (this.token >> 5)]!)`;
  }

  protected resumes({ place, tokens, open }: Resumption): string {
    const call = `this.recovery.resumes(${this.pool.numberOf(tokens)}, ${place}, yydepth)`;
    return open === 0 ? call : `${this.cannotFollow(open)} && ${call}`;
  }

  private cannotFollow(open: number): string {
    const bit = isPlainShift(this.job.program) ? '(1 << this.token)' : 'yyfollowBits[this.token]!';
    return `!(${bit} & ${inheritedBits(open)})`;
  }

  private call({ routine, place, attribute, left, follow, isRepeated, span }: Invocation): void {
    const values = [
      'yydepth + 1',
      follow && followArgument(follow),
      attribute && this.value(attribute, isRepeated),
      left?.name,
    ];
    const call = `this.${this.nameOf(routine)}(${values.filter(Boolean).join(', ')});`;
    this.writer.line(`this.sites[yydepth] = ${place};`);
    this.writer.line(attribute ? `${attribute.name} = ${call}` : call, span);
  }

  private value({ name, symbol }: Variable, asCopy: boolean): string {
    return asCopy && symbol.kind === 'rule' && this.typeOf(symbol.rule).isRecord
      ? `{ ...${name} }`
      : name;
  }

  private attribute({ mentions }: Variable): { type: string; value: string } {
    return this.job.scanner
      ? tokenAttribute(mentions)
      : { type: 'tScanAttribute', value: 'this.tokenAttribute()' };
  }

  private declare(variable: Variable): void {
    const { name, symbol } = variable;
    const { text, isRecord } =
      symbol.kind === 'rule'
        ? this.typeOf(symbol.rule)
        : { text: this.attribute(variable).type, isRecord: false };
    this.writer.line(isRecord ? `let ${name} = {} as ${text};` : `let ${name}!: ${text};`);
    if (symbol.kind === 'rule' && !this.attributed.has(symbol.rule))
      this.writer.line(`void ${name};`);
  }

  private locals({ locals, routine }: Procedure): void {
    for (const code of locals) {
      this.writer.code(code);
      // LOCAL goes into procedures that may not use it, and tsc must not object.
      const isOwn =
        routine.role === 'rule' && routine.rule.rules.some(({ local }) => local === code);
      for (const name of isOwn ? [] : declaredNames(code)) this.writer.line(`void ${name};`);
    }
  }
}
