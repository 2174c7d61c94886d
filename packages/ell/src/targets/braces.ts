import {
  commentText,
  tokensIn,
  type Code,
  type CodeWriter,
  type TokenSet,
} from '@ellkit/core/internal';
import {
  isCompared,
  type Block,
  type Condition,
  type Forecast,
  type Resumption,
  type Statement,
  type Take,
} from '../code/tree.js';
import type { Job } from './target.js';

/** The statements that are not control flow, which each language prints its own way. */
export type Require = Extract<Statement, { kind: 'require' }>;

export type SimpleStatement = Exclude<
  Statement,
  { kind: 'if' | 'switch' | 'dispatch' | 'select' | 'loop' | 'action' }
>;

/** Text, and between it the user's code, which keeps its origin. */
type Pieces = readonly (string | Code)[];

const LONGEST_CONDITION = 90;

/** Prints control flow in the syntax that C and TypeScript share. */
export abstract class BracePrinter {
  protected readonly writer: CodeWriter;
  protected readonly job: Job;
  private readonly numbers: readonly string[];
  protected abstract readonly comparisons: { readonly in: string; readonly notIn: string };
  /** What makes a test hold without being evaluated, if a repaired token can meet one. */
  protected abstract readonly excuse: string | undefined;

  constructor(writer: CodeWriter, job: Job) {
    this.writer = writer;
    this.job = job;
    this.numbers = job.grammar.terminals.map(
      ({ index, display }) => `${index} /* ${commentText(display)} */`,
    );
  }

  protected abstract simple(statement: SimpleStatement): void;
  /** The expression for the token at `distance`: 0 for the current one. */
  protected abstract token(distance: number): string;
  /** An expression that is true if that token is in the set, and binds as tightly as a call. */
  protected abstract membership(tokens: TokenSet, distance: number): string;
  protected abstract resumes(condition: Resumption): string;
  /** The call that makes a prediction, up to where its argument for closed gates would start. */
  protected abstract predict(forecast: Forecast): string;

  /** Prints one call that requires a token and passes it, unless `take` has more to do. */
  protected abstract expect(required: Require, take: Take): boolean;

  protected block(block: Block): void {
    for (let at = 0; at < block.length; at++) {
      const [statement, next] = [block[at]!, block[at + 1]];
      const isPassed = statement.kind === 'require' && next?.kind === 'take' && !next.variable;
      if (isPassed && this.expect(statement, next)) at++;
      else this.statement(statement);
    }
  }

  protected action(code: Code): void {
    if (/\n|\/\/|#/.test(code.text.trim())) this.writer.block('{', () => this.writer.code(code));
    else this.writer.code(code, '{ ', ' }');
  }

  /** A token's number, with its name. */
  protected number(index: number): string {
    return this.numbers[index]!;
  }

  protected statement(statement: Statement): void {
    switch (statement.kind) {
      case 'action':
        return this.action(statement.code);
      case 'if':
        return this.conditional(statement, 'if (');
      case 'switch': {
        const labelsOf = (tokens: TokenSet): string[] =>
          tokensIn(tokens).map((each) => this.number(each));
        const cases = statement.cases.map(({ tokens, body }) => ({
          labels: labelsOf(tokens),
          body,
        }));
        return this.selection(this.token(0), cases, statement.otherwise);
      }
      case 'dispatch': {
        const cases = statement.cases.map(({ value, remark, body }) => ({
          labels: [`${value} /* ${commentText(remark)} */`],
          body,
        }));
        return this.selection(statement.selector, cases, statement.otherwise);
      }
      case 'select': {
        const { selector, value, remark } = statement;
        const shown = typeof value === 'object' ? this.forecast(value) : [`${value}`];
        return this.write([`${selector} = `, ...shown, remark ? `; /* ${remark} */` : ';']);
      }
      case 'loop':
        return this.loop(statement);
      default:
        return this.simple(statement);
    }
  }

  private indented(block: Block): void {
    this.writer.indent(() => this.block(block));
  }

  private conditional(
    { condition, body, otherwise }: Extract<Statement, { kind: 'if' }>,
    opening: string,
  ): void {
    this.head(opening, condition, ') {');
    this.indented(body);
    const [only, other] = otherwise;
    if (only?.kind === 'if' && !other) return this.conditional(only, '} else if (');
    if (only) this.writer.line('} else {');
    this.indented(otherwise);
    this.writer.line('}');
  }

  private selection(
    subject: string,
    cases: readonly { labels: readonly string[]; body: Block }[],
    otherwise: Block,
  ): void {
    const { writer } = this;
    const arm = (labels: readonly string[], body: Block): void => {
      // Only declarations need a scope.
      const isScoped = body.some(
        ({ kind }) => kind === 'declare' || kind === 'bind' || kind === 'hold',
      );
      writer.fill(isScoped ? [...labels.slice(0, -1), `${labels.at(-1)} {`] : labels);
      this.indented(body);
      if (!alwaysJumps(body)) writer.indent(() => writer.line('break;'));
      if (isScoped) writer.line('}');
    };
    writer.block(`switch (${subject}) {`, () => {
      for (const { labels, body } of cases)
        arm(
          labels.map((label) => `case ${label}:`),
          body,
        );
      arm(['default:'], otherwise);
    });
  }

  private loop({ first, condition, second }: Extract<Statement, { kind: 'loop' }>): void {
    const { writer } = this;
    if (first.length === 0) {
      this.head('while (', condition, ') {');
      this.indented(second);
      writer.line('}');
    } else if (second.length === 0) {
      writer.line('do {');
      this.indented(first);
      this.head('} while (', condition, ');');
    } else {
      writer.block('for (;;) {', () => {
        this.block(first);
        if (condition.kind === 'in') this.head('if (', { ...condition, kind: 'notIn' }, ') break;');
        else this.head('if (!(', condition, ')) break;');
        this.block(second);
      });
    }
  }

  /** A long condition breaks before its last alternative, which is where its recovery starts. */
  private head(before: string, condition: Condition, after: string): void {
    if (condition.kind !== 'or') return this.write([before, ...this.condition(condition), after]);
    const left = [before, ...this.operand(condition.left, 'or'), ' ||'];
    const right = [...this.operand(condition.right, 'or'), after];
    const length = [...left, ...right].reduce(
      (sum, each) => sum + (typeof each === 'string' ? each : each.text).length,
      0,
    );
    if (length < LONGEST_CONDITION) return this.write([...left, ' ', ...right]);
    this.write(left);
    this.write([' '.repeat(before.length), ...right]);
  }

  /** One line, or more if it has several pieces of the user's code. */
  private write(pieces: Pieces): void {
    const at = pieces.findIndex((piece) => typeof piece !== 'string');
    if (at < 0) return this.writer.line(pieces.join(''));
    const next = pieces.findIndex((piece, index) => index > at && typeof piece !== 'string');
    const after = pieces.slice(at + 1, next < 0 ? undefined : next).join('');
    this.writer.code(pieces[at] as Code, pieces.slice(0, at).join(''), after);
    if (next >= 0) this.write(['    ', ...pieces.slice(next)]);
  }

  private operand(condition: Condition, operator: 'or' | 'and'): Pieces {
    const pieces = this.condition(condition);
    const isPair =
      'tokens' in condition &&
      isCompared(condition.tokens) &&
      tokensIn(condition.tokens).length > 1;
    const own =
      condition.kind === 'in' || condition.kind === 'notIn'
        ? isPair && (condition.kind === 'in' ? 'or' : 'and')
        : condition.kind === 'resumes'
          ? condition.passed && 'and'
          : (condition.kind === 'or' || condition.kind === 'and') && condition.kind;
    return own && own !== operator ? ['(', ...pieces, ')'] : pieces;
  }

  private condition(condition: Condition): Pieces {
    switch (condition.kind) {
      case 'or':
      case 'and': {
        const { kind, left, right } = condition;
        return [
          ...this.operand(left, kind),
          kind === 'or' ? ' || ' : ' && ',
          ...this.operand(right, kind),
        ];
      }
      case 'resumes':
        return [this.resumes(condition)];
      case 'test':
        return [condition.negated ? '!' : '', ...this.test(condition.code)];
      case 'predicts':
        return [...this.forecast(condition.forecast), ` ${this.comparisons.in} ${condition.way}`];
      default: {
        const { kind, tokens, distance = 0 } = condition;
        if (!isCompared(tokens))
          return [`${kind === 'in' ? '' : '!'}${this.membership(tokens, distance)}`];
        const compare = (index: number): string =>
          `${this.token(distance)} ${this.comparisons[kind]} ${this.number(index)}`;
        return [
          tokensIn(tokens)
            .map(compare)
            .join(kind === 'in' ? ' || ' : ' && '),
        ];
      }
    }
  }

  private test(code: Code): Pieces {
    return this.excuse ? [`(${this.excuse} || (`, code, '))'] : ['(', code, ')'];
  }

  private forecast(forecast: Forecast): Pieces {
    const closed = forecast.tests.flatMap(({ code, bit }, index) => [
      index === 0 ? ', (' : ' | (',
      ...this.test(code),
      ` ? 0 : ${bit})`,
    ]);
    return [this.predict(forecast), ...closed, ')'];
  }
}

/** Compilers can be told to object to a `break` that is never reached. */
function alwaysJumps(block: Block): boolean {
  const last = block.at(-1);
  if (last?.kind === 'if') return alwaysJumps(last.body) && alwaysJumps(last.otherwise);
  if (last && 'cases' in last)
    return alwaysJumps(last.otherwise) && last.cases.every(({ body }) => alwaysJumps(body));
  return last?.kind === 'again';
}
