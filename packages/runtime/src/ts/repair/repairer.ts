import { STRAY, type Lexeme, type Mark } from '../cursor.js';
import { BASE_WORK, raised, TOO_MUCH_WORK, WORK_PER_TOKEN } from '../recogniser.js';
import { Overwork } from '../stacks.js';
import { COST_OF_DELETION } from './costs.js';
import { TokenEditor } from './edits.js';
import { bestGuess, type Guess } from './guess.js';
import { repairByCompletion, searchRepair } from './search.js';
import { FURTHEST_BACK, markBefore } from './trail.js';

/**
 * Follows a cursor's tokens with a recogniser, and mends them where it fails. The cursor then holds
 * the repaired tokens, so a parser takes them as it would take correct input.
 */
export class Repairer extends TokenEditor {
  /** How many of the tokens before `distance` a repair may still change. */
  private editable = 0;
  /** Whether a trial has shown that the rest of the input is sound. */
  private isSettled = false;

  /** Mends the first error from the current token on. The text began in the state `initial`. */
  mendNext(initial: number): void {
    this.scanning(() => this.catchUp(initial));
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

  /** Extends the trail over what a parser has taken since the last error, for the messages. */
  private catchUp(initial: number): void {
    const { trail, input } = this;
    const { prints } = trail;
    let length = Math.max(0, prints.length - 1);
    while (length > 0 && prints[length - 1]!.start >= input.start) length--;
    const first = prints[length];
    let mark = first ? markBefore(first) : this.tables.scan(input.text).lexeme(0);
    let state = first?.state ?? initial;
    trail.truncate(length);
    const isWhole = this.attempt(() => {
      // Tokens of layout have no width, so only the scanner's state shows that they were taken.
      while (state !== 0 && (mark.end < input.lastEnd || mark.state !== input.lastState)) {
        const lexeme = this.scanAt(mark, state);
        const isCurrent = lexeme.token === input.token && lexeme.state === input.state;
        const isUntaken = isCurrent || lexeme.token === 0 || lexeme.end > input.lastEnd;
        if (mark.end >= input.lastEnd && isUntaken) break;
        trail.add(lexeme, mark, state);
        state = lexeme.token === 0 ? 0 : this.step(state, lexeme.token);
        mark = lexeme;
      }
      return state !== 0;
    });
    if (isWhole) this.stateAfterTaken = state;
    else trail.truncate(0);
  }

  private follow(toEnd: boolean): void {
    const { input, reporter, trail } = this;
    const { log } = reporter;
    let isMended = false;
    let followsStray = false;
    let last: Mark | undefined;
    while (!log.stopped) {
      this.context = this.state;
      const lexeme = input.lexeme(this.distance);
      const after = this.step(this.state, lexeme.token);
      trail.add(lexeme, last ?? this.markHere(), this.state);
      last = undefined;
      if (after !== 0) {
        if (lexeme.token === 0 || (isMended && !toEnd) || this.isSettled) return;
        this.pass(after);
        if (toEnd) this.editable++;
        followsStray = false;
        last = lexeme;
        continue;
      }
      if (!isMended) reporter.retract(this.distance);
      isMended = true;
      followsStray = this.repair(lexeme, followsStray);
      this.editable = 0;
    }
  }

  private step(state: number, token: number): number {
    const { recogniser } = this;
    recogniser.budget = raised(recogniser.budget, WORK_PER_TOKEN);
    return this.reporter.isFault(token) ? 0 : recogniser.step(state, token, false);
  }

  /**
   * Mends the failure at the end of the trail. Returns whether it has only dropped stray characters,
   * as a gap that they leave is part of the same mistake.
   */
  private repair(failure: Lexeme, followsStray: boolean): boolean {
    const { reporter, state, trail } = this;
    const { log } = reporter;
    const isFault = reporter.isFault(failure.token);
    const failedAt = trail.prints.length - 1;
    const guess = log.isFull && !followsStray ? undefined : this.attempt(() => this.guess(failure));
    if (isFault && (!guess || guess.rewrite?.message === '')) {
      trail.truncate(failedAt);
      this.dropFault();
      return failure.fault === STRAY;
    }
    const expected = this.expectedHere();
    if (followsStray && !guess?.rewrite) log.extend(expected);
    else reporter.report(this.distance, expected, guess?.rewrite?.message);
    if (log.stopped) return false;
    if (guess) {
      this.distance -= failedAt - guess.at;
      this.applyGuess(guess);
      return false;
    }
    trail.truncate(failedAt);
    const mark = this.markHere();
    const repair =
      this.attempt(() => searchRepair(this, state, mark)) ?? repairByCompletion(this, state, mark);
    if (repair) this.apply(repair);
    // Only the end of the input is left, and no tokens lead there. The parser makes up the rest.
    else log.isCompleting = log.stopped = true;
    return false;
  }

  /** The likeliest single mistake, if there is one that explains the failure. */
  private guess({ token, fault, end }: Lexeme): Guess | undefined {
    const { tables, trail } = this;
    const { prints } = trail;
    const at = prints.length - 1;
    const isFault = this.reporter.isFault(token);
    const floor = Math.max(0, at - Math.min(this.editable, FURTHEST_BACK));
    const guesses: Guess[] = [];
    const scene = {
      reader: this,
      text: this.input.text,
      tables,
      prints,
      floor,
      isFault,
      guesses,
      isSettled: false,
    };
    this.found.clear();
    trail.survey();
    for (const guesser of tables.guessers) guesser(scene);
    if (guesses.length === 0) return undefined;
    if (isFault && fault % 2 === 0) {
      // To drop the fault is a guess too, which the others must beat.
      const rewrite = { end, text: '', message: '' };
      const cost = end > prints[at]!.start ? COST_OF_DELETION : 0;
      guesses.push({ cost, at, deletes: true, token: 0, rewrite });
    }
    const best = bestGuess(scene);
    this.isSettled = scene.isSettled;
    return best;
  }

  /** A search that runs out of work has only failed. */
  private attempt<Result>(search: () => Result): Result | undefined {
    const { recogniser } = this;
    const { budget } = recogniser;
    recogniser.budget = BASE_WORK / 4;
    try {
      return search();
    } catch (failure) {
      if (failure instanceof Overwork) return undefined;
      throw failure;
    } finally {
      recogniser.budget = Math.max(budget, BASE_WORK);
    }
  }
}
