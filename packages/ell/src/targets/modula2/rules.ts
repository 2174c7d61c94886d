import { commentText, tokensIn, type CodeWriter, type Nonterminal } from '@ellkit/core/internal';
import {
  allStatements,
  isCompared,
  type Block,
  type Condition,
  type Procedure,
  type Statement,
  type Variable,
} from '../../code/tree.js';
import { Names } from '../names.js';
import type { Job } from '../target.js';

export function typeName({ type, name }: Nonterminal): string {
  if (!type) return 'tParsAttribute';
  // A parameter's type must be a name.
  return isTypeName(type.text) ? type.text.trim() : `yytype_${name}`;
}

export const isTypeName = (text: string): boolean => /^\s*\w+(\.\w+)?\s*$/.test(text);

export class RulePrinter {
  readonly names: Names;
  private readonly writer: CodeWriter;
  private readonly job: Job;
  /** Those of the procedure that is being printed. */
  private bindings: Statement[] = [];

  constructor(writer: CodeWriter, job: Job) {
    this.writer = writer;
    this.job = job;
    this.names = new Names(job, 'yyrule_');
  }

  procedure(procedure: Procedure): void {
    const { routine, syntax, own, left, variables, selectors, locals, loops, body } = procedure;
    const { writer } = this;
    const name = this.names.procedure(routine);
    const parameters = [
      'yydepth: CARDINAL',
      own && `VAR ${this.declaration(own)}`,
      left && this.declaration(left),
    ];
    writer.blank();
    syntax.forEach((line, index) =>
      writer.line(
        `${index === 0 ? '(*' : '  '} ${commentText(line)}${index === syntax.length - 1 ? ' *)' : ''}`,
      ),
    );
    writer.line(`PROCEDURE ${name} (${parameters.filter(Boolean).join('; ')});`);
    for (const variable of variables) writer.line(`VAR ${this.declaration(variable)};`);
    this.bindings = allStatements(body).filter(({ kind }) => kind === 'bind');
    this.bindings.forEach((binding, index) => {
      const fields = (binding as Extract<Statement, { kind: 'bind' }>).variables.map((each) =>
        this.declaration(each),
      );
      writer.line(`VAR yylabels${index + 1}: RECORD ${fields.join('; ')} END;`);
    });
    for (const selector of selectors) writer.line(`VAR ${selector}: CARDINAL;`);
    if (loops) writer.line('VAR yyagain: BOOLEAN;');
    for (const code of locals) writer.code(code);
    const statements = (): void => {
      writer.line('IF yydepth > yyMaxDepth THEN yydepth := yytooDeep () END;');
      this.statements(procedure.prologue);
      if (!loops) return this.statements(body);
      writer.line('REPEAT');
      writer.indent(() => writer.line('yyagain := FALSE;'));
      this.indented(body);
      writer.line('UNTIL NOT yyagain;');
    };
    writer.block('BEGIN', statements, `END ${name};`);
  }

  private declaration({ name, symbol }: Variable): string {
    return `${name}: ${symbol.kind === 'rule' ? typeName(symbol.rule) : `${this.job.scannerName}.tScanAttribute`}`;
  }

  private statements(block: Block): void {
    const at = block.findIndex(({ kind }) => kind === 'bind');
    for (const statement of at < 0 ? block : block.slice(0, at)) this.statement(statement);
    if (at < 0) return;
    // A record gives the labels of one alternative a scope of their own.
    const record = `yylabels${this.bindings.indexOf(block[at]!) + 1}`;
    this.writer.block(`WITH ${record} DO`, () => this.statements(block.slice(at + 1)), 'END;');
  }

  private indented(block: Block): void {
    this.writer.indent(() => this.statements(block));
  }

  private statement(statement: Statement): void {
    const { writer } = this;
    switch (statement.kind) {
      case 'if':
        writer.line(`IF ${this.condition(statement.condition)} THEN`);
        this.indented(statement.body);
        if (statement.otherwise.length > 0) writer.line('ELSE');
        this.indented(statement.otherwise);
        return writer.line('END;');
      case 'switch':
        writer.line('CASE yytoken OF');
        statement.cases.forEach(({ tokens, body }, index) => {
          const labels = tokensIn(tokens).map(
            (token, at, all) => this.number(token) + (at < all.length - 1 ? ',' : ':'),
          );
          writer.fill([index === 0 ? ' ' : '|', ...labels]);
          this.indented(body);
        });
        writer.line('ELSE');
        this.indented(statement.otherwise);
        return writer.line('END;');
      case 'dispatch':
        writer.line(`CASE ${statement.selector} OF`);
        statement.cases.forEach(({ value, remark, body }, index) => {
          writer.line(`${index === 0 ? ' ' : '|'} ${value}: (* ${commentText(remark)} *)`);
          this.indented(body);
        });
        writer.line('ELSE');
        this.indented(statement.otherwise);
        return writer.line('END;');
      case 'select':
        return writer.line(`${statement.selector} := ${statement.value as number};`);
      case 'reject':
        return writer.line('yyreject;');
      case 'loop':
        return this.loop(statement);
      case 'again':
        return writer.line('yyagain := TRUE;');
      case 'action':
        return writer.code(statement.code, '', /;\s*$/.test(statement.code.text) ? '' : ';');
      case 'recover':
        return writer.line(
          `yyrecover (${this.names.place(statement.place)}, yydepth, ${this.names.set(statement.forbidden)});`,
        );
      case 'require': {
        const { index } = statement.terminal;
        return writer.line(
          `IF yytoken # ${this.number(index)} THEN yyrequire (${index}, ${this.names.place(statement.place)}, yydepth) END;`,
        );
      }
      case 'take':
        return writer.line(
          statement.variable ? `yykeep (${statement.variable.name}); yynext;` : 'yynext;',
        );
      case 'call': {
        const { routine, place, attribute, left } = statement;
        const values = ['yydepth + 1', attribute?.name, left?.name].filter(Boolean);
        return writer.line(
          `yysites[yydepth] := ${this.names.place(place!)}; ${this.names.procedure(routine)} (${values.join(', ')});`,
        );
      }
      case 'assign':
        return writer.line(`${statement.to.name} := ${statement.from.name};`);
      default:
        return;
    }
  }

  private loop({ first, condition, second }: Extract<Statement, { kind: 'loop' }>): void {
    const { writer } = this;
    if (first.length === 0) {
      return writer.block(
        `WHILE ${this.condition(condition)} DO`,
        () => this.statements(second),
        'END;',
      );
    }
    const round = (): void => {
      this.statements(first);
      writer.line(`IF NOT (${this.condition(condition)}) THEN EXIT END;`);
      this.statements(second);
    };
    writer.block('LOOP', round, 'END;');
  }

  private number(index: number): string {
    return `${index} (* ${commentText(this.job.grammar.terminals[index]!.display)} *)`;
  }

  private condition(condition: Condition): string {
    const operand = (inner: Condition): string =>
      inner.kind === 'or' && condition.kind === 'and'
        ? `(${this.condition(inner)})`
        : this.condition(inner);
    switch (condition.kind) {
      case 'or':
      case 'and':
        return `${operand(condition.left)} ${condition.kind.toUpperCase()} ${operand(condition.right)}`;
      case 'resumes':
        return `yyresumes (${this.names.set(condition.tokens)}, ${this.names.place(condition.place)}, yydepth)`;
      case 'test':
        return `${condition.negated ? 'NOT ' : ''}(${condition.code.text.trim()})`;
      case 'predicts':
        throw new Error('Modula-2 has no predictions');
      default: {
        const { kind, tokens } = condition;
        const test = isCompared(tokens)
          ? tokensIn(tokens).map(
              (token) => `(yytoken ${kind === 'in' ? '=' : '#'} ${this.number(token)})`,
            )
          : [
              `${kind === 'in' ? '' : 'NOT '}yyin (${this.names.describedSet(tokens, ['(*', '*)'])})`,
            ];
        return test.length > 1 ? `(${test.join(kind === 'in' ? ' OR ' : ' AND ')})` : test[0]!;
      }
    }
  }
}
