import { commentText, type CodeWriter, type TokenSet } from '@ellkit/core/internal';
import type { Procedure, Resumption, Variable } from '../../code/tree.js';
import type { SetPool } from '../../graph/set-pool.js';
import type { Routine } from '../../graph/steps.js';
import { BracePrinter, type SimpleStatement } from '../braces.js';
import { procedureNames } from '../names.js';
import type { Job } from '../target.js';
import { typeName } from './names.js';
import { withClearings } from './unmatched.js';

const valueOf = ({ name, role }: Variable): string => (role === 'own' ? `*${name}` : name);
const addressOf = ({ name, role }: Variable): string => (role === 'own' ? name : `&${name}`);

/** A generated scanner works out positions only on demand. */
const needsPosition = ({ mentions }: Variable): boolean =>
  mentions.some(({ member }) => member === undefined || member === 'Position');

export class RulePrinter extends BracePrinter {
  readonly nameOf: (routine: Routine) => string;
  protected readonly token = 'yytoken';
  protected readonly comparisons = { in: '==', notIn: '!=' };
  private readonly job: Job;
  private readonly pool: SetPool;

  constructor(writer: CodeWriter, job: Job, pool: SetPool) {
    super(writer, job.grammar);
    this.job = job;
    this.pool = pool;
    this.nameOf = procedureNames(job.program, 'yyrule_');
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
    const body = (): void => {
      for (const variable of procedure.variables) writer.line(`${this.declaration(variable)};`);
      for (const code of procedure.locals) writer.code(code);
      writer.line('if (yydepth > yyMAX_DEPTH) yydepth = yytooDeep(yy);');
      this.block(withClearings(procedure.body));
    };
    writer.blank();
    syntax.forEach((line, index) =>
      writer.line(
        `${index === 0 ? '/*' : '  '} ${commentText(line)}${index === syntax.length - 1 ? ' */' : ''}`,
      ),
    );
    writer.line(this.signature(procedure));
    writer.block('{', () => {
      if (!procedure.loops) return body();
      writer.block('for (;;) {', () => {
        body();
        writer.line('break;');
      });
    });
  }

  protected simple(statement: SimpleStatement): void {
    const { writer } = this;
    switch (statement.kind) {
      case 'declare':
        return statement.variables.forEach(({ name }) => writer.line(`yyclear(${name});`));
      case 'again':
        return writer.line('continue;');
      case 'recover':
        return writer.line(
          `yyrecover(yy, ${statement.place}, yydepth, ${this.pool.numberOf(statement.forbidden)});`,
        );
      case 'require': {
        const { index } = statement.terminal;
        return writer.line(
          `if (yytoken != ${this.number(index)}) yyrequire(yy, ${index}, ${statement.place}, yydepth);`,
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
        const values = ['yy', `yyfrom(${place})`, attribute && addressOf(attribute), left?.name];
        return writer.line(`${this.nameOf(routine)}(${values.filter(Boolean).join(', ')});`);
      }
      case 'assign':
        return writer.line(`${valueOf(statement.to)} = ${valueOf(statement.from)};`);
    }
  }

  protected membership(tokens: TokenSet): string {
    return `yyin(yy, ${this.pool.numberOf(tokens)})`;
  }

  protected resumes({ place, tokens }: Resumption): string {
    return `yyresumes(yy, ${this.pool.numberOf(tokens)}, ${place}, yydepth)`;
  }

  private declaration(variable: Variable): string {
    const { symbol } = variable;
    return `${symbol.kind === 'rule' ? typeName(this.job, symbol.rule) : 'yytScanAttribute'} ${valueOf(variable)}`;
  }
}
