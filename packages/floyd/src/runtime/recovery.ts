import type { ParseEdit } from '@ellkit/runtime';
import { Aftermath } from './aftermath.js';
import type { Messages } from './messages.js';
import { findResumptions, tokensAhead, type Resumption } from './prospects.js';
import type { Token, Queue } from './queue.js';
import type { Place, UnpackedTables } from './tables.js';

export interface Stacks {
  readonly bars: readonly number[];
  /** Returns a function that puts both stacks back as they are now. */
  save(): () => void;
}

/** The number of tokens that may be skipped before the stack itself is doubted. */
const REACH = 12;

/** The error recovery of section 5. It works on the input, and says where to go on. */
export class Recovery<Group> {
  private readonly tables: UnpackedTables<Group>;
  private readonly stacks: Stacks;
  private readonly bars: readonly number[];
  private readonly queue: Queue;
  private readonly log: Messages;
  /** The token at which parsing last went on, and the bars that are left to try for it. */
  private resumedAt?: Token;
  private ceiling = Infinity;
  private readonly aftermath: Aftermath;
  /** Those of the last error that was reported. The errors in its aftermath add to them. */
  private edits: ParseEdit[] = [];
  private deepest?: { bars: readonly number[]; place: Place; restore: () => void };
  private hasReopened = false;

  constructor(tables: UnpackedTables<Group>, stacks: Stacks, queue: Queue, log: Messages) {
    this.tables = tables;
    this.stacks = stacks;
    this.bars = stacks.bars;
    this.queue = queue;
    this.log = log;
    this.aftermath = new Aftermath(queue);
  }

  /** Makes the place's token the current one by the insertion rules, if they may be used. */
  insert(place: Place): boolean {
    const { tables, bars, queue, log } = this;
    const top = queue.peek(0);
    if (!place.insert || top.token === 0 || top === this.resumedAt || log.isFull) return false;
    const { token, after, anyway } = place.insert;
    const next = queue.peek(1);
    this.remember(place);
    const expected = tokensAhead(tables, bars, place);
    const topFollows = tokensAhead(tables, bars, after).includes(top.token);
    const nextIsSought = !anyway && next.token === token;
    const madeBefore = (real: Token): Token => {
      return { ...real, token, end: real.start, text: tables.data.samples[token]!, inserted: true };
    };
    const [sought, found] = [log.spell([token]), log.spell([top.token])];
    if (topFollows && nextIsSought) {
      this.report(top, `${sought} belongs before ${found}`, expected);
      const moved = { ...madeBefore(top), text: next.text };
      this.edits.push(log.edit('insert', moved), log.edit('delete', next));
      queue.rewrite(2, moved, top);
    } else if (topFollows) {
      const missing = anyway && expected.length <= 4 ? log.spell(expected) : sought;
      this.report(top, `missing ${missing} before ${found}`, expected, bars.length);
      this.edits.push(log.edit('insert', madeBefore(top)));
      queue.rewrite(0, madeBefore(top));
    } else if (nextIsSought) {
      this.report(top, `unexpected ${found}`, expected);
      this.edits.push(log.edit('delete', top));
      queue.rewrite(1);
    } else {
      this.report(top, log.mismatch(top.token, expected), expected);
      this.edits.push(log.edit('delete', top), log.edit('insert', madeBefore(next)));
      queue.rewrite(1, madeBefore(next));
    }
    this.resumedAt = top;
    this.ceiling = Infinity;
    const opens = queue.peek(0).inserted && place.atHead && !after.completes?.length;
    this.aftermath.resume([top], opens ? bars.length : undefined);
    return true;
  }

  /**
   * General recovery: skips to a token that some bar can go on with. At the end of input it
   * returns nothing, which closes the open bars. `rejected` starts a phrase that failed its test.
   */
  skip(place: Place, rejected?: Token): Resumption | undefined {
    const { tables, bars, queue, log } = this;
    let current = queue.peek(0);
    let resumptions = findResumptions(tables, bars, place, Infinity);
    if (rejected) {
      this.aftermath.endProbation();
      this.report(rejected, `this fails the test of ${place.tested!.rule}`, []);
    } else {
      const expected = tokensAhead(tables, bars, place);
      const level = resumptions.get(current.token)?.level;
      const closing = level === undefined ? undefined : level + 1;
      this.report(current, log.mismatch(current.token, expected), expected, closing);
    }
    this.remember(place);
    const isRepeated = current === this.resumedAt;
    // A second error at one token must consume it or pop a bar.
    let first = isRepeated ? findResumptions(tables, bars, place, this.ceiling) : resumptions;
    const earlier = this.reopen(resumptions);
    if (earlier) [resumptions, first] = [earlier, isRepeated ? new Map() : earlier];
    let resumption = first.get(current.token);
    while (!resumption && current.token !== 0 && !log.isFull) {
      this.edits.push(log.edit('delete', current));
      queue.peek(1);
      queue.rewrite(1);
      current = queue.peek(0);
      resumption = resumptions.get(current.token);
    }
    if (!resumption || current.token === 0 || log.isFull) return undefined;
    this.resumedAt = current;
    this.ceiling = resumption.level;
    // To begin a goal anew is a guess, which the token after it may refute.
    const isGuess = resumption.symbol === undefined;
    this.aftermath.resume(isGuess ? [current, queue.peek(1)] : [current]);
    return resumption;
  }

  private remember(place: Place): void {
    if (this.bars.length <= (this.deepest?.bars.length ?? 0)) return;
    this.deepest = { bars: [...this.bars], place, restore: this.stacks.save() };
  }

  /**
   * A wrong guess can close the outer bars too early, and then nothing takes the rest of the input.
   * If no bar can go on within reach, this goes back to the deepest stack of an earlier error.
   */
  private reopen(resumptions: Map<number, Resumption>): Map<number, Resumption> | undefined {
    const { deepest, queue } = this;
    if (!deepest || deepest.bars.length <= this.bars.length) return undefined;
    const ahead = Array.from({ length: REACH }, (_, distance) => queue.peek(distance).token);
    if (ahead.some((token) => token === 0 || resumptions.has(token))) return undefined;
    deepest.restore();
    this.hasReopened = true;
    return findResumptions(this.tables, deepest.bars, deepest.place, Infinity);
  }

  private report(at: Token, message: string, expected: readonly number[], closing?: number): void {
    // Bars that were opened again need not be closed again.
    if (this.hasReopened && this.queue.peek(0).token === 0) return;
    if (this.aftermath.admits(closing)) this.edits = this.log.add(at, message, expected);
  }
}
