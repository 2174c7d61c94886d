import { STRAY, type Lexeme, type Mark } from '../cursor.js';
import { quoteStray } from '../parse-error.js';
import { BASE_WORK, raised, TOO_MUCH_WORK, WORK_PER_TOKEN } from '../recogniser.js';
import type { Reporter } from '../reporter.js';
import { Overwork } from '../stacks.js';
import { COST_OF_DELETION } from './costs.js';
import { bestGuess, markAfter, type Guess, type RepairTables } from './guess.js';
import { ROLE_CLOSER, ROLE_LAYOUT, ROLE_SEPARATOR } from './roles.js';
import { DELETION, repairByCompletion, searchRepair, type Repair } from './search.js';
import { TokenReader } from './token-reader.js';
import { FURTHEST_BACK, markBefore, type Trail } from './trail.js';

/** The words for a run of inserted tokens that is a whole phrase, in the state before it. */
export type PhraseNamer = (state: number, tokens: readonly number[]) => string | undefined;

/**
 * Follows a cursor's tokens with a recogniser, and mends them where it fails. The cursor then holds
 * the repaired tokens, so a parser takes them as it would take correct input.
 */
export class Repairer extends TokenReader {
  declare readonly tables: RepairTables;
  private readonly reporter: Reporter;
  private readonly trail: Trail;
  private readonly namePhrase: PhraseNamer | undefined;
  /** How many tokens have been followed, and the recogniser's state after them. */
  private distance = 0;
  private state: number;
  /** The mark before the token at `distance`, if an edit has just moved it. */
  private mark: Mark | undefined = undefined;
  /** How many of the tokens before `distance` a repair may still change. */
  private editable = 0;
  /** Where the last edit ends. */
  private editedTo = -1;
  /** Whether a trial has shown that the rest of the input is sound. */
  private isSettled = false;

  constructor(
    reporter: Reporter,
    tables: RepairTables,
    trail: Trail,
    state: number,
    namePhrase?: PhraseNamer,
  ) {
    super(reporter.input, tables, trail.recogniser);
    this.trail = trail;
    this.reporter = reporter;
    this.state = this.context = state;
    this.namePhrase = namePhrase;
    this.recogniser.budget = BASE_WORK;
  }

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
      while (state !== 0 && mark.end < input.lastEnd) {
        const lexeme = this.scanAt(mark, state);
        trail.add(lexeme, mark, state);
        state = lexeme.token === 0 ? 0 : this.step(state, lexeme.token);
        mark = lexeme;
      }
      return state !== 0;
    });
    if (!isWhole) trail.truncate(0);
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

  /** Should the tokens of a repair not fit after all, the input ends as it does at a limit. */
  private pass(state: number): void {
    if (state === 0) throw new Overwork();
    this.state = state;
    this.distance++;
    this.mark = undefined;
  }

  private markHere(): Mark {
    return this.mark ?? this.input.mark(this.distance);
  }

  /** Replaces the tokens from `distance` on by the one that the scanner finds at `mark`. */
  private rescan(mark: Mark): void {
    const lexeme = this.scanAt(mark, this.state);
    this.mark = mark;
    this.input.reset(this.distance);
    this.input.feed(lexeme);
  }

  private dropFault(): void {
    const fault = this.input.lexeme(this.distance);
    this.reporter.reportFault(this.distance);
    this.editedTo = fault.end;
    if (!this.reporter.log.stopped) this.rescan(fault);
  }

  /**
   * Mends the failure at the end of the trail. Returns whether it has only dropped stray characters,
   * as a gap that they leave is part of the same mistake.
   */
  private repair(failure: Lexeme, followsStray: boolean): boolean {
    const { reporter, recogniser, state, trail } = this;
    const { log } = reporter;
    const isFault = reporter.isFault(failure.token);
    const failedAt = trail.prints.length - 1;
    const guess = log.isFull && !followsStray ? undefined : this.attempt(() => this.guess(failure));
    if (isFault && (!guess || guess.rewrite?.message === '')) {
      trail.truncate(failedAt);
      this.dropFault();
      return failure.fault === STRAY;
    }
    const expected = reporter.namesOf((token) => recogniser.step(state, token, true));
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

  private applyGuess(guess: Guess): void {
    const { input, reporter, trail } = this;
    const { log } = reporter;
    const { at, token, rewrite } = guess;
    const print = trail.prints[at]!;
    const after = markAfter(this, guess, print);
    trail.truncate(at);
    this.state = print.state;
    this.rescan(markBefore(print));
    if (!guess.deletes) return this.insertAll([token]);

    const { end } = after;
    if (rewrite) {
      const { start } = print;
      const old = input.text.slice(start, end);
      const name =
        end === print.end ? reporter.nameOf(input.lexeme(this.distance)) : quoteStray(old);
      log.edit('delete', name, old, start, end);
      log.edit('insert', token ? this.tables.names[token]! : '', rewrite.text, end, end);
      input.rewrite(start, end, rewrite.text);
    } else {
      reporter.recordDeletion(this.distance);
      if (token) reporter.recordInsertion(token, end);
    }
    this.editedTo = end;
    if (token) this.feedMadeUp(token, rewrite ? print.start : end, end, after);
    this.rescan(after);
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
        this.trail.add(lexeme, this.markHere(), this.state);
        this.pass(recogniser.step(this.state, lexeme.token, false));
        this.rescan(lexeme);
      }
      if (log.stopped) return;
      const found = input.lexeme(this.distance);
      if (startsClause) log.startClause(reporter.wordsFor(found));
      if (edit.token === DELETION) {
        reporter.recordDeletion(this.distance);
        this.editedTo = found.end;
        this.rescan(this.afterDeletion(this.markHere(), found));
        at++;
        index++;
        continue;
      }
      const run: number[] = [];
      for (; edits[index]?.at === at && edits[index]!.token !== DELETION; index++) {
        run.push(edits[index]!.token);
      }
      this.insertAll(run);
    }
  }

  /** Inserts before the token at `distance`. What ends a phrase goes at the end of the token before. */
  private insertAll(tokens: readonly number[]): void {
    const {
      input,
      reporter,
      tables: { roles },
      trail,
    } = this;
    const found = input.lexeme(this.distance);
    const earlier = trail.prints[trail.prints.length - 1];
    let mark = this.markHere();
    const follows = earlier !== undefined && !(roles[earlier.token]! & ROLE_LAYOUT);
    const clings = follows && roles[tokens[0]!]! & (ROLE_SEPARATOR | ROLE_CLOSER | ROLE_LAYOUT);
    const offset = Math.max(
      clings || mark.end === this.editedTo ? mark.end : found.start,
      this.editedTo,
    );
    const phrase = this.namePhrase?.(this.state, tokens);
    tokens.forEach((token, index) => {
      reporter.recordInsertion(token, offset, phrase && (index === 0 ? phrase : ''));
      mark = this.afterInsertion(mark, token);
      this.feedMadeUp(token, offset, offset, mark);
    });
    this.editedTo = offset;
    this.rescan(mark);

    trail.survey();
    const { token, closer, opener } = trail.prints[trail.prints.length - 1]!;
    const { log } = reporter;
    if (tokens.length === 1 && token === closer && opener) {
      const words = reporter.wordsFor(opener);
      const line = log.relate(opener.start, opener.end, `this ${words} is not closed`);
      log.situate(`to close the ${words} on line ${line}`);
    } else if (tokens.length === 1 && follows && roles[token]! & ROLE_SEPARATOR) {
      log.situate(`after ${reporter.wordsFor(earlier)}`);
    } else if (found.token !== 0) log.situate(`before ${reporter.wordsFor(found)}`);
  }

  private feedMadeUp(token: number, start: number, end: number, { state }: Mark): void {
    const lexeme = { token, start, end, state, inserted: true, fault: STRAY };
    this.trail.add(lexeme, this.markHere(), this.state);
    this.input.reset(this.distance);
    this.input.feed(lexeme);
    this.pass(this.recogniser.step(this.state, token, true));
  }
}
