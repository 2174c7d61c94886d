import { STRAY, type Mark } from './cursor.js';
import { BASE_WORK, raised, TOO_MUCH_WORK, WORK_PER_TOKEN, type Recogniser } from './recogniser.js';
import type { Reporter } from './reporter.js';
import { DELETION, repairByCompletion, searchRepair, type Repair } from './search.js';
import { Overwork } from './stacks.js';
import { TokenReader } from './token-reader.js';

/** The words for a run of inserted tokens that is a whole phrase, in the state before it. */
export type PhraseNamer = (state: number, tokens: readonly number[]) => string | undefined;

/**
 * Follows a cursor's tokens with a recogniser, and mends them where it fails. The cursor then holds
 * the repaired tokens, so a parser takes them as it would take correct input.
 */
export class Repairer extends TokenReader {
  private readonly reporter: Reporter;
  private readonly namePhrase: PhraseNamer | undefined;
  /** How many tokens have been followed, and the recogniser's state after them. */
  private distance = 0;
  private state: number;
  /** The mark before the token at `distance`, if an edit has just moved it. */
  private mark: Mark | undefined = undefined;

  constructor(reporter: Reporter, recogniser: Recogniser, state: number, namePhrase?: PhraseNamer) {
    super(reporter.input, reporter.tables, recogniser);
    this.reporter = reporter;
    this.state = this.context = state;
    this.namePhrase = namePhrase;
    recogniser.budget = BASE_WORK;
  }

  /** Mends the first error from the current token on. */
  mendNext(): void {
    this.mend(false);
  }

  /** Scans and mends a whole input, of which the cursor has read nothing yet. */
  mendAll(): void {
    this.scanning(() => this.input.next());
    this.mend(true);
  }

  /** The tokens that can follow the whole input; none if it has an error. It mends nothing. */
  expectedAtEnd(): string[] {
    const { input, recogniser } = this;
    try {
      this.scanning(() => {
        for (input.next(); this.context !== 0 && input.start < input.text.length; input.next()) {
          this.context = this.step(this.context, input.token);
        }
      });
      return this.reporter.namesOf((token) => recogniser.step(this.context, token, true));
    } catch (failure) {
      if (failure instanceof Overwork) return [];
      throw failure;
    }
  }

  private mend(toEnd: boolean): void {
    const { reporter } = this;
    try {
      this.scanning(() => this.follow(toEnd));
    } catch (failure) {
      if (!(failure instanceof Overwork)) throw failure;
      reporter.report(this.distance, [], TOO_MUCH_WORK);
      reporter.log.stopped = true;
    }
    if (reporter.log.stopped) reporter.dropRest(this.distance);
  }

  private follow(toEnd: boolean): void {
    const { input, reporter } = this;
    const { log } = reporter;
    let isMended = false;
    let followsStray = false;
    while (!log.stopped) {
      this.context = this.state;
      const token = this.distance === 0 ? input.token : input.peek(this.distance);
      const after = this.step(this.state, token);
      if (after !== 0) {
        if (token === 0 || (isMended && !toEnd)) return;
        this.pass(after);
        followsStray = false;
        continue;
      }
      if (!isMended) reporter.retract(this.distance);
      isMended = true;
      if (reporter.isFault(token)) {
        followsStray = input.lexeme(this.distance).fault === STRAY;
        this.dropFault();
      } else {
        this.repair(followsStray);
        followsStray = false;
      }
    }
  }

  private step(state: number, token: number): number {
    const { recogniser } = this;
    recogniser.budget = raised(recogniser.budget, WORK_PER_TOKEN);
    return this.reporter.isFault(token) ? 0 : recogniser.step(state, token, false);
  }

  private pass(state: number): void {
    this.state = state;
    this.distance++;
    this.mark = undefined;
  }

  private markHere(): Mark {
    return this.mark ?? this.input.mark(this.distance);
  }

  /** Replaces the tokens from `distance` on by the one that the scanner finds at `mark`. */
  private rescan(mark: Mark): void {
    const lexeme = this.after(mark, this.state);
    this.mark = mark;
    this.input.reset(this.distance);
    this.input.feed(lexeme);
  }

  private dropFault(): void {
    this.reporter.reportFault(this.distance);
    if (!this.reporter.log.stopped) this.rescan(this.input.lexeme(this.distance));
  }

  /** A misspelt token is stray characters and then a gap, but only one mistake. */
  private repair(followsStray: boolean): void {
    const { reporter, recogniser, state } = this;
    const { log } = reporter;
    const expected = reporter.namesOf((token) => recogniser.step(state, token, true));
    if (followsStray) log.extend(expected);
    else reporter.report(this.distance, expected);
    if (log.stopped) return;
    const mark = this.markHere();
    const repair = this.search(mark) ?? repairByCompletion(this, state, mark);
    if (repair) this.apply(repair);
    // Only the end of the input is left, and no tokens lead there. The parser makes up the rest.
    else log.isCompleting = log.stopped = true;
  }

  /** A search that runs out of work has only failed. */
  private search(mark: Mark): Repair | undefined {
    const { recogniser } = this;
    const { budget } = recogniser;
    recogniser.budget = BASE_WORK / 4;
    try {
      return searchRepair(this, this.state, mark);
    } catch (failure) {
      if (failure instanceof Overwork) return undefined;
      throw failure;
    } finally {
      recogniser.budget = Math.max(budget, BASE_WORK);
    }
  }

  /** Records the edits, and feeds the repaired tokens up to the real one after the last of them. */
  private apply(last: Repair): void {
    const { input, reporter, recogniser } = this;
    const { log } = reporter;
    const edits: Repair[] = [];
    for (let edit: Repair | undefined = last; edit; edit = edit.earlier) edits.push(edit);
    edits.reverse();
    const dropFaults = (): void => {
      while (!log.stopped && reporter.isFault(input.lexeme(this.distance).token)) this.dropFault();
    };
    for (let index = 0, at = 0; index < edits.length;) {
      const edit = edits[index]!;
      const startsClause = at < edit.at;
      for (dropFaults(); at < edit.at && !log.stopped; at++, dropFaults()) {
        const lexeme = input.lexeme(this.distance);
        this.pass(recogniser.step(this.state, lexeme.token, false));
        this.rescan(lexeme);
      }
      if (log.stopped) return;
      const found = input.lexeme(this.distance);
      if (startsClause) log.startClause(reporter.wordsFor(found));
      if (edit.token === DELETION) {
        reporter.recordDeletion(this.distance);
        this.rescan(this.afterDeletion(this.markHere(), found));
        at++;
        index++;
        continue;
      }
      const run: number[] = [];
      for (; edits[index]?.at === at && edits[index]!.token !== DELETION; index++) {
        run.push(edits[index]!.token);
      }
      this.insertAll(run, found.start);
    }
  }

  private insertAll(tokens: readonly number[], offset: number): void {
    const { input, reporter, recogniser } = this;
    let mark = this.markHere();
    const phrase = this.namePhrase?.(this.state, tokens);
    tokens.forEach((token, index) => {
      reporter.recordInsertion(token, offset, phrase && (index === 0 ? phrase : ''));
      mark = this.afterInsertion(mark, token);
      input.reset(this.distance);
      input.feed({
        token,
        start: offset,
        end: offset,
        state: mark.state,
        inserted: true,
        fault: 0,
      });
      this.pass(recogniser.step(this.state, token, true));
    });
    this.rescan(mark);
  }
}
