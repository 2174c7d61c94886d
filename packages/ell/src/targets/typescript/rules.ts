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
  Forecast,
  Holder,
  Invocation,
  PassedBits,
  Procedure,
  Resumption,
  Statement,
  Take,
  Variable,
} from '../../code/tree.js';
import type { Routine } from '../../graph/steps.js';
import { BracePrinter, type Require, type SimpleStatement } from '../braces.js';
import type { Names } from '../names.js';
import type { Job } from '../target.js';
import { describeSet } from '../token-names.js';
import { AstTypes, propertyName } from './ast-types.js';

/** A method of the parser class. It has only those that the rules call. */
export type Helper =
  | 'at'
  | 'has'
  | 'expect'
  | 'require'
  | 'from'
  | 'follows'
  | 'take'
  | 'leaf'
  | 'ahead'
  | 'astLeaf'
  | 'endFrom'
  | 'complain';

const LONGEST_LITERAL = 92;

function store(holder: Holder, value: string): string {
  const isList = 'slot' in holder && holder.slot.count === 'many';
  return isList ? `${holder.name}.push(${value});` : `${holder.name} = ${value};`;
}

/** Prints procedures as functions of the parser, which they call `yy`. */
export class RulePrinter extends BracePrinter {
  readonly typeOf: (rule: Nonterminal) => ScriptType;
  readonly helpers = new Set<Helper>();
  protected readonly comparisons = { in: '===', notIn: '!==' };
  protected readonly excuse: string | undefined;
  readonly astTypes: AstTypes | undefined;
  private readonly names: Names;
  private readonly procedures: ReadonlyMap<Routine, Procedure>;
  private current!: Procedure;
  /** The rules that take an attribute. A variable for any other may never be read. */
  private readonly attributed: ReadonlySet<Nonterminal>;
  /** Whether taking a token does more than to go to the next. */
  private readonly keepsTaken: boolean;

  constructor(writer: CodeWriter, job: Job, names: Names) {
    super(writer, job);
    const { procedures } = job.program;
    this.names = names;
    this.procedures = new Map(procedures.map((each) => [each.routine, each]));
    this.astTypes = job.ast && new AstTypes(job.analysis, job.ast);
    this.excuse = job.strategy === 'classic' ? undefined : 'yy.inserted';
    this.attributed = new Set(procedures.flatMap(({ own, routine }) => (own ? routine.rule : [])));
    this.keepsTaken =
      procedures.some(({ facilities }) => facilities.has('ahead') || facilities.has('yyerror')) ||
      job.tables.hasContextualTokens;
    this.typeOf = scriptTypes(job.grammar.written);
  }

  procedure(procedure: Procedure): void {
    const { writer } = this;
    const { routine, own, loops, results } = procedure;
    const renews = loops && routine.role !== 'climb';
    const declarations = (): void => {
      this.facilities(procedure);
      for (const variable of procedure.early) this.declare(variable);
      this.locals(procedure);
    };

    this.current = procedure;
    writer.blank();
    for (const line of procedure.syntax) writer.line(`// ${commentText(line)}`);
    writer.line(
      `function ${this.names.procedure(routine)}${this.signature(procedure)} {`,
      routine.rule.span,
    );
    writer.indent(() => {
      writer.line('yy.enter(yydepth);');
      for (const selector of procedure.selectors) writer.line(`let ${selector}: number = 0;`);
      results.forEach((holder) => this.hold(holder));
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
      if (own && this.astTypes) writer.line('yy.ast = yyast;');
      if (own ?? this.astTypes) writer.line(`return ${own?.name ?? 'yyast'};`);
    });
    writer.line('}');
  }

  /** A procedure returns its attribute, or else its `%ast` value. With both, the latter is in `yy.ast`. */
  private signature(procedure: Procedure): string {
    const { routine, own, left, knowsStart } = procedure;
    const parameters = [
      'yy: yyParser',
      'yydepth: number',
      procedure.hasFollowMask && 'yyfollow: number',
      ...[own, left].map((each) => each && `${each.name}: ${this.variableType(each).text}`),
      routine.left && knowsStart && 'yystart: number',
      this.takesLeftValue(routine) &&
        `yyoperand: ${this.astTypes!.ofRule(routine.left!.nonterminal)}`,
    ];
    const result = own
      ? this.typeOf(routine.rule).text
      : (this.astTypes?.ofRule(routine.rule) ?? 'void');
    return `(${parameters.filter(Boolean).join(', ')}): ${result}`;
  }

  private takesLeftValue({ left }: Routine): boolean {
    return left !== undefined && this.job.ast?.slotOf(left) !== undefined;
  }

  private facilities({ facilities, knowsStart, routine, left }: Procedure): void {
    const { writer } = this;
    if (left) writer.line(`void ${left.name};`);
    const startKeyword = this.job.strategy === 'restart' ? 'const' : 'let';
    if (knowsStart && !routine.left) writer.line(`${startKeyword} yystart = yy.start;`);
    if (facilities.has('yyend')) writer.line('let yyend = yystart;');
    if (facilities.has('yyuser')) writer.line('const yyuser = yy.user;');
    if (facilities.has('yyerror')) writer.line(`const yyerror = ${this.use('complain')};`);
    if (facilities.has('ahead'))
      writer.line(`const ahead = (n: number) => ${this.use('ahead')}(n);`);
  }

  protected expect(required: Require): boolean {
    if (!this.keepsTaken) this.require('expect', required);
    return !this.keepsTaken;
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
      case 'bind':
        return statement.variables.forEach((variable) => this.declare(variable));
      case 'unbind':
        return statement.variables.forEach(({ name }) => writer.line(`${name} = undefined;`));
      case 'measure':
        if (!this.current.knowsStart) return;
        if (this.job.strategy !== 'restart') writer.line('yystart = yy.startOf(yystart);');
        if (this.current.facilities.has('yyend'))
          writer.line(`yyend = ${this.use('endFrom')}(yystart);`);
        return;
      case 'hold':
        return statement.holders.forEach((holder) => this.hold(holder));
      case 'keep': {
        const { holder, source, terminal } = statement;
        const leaf = (): string =>
          `${this.use('astLeaf')}(${terminal ? this.number(terminal.index) : ''})`;
        return writer.line(store(holder, source === 'left' ? 'yyoperand' : leaf()));
      }
      case 'pass':
        return writer.line(`yyast = ${statement.holder.name};`);
      case 'build':
        return this.build(statement);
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

  private require(helper: Helper, { terminal, place, span }: Require): void {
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

  private call(invocation: Invocation): void {
    const { routine, place, attribute, left, follow, holder, leftHolder, isRepeated, span } =
      invocation;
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
      routine.left && this.procedures.get(routine)!.knowsStart && 'yystart',
      this.takesLeftValue(routine) && leftHolder!.name,
    ];
    const call = `${this.names.procedure(routine)}(${values.filter(Boolean).join(', ')})`;
    if (!attribute) return this.writer.line(holder ? store(holder, call) : `${call};`, span);
    this.writer.line(`${attribute.name} = ${call};`, span);
    if (holder) this.writer.line(store(holder, `yy.ast as ${this.astTypes!.ofRule(routine.rule)}`));
  }

  private hold(holder: Holder): void {
    const types = this.astTypes!;
    const { name } = holder;
    if ('rule' in holder) {
      // A stage's value may be one that no growth keeps.
      const use = name === 'yyast' ? '' : ` void ${name};`;
      this.writer.line(`let ${name}!: ${types.ofRule(holder.rule)};${use}`);
    } else if (holder.slot.count === 'many')
      this.writer.line(`const ${name}: ${types.ofSlot(holder.slot)} = [];`);
    else this.writer.line(`let ${name}!: ${types.ofSlot(holder.slot)};`);
  }

  private build({ type, fields, canBeEmpty }: Extract<Statement, { kind: 'build' }>): void {
    const start = this.job.strategy === 'restart' ? 'yystart' : 'yy.startOf(yystart)';
    const members = [
      `type: ${scriptString(type)}`,
      `offset: ${start}`,
      `end: ${canBeEmpty ? `${this.use('endFrom')}(${start})` : 'yy.lastEnd'}`,
      // In a literal, that name alone would set the prototype.
      ...fields.map(
        ({ name, holder }) =>
          `${name === '__proto__' ? "['__proto__']" : propertyName(name)}: ${holder?.name ?? 'undefined'}`,
      ),
    ];
    const line = `yyast = { ${members.join(', ')} };`;
    if (line.length < LONGEST_LITERAL) this.writer.line(line);
    else
      this.writer.block(
        'yyast = {',
        () => this.writer.fill(members.map((each) => `${each},`)),
        '};',
      );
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
    const types = [variable.symbol, ...(variable.others ?? [])].map((symbol) =>
      symbol.kind === 'rule'
        ? this.typeOf(symbol.rule)
        : { text: this.attribute(variable).type, isRecord: false },
    );
    const texts = [
      ...new Set(types.map(({ text }) => text)),
      ...(variable.isOptional ? ['undefined'] : []),
    ];
    if (texts.length === 1) return types[0]!;
    return {
      text: texts.map((text) => (text.includes('=>') ? `(${text})` : text)).join(' | '),
      isRecord: false,
    };
  }

  private declare(variable: Variable): void {
    const { name, symbol } = variable;
    const { text, isRecord } = this.variableType(variable);
    const mayBeUnread =
      variable.role === 'label' || (symbol.kind === 'rule' && !this.attributed.has(symbol.rule));
    const declaration = isRecord ? `let ${name} = {} as ${text};` : `let ${name}!: ${text};`;
    this.writer.line(mayBeUnread ? `${declaration} void ${name};` : declaration);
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
