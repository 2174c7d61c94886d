import {
  commentText,
  tokensIn,
  type CodeWriter,
  type Code,
  type ResolvedGrammar,
  type TokenSet,
} from '@ellkit/core/internal';
import type { Block, Condition, Resumption, Statement } from '../code/tree.js';
import { describeSet } from './names.js';

/** The statements that are not control flow, which each language prints its own way. */
export type SimpleStatement = Exclude<Statement, { kind: 'if' | 'switch' | 'loop' | 'action' }>;

/** Up to this many tokens, comparisons are quicker than a set. */
const MOST_COMPARISONS = 2;

/** Prints control flow in the syntax that C and TypeScript share. */
export abstract class BracePrinter {
  protected readonly writer: CodeWriter;
  protected readonly grammar: ResolvedGrammar;
  private readonly numbers: readonly string[];
  /** The expression for the current token. */
  protected abstract readonly token: string;
  protected abstract readonly comparisons: { readonly in: string; readonly notIn: string };

  constructor(writer: CodeWriter, grammar: ResolvedGrammar) {
    this.writer = writer;
    this.grammar = grammar;
    this.numbers = grammar.terminals.map(
      ({ index, display }) => `${index} /* ${commentText(display)} */`,
    );
  }

  protected abstract simple(statement: SimpleStatement): void;
  /** An expression that is true if the token is in the set, and binds as tightly as a call. */
  protected abstract membership(tokens: TokenSet): string;
  protected abstract resumes(condition: Resumption): string;

  protected block(block: Block): void {
    for (const statement of block) this.statement(statement);
  }

  protected action(code: Code): void {
    if (/\n|\/\/|#/.test(code.text.trim())) this.writer.block('{', () => this.writer.code(code));
    else this.writer.code(code, '{ ', ' }');
  }

  /** A token's number, with its name. */
  protected number(index: number): string {
    return this.numbers[index]!;
  }

  private statement(statement: Statement): void {
    const { writer } = this;
    const indented = (block: Block): void => writer.indent(() => this.block(block));
    if (statement.kind === 'action') this.action(statement.code);
    else if (statement.kind === 'if') {
      this.head('if (', statement.condition, ') {');
      indented(statement.body);
      if (statement.otherwise.length > 0) writer.line('} else {');
      indented(statement.otherwise);
      writer.line('}');
    } else if (statement.kind === 'switch') {
      const arm = (labels: readonly string[], body: Block): void => {
        writer.fill([...labels.slice(0, -1), `${labels.at(-1)} {`]);
        indented(body);
        if (body.at(-1)?.kind !== 'again') writer.indent(() => writer.line('break;'));
        writer.line('}');
      };
      writer.block(`switch (${this.token}) {`, () => {
        for (const { tokens, body } of statement.cases) {
          arm(
            tokensIn(tokens).map((index) => `case ${this.number(index)}:`),
            body,
          );
        }
        arm(['default:'], statement.otherwise);
      });
    } else if (statement.kind !== 'loop') this.simple(statement);
    else if (statement.first.length === 0) {
      this.head('while (', statement.condition, ') {');
      indented(statement.second);
      writer.line('}');
    } else if (statement.second.length === 0) {
      writer.line('do {');
      indented(statement.first);
      this.head('} while (', statement.condition, ');');
    } else {
      writer.block('for (;;) {', () => {
        this.block(statement.first);
        this.head('if (!(', statement.condition, ')) break;');
        this.block(statement.second);
      });
    }
  }

  /** A long condition breaks where its recovery starts. */
  private head(before: string, condition: Condition, after: string): void {
    if (condition.kind !== 'or')
      return this.writer.line(before + this.condition(condition) + after);
    const left = `${before}${this.condition(condition.left)} ||`;
    const right = this.operand(condition.right) + after;
    if (left.length + right.length < 90) return this.writer.line(`${left} ${right}`);
    this.writer.line(left);
    this.writer.line(' '.repeat(before.length) + right);
  }

  private operand(condition: Condition): string {
    return condition.kind === 'and' ? `(${this.condition(condition)})` : this.condition(condition);
  }

  private condition(condition: Condition): string {
    switch (condition.kind) {
      case 'or':
        return `${this.condition(condition.left)} || ${this.operand(condition.right)}`;
      case 'and':
        return `${this.condition(condition.left)} && ${this.condition(condition.right)}`;
      case 'resumes':
        return this.resumes(condition);
      default: {
        const { kind, tokens } = condition;
        const indexes = tokensIn(tokens);
        if (indexes.length === 0 || indexes.length > MOST_COMPARISONS) {
          const test = `${this.membership(tokens)} /* ${describeSet(this.grammar, tokens)} */`;
          return kind === 'in' ? test : `!${test}`;
        }
        return indexes
          .map((index) => `${this.token} ${this.comparisons[kind]} ${this.number(index)}`)
          .join(kind === 'in' ? ' || ' : ' && ');
      }
    }
  }
}
