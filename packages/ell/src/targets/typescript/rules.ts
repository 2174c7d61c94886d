import {
  commentText,
  cursorAttribute,
  declaredNames,
  declaredTypes,
  scriptString,
  scriptTypes,
  tokensIn,
  type CodeWriter,
  type Nonterminal,
  type ScriptType,
  type TokenSet,
} from '@ellkit/core/internal';
import type {
  Block,
  Forecast,
  Invocation,
  PassedBits,
  Procedure,
  Resumption,
  Statement,
  Take,
  Variable,
} from '../../code/tree.js';
import { BracePrinter, type SimpleStatement } from '../braces.js';
import type { Names } from '../names.js';
import type { Job } from '../target.js';
import { describeSet } from '../token-names.js';

/** A method of the parser class. It has only those that the rules call. */
export type Helper =
  'at' | 'has' | 'expect' | 'require' | 'from' | 'follows' | 'take' | 'leaf' | 'ahead';

/** Prints procedures as functions of the parser, which they call `yy`. */
export class RulePrinter extends BracePrinter {
  readonly typeOf: (rule: Nonterminal) => ScriptType;
  readonly helpers = new Set<Helper>();
  protected readonly comparisons = { in: '===', notIn: '!==' };
  protected readonly excuse: string | undefined;
  private readonly names: Names;
  /** The rules that take an attribute. A variable for any other may never be read. */
  private readonly attributed: ReadonlySet<Nonterminal>;
  /** Whether taking a token does more than to go to the next. */
  private readonly keepsTaken: boolean;

  constructor(writer: CodeWriter, job: Job, names: Names) {
    super(writer, job);
    const { procedures } = job.program;
    this.names = names;
    this.excuse = job.strategy === 'classic' ? undefined : 'yy.inserted';
    this.attributed = new Set(procedures.flatMap(({ own, routine }) => (own ? routine.rule : [])));
    this.keepsTaken = procedures.some(({ peeks }) => peeks) || job.tables.hasContextualTokens;
    this.typeOf = scriptTypes(job.grammar.written);
  }

  procedure(procedure: Procedure): void {
    const { writer } = this;
    const { routine, own, left, loops } = procedure;
    const parameters = [
      'yy: yyParser',
      'yydepth: number',
      ...(procedure.hasFollowMask ? ['yyfollow: number'] : []),
      ...[own, left].flatMap((each) =>
        each ? `${each.name}: ${this.variableType(each).text}` : [],
      ),
    ];
    const result = own ? this.typeOf(routine.rule).text : 'void';
    const renews = loops && routine.role !== 'climb';
    const declarations = (): void => {
      for (const variable of procedure.early) this.declare(variable);
      this.locals(procedure);
    };

    writer.blank();
    for (const line of procedure.syntax) writer.line(`// ${commentText(line)}`);
    writer.line(
      `function ${this.names.procedure(routine)}(${parameters.join(', ')}): ${result} {`,
      routine.rule.span,
    );
    writer.indent(() => {
      writer.line('yy.enter(yydepth);');
      for (const selector of procedure.selectors) writer.line(`let ${selector}: number = 0;`);
      if (procedure.peeks) writer.line(`const ahead = (n: number) => ${this.use('ahead')}(n);`);
      if (!renews) declarations();
      this.block(procedure.prologue);
      if (!loops) this.block(procedure.body);
      else {
        writer.block('for (;;) {', () => {
          if (renews) declarations();
          this.block(procedure.body);
          writer.line('break;');
        });
      }
      this.block(procedure.epilogue);
      if (own) writer.line(`return ${own.name};`);
    });
    writer.line('}');
  }

  /** A token that is required and then only passed is one call. */
  protected override block(block: Block): void {
    for (let at = 0; at < block.length; at++) {
      const [statement, next] = [block[at]!, block[at + 1]];
      const isPassed = next?.kind === 'take' && !next.variable && !this.keepsTaken;
      if (statement.kind !== 'require' || !isPassed) this.statement(statement);
      else {
        this.require('expect', statement);
        at++;
      }
    }
  }

  protected simple(statement: SimpleStatement): void {
    const { writer } = this;
    switch (statement.kind) {
      case 'declare':
        return statement.variables.forEach((variable) => this.declare(variable));
      case 'again':
        return writer.line('continue;');
      case 'recover': {
        const { place, passed } = statement;
        const guard = passed ? `if (!${this.follows(passed)}) ` : '';
        return writer.line(
          `${guard}yy.recovery.recover(${this.placeArguments(place).join(', ')});`,
        );
      }
      case 'require':
        return this.require('require', statement);
      case 'reject':
        return writer.line('yy.recovery.reject();');
      case 'take':
        return this.take(statement);
      case 'call':
        return this.call(statement);
      case 'assign':
        return writer.line(
          `${statement.to.name} = ${this.value(statement.from, statement.isShared)};`,
        );
      case 'open': {
        const opening = `yy.tree.${statement.wraps ? 'wrap' : 'open'}();`;
        return writer.line(statement.isFirst ? `const yynode = ${opening}` : opening);
      }
      case 'close':
        return writer.line(`yy.tree.close(${scriptString(statement.rule.name)}, yynode);`);
      case 'leaf':
        return writer.line(
          `${this.use('leaf')}(${statement.terminal ? this.number(statement.terminal.index) : ''});`,
        );
    }
  }

  protected token(distance: number): string {
    return distance === 0 ? 'yy.token' : `yy.peek(${distance})`;
  }

  protected membership(tokens: TokenSet, distance: number): string {
    const set = this.names.describedSet(tokens);
    return distance === 0
      ? `${this.use('at')}(${set})`
      : `${this.use('has')}(${set}, ${this.token(distance)})`;
  }

  protected resumes({ place, passed }: Resumption): string {
    const call = `yy.recovery.resumes(${this.placeArguments(place).join(', ')})`;
    return passed ? `!${this.follows(passed)} && ${call}` : call;
  }

  protected predict(forecast: Forecast): string {
    return `yy.predictor.predict(${this.names.decision(forecast)}, yydepth`;
  }

  private use(helper: Helper): string {
    this.helpers.add(helper);
    return `yy.${helper}`;
  }

  /** A parser that starts over after an error need not say where it was. */
  private placeArguments(place: number): string[] {
    return this.job.strategy === 'restart' ? [] : [this.names.place(place), 'yydepth'];
  }

  private require(
    helper: Helper,
    { terminal, place, span }: Extract<Statement, { kind: 'require' }>,
  ): void {
    const values = [this.number(terminal.index), ...this.placeArguments(place)];
    this.writer.line(`${this.use(helper)}(${values.join(', ')});`, span);
  }

  private take({ variable, tokens, context }: Take): void {
    if (variable) this.writer.line(`${variable.name} = ${this.attribute(variable).value};`);
    const values = context === undefined ? '' : `${this.names.place(context)}, yydepth`;
    const isPlain = variable && tokensIn(tokens).length === 1;
    const remark = isPlain ? '' : ` // ${describeSet(this.job.grammar, tokens)}`;
    this.writer.line(`${this.keepsTaken ? this.use('take') : 'yy.next'}(${values});${remark}`);
  }

  private bits(passed: PassedBits): string {
    return passed === 'all' ? 'yyfollow' : `yyfollow & ${this.names.mask(passed)}`;
  }

  private follows(passed: PassedBits): string {
    return `${this.use('follows')}(${this.bits(passed)})`;
  }

  private call({ routine, place, attribute, left, follow, isRepeated, span }: Invocation): void {
    const masks = follow && [
      ...(follow.passed ? [this.bits(follow.passed)] : []),
      ...(follow.taken.bits !== 0 || !follow.passed ? [this.names.mask(follow.taken)] : []),
    ];
    const values = [
      'yy',
      place === undefined
        ? 'yydepth + 1'
        : `${this.use('from')}(${this.names.place(place)}, yydepth)`,
      masks?.join(' | '),
      attribute && this.value(attribute, isRepeated),
      left?.name,
    ];
    const call = `${this.names.procedure(routine)}(${values.filter(Boolean).join(', ')});`;
    this.writer.line(attribute ? `${attribute.name} = ${call}` : call, span);
  }

  private value(variable: Variable, asCopy: boolean): string {
    return asCopy && this.variableType(variable).isRecord
      ? `{ ...${variable.name} }`
      : variable.name;
  }

  private attribute({ mentions }: Variable): { type: string; value: string } {
    return this.job.scanner
      ? cursorAttribute(mentions)
      : { type: 'tScanAttribute', value: 'yy.tokenAttribute()' };
  }

  private variableType(variable: Variable): ScriptType {
    const { symbol } = variable;
    return symbol.kind === 'rule'
      ? this.typeOf(symbol.rule)
      : { text: this.attribute(variable).type, isRecord: false };
  }

  private declare(variable: Variable): void {
    const { name, symbol } = variable;
    const { text, isRecord } = this.variableType(variable);
    this.writer.line(isRecord ? `let ${name} = {} as ${text};` : `let ${name}!: ${text};`);
    if (symbol.kind === 'rule' && !this.attributed.has(symbol.rule))
      this.writer.line(`void ${name};`);
  }

  private locals({ locals, routine }: Procedure): void {
    const { writer } = this;
    for (const code of locals) {
      writer.code(code);
      // LOCAL goes into procedures that may not use it, and tsc must not object.
      if (routine.role === 'rule' && routine.rule.rules.some(({ local }) => local === code))
        continue;
      for (const name of declaredNames(code)) writer.line(`void ${name};`);
      for (const { name, isGeneric } of declaredTypes(code)) {
        if (isGeneric) writer.line('// @ts-ignore: any use will do, also one without arguments');
        writer.line(`void (0 as unknown as ${name});`);
      }
    }
  }
}
