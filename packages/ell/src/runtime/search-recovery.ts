import type { Lexeme } from './input.js';
import { Recovery } from './recovery.js';
import { DELETION, searchRepair, type Repair } from './search.js';
import { stackAt, stepOver, willTake, type SearchTables, type Stack } from './simulation.js';
import { isInSet } from './tables.js';

/**
 * Searches for the smallest repair. An action cannot be undone, so the parser must not pass a
 * decision with a token that fails later: where it cannot tell by itself, it asks here.
 */
export class SearchRecovery extends Recovery<SearchTables> {
  /** The offset of the token last judged, and the verdict. It holds until the token is taken. */
  private judgedAt = -1;
  private isSound = false;

  override recover(place: number, depth: number, forbidden?: number): void {
    if (!this.judge(place, depth)) super.recover(place, depth, forbidden);
  }

  override resumes(set: number, place: number, depth: number): boolean {
    if (this.judge(place, depth)) return false;
    super.recover(place, depth);
    return isInSet(
      this.tables,
      this.repairing ? set : this.tables.links[3 * place]!,
      this.input.token,
    );
  }

  /** The tokens that can follow the whole input, for the rule that starts at `entry`. */
  expectedAtEnd(entry: number): string[] {
    const { input, tables } = this;
    let stack: Stack | undefined = stackAt(tables, entry, input.sites, 1);
    input.onFault = () => (stack = undefined);
    for (input.next(); stack && input.token !== 0; input.next())
      stack = stepOver(tables, stack, input.token);
    return this.namesOf((token) => stack && stepOver(tables, stack, token));
  }

  protected override present(lexeme: Lexeme): void {
    super.present(lexeme);
    this.judgedAt = -1;
  }

  protected diagnose(place: number, depth: number): boolean {
    const { input, tables } = this;
    const stack = stackAt(tables, place, input.sites, depth);
    const expected = this.namesOf((token) => stepOver(tables, stack, token));
    const faulty = this.current();
    if (this.followsStray(faulty)) this.log.extend(expected);
    else this.report(expected);
    if (this.log.stopped) return false;

    const ahead = [faulty.token];
    this.muted = true;
    const repair = searchRepair(tables, stack, (at) => {
      for (; ahead.length <= at; ahead.push(input.token)) this.scan();
      return ahead[at]!;
    });
    this.muted = false;
    this.present(faulty);
    if (repair) this.apply(repair);
    return repair !== undefined;
  }

  /** A misspelt token is stray characters and then a gap, but only one mistake. */
  private followsStray(faulty: Lexeme): boolean {
    if (this.strayEnd === 0) return false;
    this.input.end = this.strayEnd;
    this.strayEnd = 0;
    this.muted = true;
    this.scan();
    this.muted = false;
    const follows = this.input.start === faulty.start;
    this.present(faulty);
    return follows;
  }

  private judge(place: number, depth: number): boolean {
    const { input } = this;
    if (input.start !== this.judgedAt) {
      this.judgedAt = input.start;
      this.isSound = willTake(this.tables, input.token, place, input.sites, depth);
    }
    return this.isSound;
  }

  /** Records the edits, and queues the repaired tokens up to the last of them. */
  private apply(last: Repair): void {
    const { input, log } = this;
    const edits: Repair[] = [];
    for (let edit: Repair | undefined = last; edit; edit = edit.earlier) edits.unshift(edit);
    const tokens: Lexeme[] = [];
    let at = 0;
    for (const edit of edits) {
      const startsClause = at < edit.at;
      for (; at < edit.at && !log.stopped; at++, this.scan()) tokens.push(this.current());
      if (log.stopped) break;
      if (startsClause) log.startClause(this.tables.names[input.token]!);
      if (edit.token !== DELETION) tokens.push(this.insert(edit.token));
      else {
        this.delete();
        at++;
      }
    }
    this.queue = [...tokens, this.current()].reverse();
    input.limit = -1;
    this.feed();
  }
}
