import { commentText, type CodeWriter, type TokenSet } from '@ellkit/core/internal';
import type { Forecast, Procedure, Resumption, Variable } from '../../code/tree.js';
import type { Routine } from '../../graph/steps.js';
import { BracePrinter, type SimpleStatement } from '../braces.js';
import { Names } from '../names.js';
import type { Job } from '../target.js';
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
  protected readonly excuse = undefined;

  constructor(writer: CodeWriter, job: Job) {
    super(writer, job);
    this.names = new Names(job, 'yyrule_');
  }

  nameOf(routine: Routine): string {
    return this.names.procedure(routine);
  }

  signature({ routine, own, left }: Procedure): string {
    const parameters = [own, left].flatMap((variable) =>
      variable ? this.declaration(variable) : [],
    );
    return `static inline void ${this.nameOf(routine)}(${['yyParser *yy', 'int yydepth', ...parameters].join(', ')})`;
  }

  procedure(procedure: Procedure): void {
    const { writer } = this;
    const { syntax } = procedure;
    const renews = procedure.loops && procedure.routine.role !== 'climb';
    const declarations = (): void => {
      for (const variable of procedure.variables) writer.line(`${this.declaration(variable)};`);
      for (const code of procedure.locals) writer.code(code);
    };
    writer.blank();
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
      // A rule that only starts the goal of a climb inherits zeros.
      const blanks = procedure.variables.filter(({ name }) => /^yy(?:blank|value)/.test(name));
      this.block([{ kind: 'declare', variables: blanks }, ...procedure.prologue]);
      const body = withClearings(procedure.body);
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
      case 'recover':
        return writer.line(
          `yyrecover(yy, ${this.names.place(statement.place)}, yydepth, ${this.names.set(statement.forbidden)});`,
        );
      case 'require': {
        const { index } = statement.terminal;
        return writer.line(
          `if (yytoken != ${this.number(index)}) yyrequire(yy, ${index}, ${this.names.place(statement.place)}, yydepth);`,
        );
      }
      case 'take': {
        const { variable } = statement;
        if (variable) {
          const keep = needsPosition(variable) ? 'yykeepWithPosition' : 'yykeep';
          writer.line(`${keep}(yy, &${variable.name});`);
        }
        return writer.line('yynext(yy);');
      }
      case 'call': {
        const { routine, place, attribute, left } = statement;
        const values = [
          'yy',
          `yyfrom(${this.names.place(place!)})`,
          attribute && addressOf(attribute),
          left?.name,
        ];
        return writer.line(`${this.nameOf(routine)}(${values.filter(Boolean).join(', ')});`);
      }
      case 'assign':
        return writer.line(`${valueOf(statement.to)} = ${valueOf(statement.from)};`);
    }
  }

  protected token(distance: number): string {
    return distance === 0 ? 'yytoken' : `yypeek(yy, ${distance})`;
  }

  protected predict(forecast: Forecast): string {
    return `yypredict(yy, ${this.names.decision(forecast)}, yydepth`;
  }

  protected membership(tokens: TokenSet): string {
    return `yyin(yy, ${this.names.describedSet(tokens)})`;
  }

  protected resumes({ place, tokens }: Resumption): string {
    return `yyresumes(yy, ${this.names.set(tokens)}, ${this.names.place(place)}, yydepth)`;
  }

  private declaration(variable: Variable): string {
    const { symbol } = variable;
    return `${symbol.kind === 'rule' ? typeName(this.job, symbol.rule) : 'yytScanAttribute'} ${valueOf(variable)}`;
  }
}
