import {
  commentText,
  cString,
  tokensIn,
  type CodeWriter,
  type TokenSet,
} from '@ellkit/core/internal';
import type {
  Forecast,
  Invocation,
  PassedBits,
  Procedure,
  Resumption,
  Take,
  Variable,
} from '../../code/tree.js';
import type { Facility } from '../../graph/attribute-use.js';
import type { Routine } from '../../graph/steps.js';
import { BracePrinter, type Require, type SimpleStatement } from '../braces.js';
import { Names } from '../names.js';
import type { Job } from '../target.js';
import { describeSet } from '../token-names.js';
import { offersTo } from './facilities.js';
import { typeName } from './names.js';
import { withClearings } from './unmatched.js';

const valueOf = ({ name, role }: Variable): string => (role === 'own' ? `*${name}` : name);
const addressOf = ({ name, role }: Variable): string => (role === 'own' ? name : `&${name}`);

/** A generated scanner works out positions only on demand. */
const needsPosition = ({ mentions }: Variable): boolean =>
  mentions.some(({ member }) => member === undefined || member === 'Position');

export class RulePrinter extends BracePrinter {
  readonly names: Names;
  protected readonly comparisons = { in: '==', notIn: '!=' };
  protected readonly excuse: string | undefined;

  constructor(writer: CodeWriter, job: Job) {
    super(writer, job);
    this.names = new Names(job, 'yyrule_');
    this.excuse = job.strategy === 'classic' ? undefined : 'yyisMadeUp(yy)';
  }

  nameOf(routine: Routine): string {
    return this.names.procedure(routine);
  }

  signature({ routine, own, left, hasFollowMask }: Procedure): string {
    const parameters = [own, left].flatMap((variable) =>
      variable ? this.declaration(variable) : [],
    );
    return `static inline void ${this.nameOf(routine)}(${['yyParser *yy', 'int yydepth', ...(hasFollowMask ? ['int yyfollow'] : []), ...parameters].join(', ')})`;
  }

  /** The outermost call. `attribute` is a pointer. */
  startCall({ routine, own, hasFollowMask }: Procedure, attribute: string): string {
    const values = [
      'yy',
      1,
      ...(hasFollowMask ? [this.job.program.followBits[0]] : []),
      ...(own ? [attribute] : []),
    ];
    return `${this.nameOf(routine)}(${values.join(', ')});`;
  }

  typeOf({ symbol }: Variable): string {
    return symbol.kind === 'rule' ? typeName(this.job, symbol.rule) : 'yytScanAttribute';
  }

  procedure(procedure: Procedure): void {
    const { writer } = this;
    const { syntax } = procedure;
    const macros = this.macrosFor(procedure);
    const renews = procedure.loops && procedure.routine.role !== 'climb';
    const declarations = (): void => {
      for (const variable of procedure.variables) writer.line(`${this.declaration(variable)};`);
      for (const code of procedure.locals) writer.code(code);
    };
    writer.blank();
    for (const [name, meaning] of macros) writer.line(`#define ${name}${meaning}`);
    syntax.forEach((line, index) =>
      writer.line(
        `${index === 0 ? '/*' : '  '} ${commentText(line)}${index === syntax.length - 1 ? ' */' : ''}`,
      ),
    );
    writer.line(this.signature(procedure));
    writer.block('{', () => {
      for (const selector of procedure.selectors) writer.line(`int ${selector} = 0;`);
      if (!renews) declarations();
      writer.line('if (yydepth > yyMAX_DEPTH) yydepth = yytooDeep(yy);');
      if (procedure.knowsStart && !procedure.routine.left)
        writer.line('yyawaitStart(yy, yydepth);');
      // A rule that only starts the goal of a climb inherits zeros.
      const blanks = procedure.variables.filter(({ name }) => /^yy(?:blank|value)/.test(name));
      this.block([{ kind: 'declare', variables: blanks }, ...procedure.prologue]);
      const body = withClearings(procedure);
      if (!procedure.loops) this.block(body);
      else {
        writer.block('for (;;) {', () => {
          if (renews) declarations();
          this.block(body);
          writer.line('break;');
        });
      }
      this.block(procedure.epilogue);
    });
    for (const [name] of macros) writer.line(`#undef ${name}`);
  }

  protected expect(required: Require, { context }: Take): boolean {
    if (context === undefined) this.require('yyexpect', required);
    return context === undefined;
  }

  protected simple(statement: SimpleStatement): void {
    const { writer } = this;
    switch (statement.kind) {
      case 'declare':
        return statement.variables.forEach(({ name }) => writer.line(`yyclear(${name});`));
      case 'bind':
        for (const variable of statement.variables) writer.line(`${this.declaration(variable)};`);
        return this.simple({ ...statement, kind: 'declare' });
      case 'unbind':
        return this.simple({ ...statement, kind: 'declare' });
      case 'again':
        return writer.line('continue;');
      case 'recover': {
        const guard = statement.passed ? `if (!${this.follows(statement.passed)}) ` : '';
        return writer.line(`${guard}yyrecover(yy, ${this.where(statement.place)});`);
      }
      case 'require':
        return this.require('yyrequire', statement);
      case 'reject':
        return writer.line('yyreject(yy);');
      case 'take':
        return this.take(statement);
      case 'call':
        return this.call(statement);
      case 'assign':
        return writer.line(`${valueOf(statement.to)} = ${valueOf(statement.from)};`);
      case 'open': {
        const opening = `yy${statement.wraps ? 'wrap' : 'open'}Node(yy);`;
        return writer.line(statement.isFirst ? `int yynode = ${opening}` : opening);
      }
      case 'close':
        return writer.line(`yycloseNode(yy, ${cString(statement.rule.name)}, yynode);`);
      case 'leaf':
        return writer.line(
          `yyleaf(yy, ${statement.terminal ? this.number(statement.terminal.index) : 'yytoken'});`,
        );
    }
  }

  protected token(distance: number): string {
    return distance === 0 ? 'yytoken' : `yypeek(yy, ${distance})`;
  }

  protected predict(forecast: Forecast): string {
    // The printer adds the argument for the tests only where there are some.
    return `yypredict(yy, ${this.names.decision(forecast)}, yydepth${forecast.tests.length > 0 ? '' : ', 0'}`;
  }

  protected membership(tokens: TokenSet, distance: number): string {
    return `yyin(${this.token(distance)}, ${this.names.describedSet(tokens)})`;
  }

  protected resumes({ place, passed }: Resumption): string {
    const call = `yyresumes(yy, ${this.where(place)})`;
    return passed ? `!${this.follows(passed)} && ${call}` : call;
  }

  /** The names that the parser offers to a procedure's code, each with the rest of its definition. */
  private macrosFor(procedure: Procedure): [name: Facility, meaning: string][] {
    // A growth goes on with the phrase of the climb that calls it.
    const depth = procedure.routine.left ? 'yydepth - 1' : 'yydepth';
    const all: [Facility, string][] = [
      ['ahead', '(yyn) yyahead(yy, yyn)'],
      ['yyerror', '(...) yyTHIRD(__VA_ARGS__, yycomplainAt, yycomplainHere, 0)(yy, __VA_ARGS__)'],
      ['yystart', ` yystartOf(yy, ${depth})`],
      ['yyend', ` yyendOf(yy, ${depth})`],
    ];
    return all.filter(([name]) => offersTo(this.job, procedure, name));
  }

  private where(place: number): string {
    return `${this.names.place(place)}, yydepth`;
  }

  private require(name: string, { terminal, place }: Require): void {
    this.writer.line(`${name}(yy, ${this.number(terminal.index)}, ${this.where(place)});`);
  }

  private take({ variable, tokens, context }: Take): void {
    const { writer } = this;
    if (variable) {
      writer.line(
        `${needsPosition(variable) ? 'yykeepWithPosition' : 'yykeep'}(yy, &${variable.name});`,
      );
    }
    const isPlain = variable && tokensIn(tokens).length === 1;
    const remark = isPlain ? '' : ` /* ${describeSet(this.job.grammar, tokens)} */`;
    writer.line(
      `${context === undefined ? 'yynext(yy)' : `yynextAt(yy, ${this.where(context)})`};${remark}`,
    );
  }

  private bits(passed: PassedBits): string {
    return passed === 'all' ? 'yyfollow' : `(yyfollow & ${this.names.mask(passed)})`;
  }

  private follows(passed: PassedBits): string {
    return `yyfollows(yy, ${this.bits(passed)})`;
  }

  private call({ routine, place, attribute, left, follow }: Invocation): void {
    const masks = follow && [
      ...(follow.passed ? [this.bits(follow.passed)] : []),
      ...(follow.taken.bits !== 0 || !follow.passed ? [this.names.mask(follow.taken)] : []),
    ];
    const values = [
      'yy',
      place === undefined ? 'yydepth + 1' : `yyfrom(${this.names.place(place)})`,
      masks?.join(' | '),
      attribute && addressOf(attribute),
      left && valueOf(left),
    ];
    this.writer.line(`${this.nameOf(routine)}(${values.filter(Boolean).join(', ')});`);
  }

  private declaration(variable: Variable): string {
    return `${this.typeOf(variable)} ${valueOf(variable)}`;
  }
}
