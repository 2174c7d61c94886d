import { ErrorLog, quoteStray, type ParseEdit, type ParseError } from '@ellkit/runtime';
import type { Queue, Token } from './queue.js';
import type { Spellings } from './tables.js';

/** Words the errors of the paper's recovery for the error log. */
export class Messages {
  private readonly log: ErrorLog;
  private readonly names: readonly string[];
  private readonly aliases: Spellings['aliases'];
  private readonly queue: Queue;

  constructor({ names, aliases }: Spellings, queue: Queue, maxErrors: number | undefined) {
    this.log = new ErrorLog(queue.text, maxErrors);
    this.names = names;
    this.aliases = aliases;
    this.queue = queue;
  }

  /** Set once the limit is reached. The parse should then end. */
  get isFull(): boolean {
    return this.log.stopped;
  }

  /** Returns the list for the error's edits. Lookahead meets a fault early, and a check points back. */
  add(at: Token, message: string, expected: readonly number[] = []): ParseEdit[] {
    const { line, column } = this.queue.locate(at);
    const names = expected.map((token) => this.names[token]!);
    return this.log.remark({ offset: at.start, line, column }, this.nameOf(at), message, names);
  }

  /** Text that is no token. Stray characters have no `message` of their own. */
  addFault(stray: Token, message = `unexpected ${this.nameOf(stray)}`): void {
    this.add(stray, message).push(this.edit('delete', stray));
  }

  edit(kind: ParseEdit['kind'], token: Token): ParseEdit {
    const { text, start, end } = token;
    return { kind, token: this.nameOf(token), text, offset: start, end };
  }

  /** `a`, or `a, b or c`. */
  spell(tokens: readonly number[]): string {
    const words = tokens.map((token) =>
      token === 0 ? 'end of input' : (this.aliases[token] ?? this.names[token]!),
    );
    const last = words.pop() ?? '';
    return words.length > 0 ? `${words.join(', ')} or ${last}` : last;
  }

  mismatch(found: number, expected: readonly number[]): string {
    return expected.length === 0 || expected.length > 4
      ? `unexpected ${this.spell([found])}`
      : `expected ${this.spell(expected)} but found ${this.spell([found])}`;
  }

  finish(): ParseError[] {
    return this.log.finish();
  }

  private nameOf({ token, text }: Token): string {
    return this.names[token] ?? quoteStray(text);
  }
}
