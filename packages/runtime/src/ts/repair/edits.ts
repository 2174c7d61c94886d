import { STRAY, type Lexeme, type Mark } from '../cursor.js';
import { quoteStray, type ParseEdit } from '../parse-error.js';
import { BASE_WORK } from '../recogniser.js';
import type { Reporter } from '../reporter.js';
import { Overwork } from '../stacks.js';
import { endOfLine } from './characters.js';
import { markAfter, type Guess, type RepairTables } from './guess.js';
import { ROLE_CLOSER, ROLE_LAYOUT, ROLE_SEPARATOR } from './roles.js';
import { DELETION, type Repair } from './search.js';
import { TokenReader } from './token-reader.js';
import { markBefore, type Trail } from './trail.js';

/** The words for a run of inserted tokens that is a whole phrase, in the state before it. */
export type PhraseNamer = (state: number, tokens: readonly number[]) => string | undefined;

/**
 * How many tokens of layout stand right before an edit. They have no width, so its offset does not
 * tell. The insertion of a replacement has no entry.
 */
export const layoutBefore = new WeakMap<ParseEdit, number>();

/** Makes the edits of a repair: it records them, and feeds the cursor the repaired tokens. */
export class TokenEditor extends TokenReader {
  declare readonly tables: RepairTables;
  protected readonly reporter: Reporter;
  protected readonly trail: Trail;
  /** How many tokens have been followed, and the recogniser's state after them. */
  protected distance = 0;
  protected state: number;
  /** A running parser has entered rules since its last token. This is the state before that, or 0. */
  protected stateAfterTaken = 0;
  private readonly namePhrase: PhraseNamer | undefined;
  /** The mark before the token at `distance`, if an edit has just moved it. */
  private mark: Mark | undefined = undefined;
  /** Where the last edit ends. */
  private editedTo = -1;

  constructor(
    reporter: Reporter,
    tables: RepairTables,
    trail: Trail,
    state: number,
    namePhrase?: PhraseNamer,
  ) {
    super(reporter.input, tables, trail.recogniser);
    this.reporter = reporter;
    this.trail = trail;
    this.state = this.context = state;
    this.namePhrase = namePhrase;
    this.recogniser.budget = BASE_WORK;
  }

  /** Should the tokens of a repair not fit after all, the input ends as it does at a limit. */
  protected pass(state: number): void {
    if (state === 0) throw new Overwork();
    this.state = state;
    this.distance++;
    this.mark = undefined;
  }

  protected markHere(): Mark {
    return this.mark ?? this.input.mark(this.distance);
  }

  /** Replaces the tokens from `distance` on by the one that the scanner finds at `mark`. */
  protected rescan(mark: Mark): void {
    const lexeme = this.scanAt(mark, this.state);
    this.mark = mark;
    this.input.reset(this.distance);
    this.input.feed(lexeme);
  }

  protected dropFault(): void {
    const fault = this.input.lexeme(this.distance);
    this.reporter.reportFault(this.distance);
    this.editedTo = fault.end;
    if (!this.reporter.log.stopped) this.rescan(fault);
  }

  protected applyGuess(guess: Guess): void {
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
      this.place(reporter.recordDeletion(this.distance));
      if (token) reporter.recordInsertion(token, end);
    }
    this.editedTo = end;
    if (token) this.feedMadeUp(token, rewrite ? print.start : end, end, after);
    this.rescan(after);
  }

  /** Records the edits, and feeds the repaired tokens up to the real one after the last of them. */
  protected apply(last: Repair): void {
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
      if (startsClause) this.startMistake(found);
      if (edit.token === DELETION) {
        this.place(reporter.recordDeletion(this.distance));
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

  /** A further failure on a later line is an error of its own. Any other joins the last message. */
  private startMistake(found: Lexeme): void {
    const { reporter } = this;
    const isApart = endOfLine(this.input.text, this.editedTo) < found.start;
    const fails = this.recogniser.step(this.state, found.token, false) === 0;
    if (isApart && fails && !reporter.log.isFull)
      reporter.report(this.distance, this.expectedHere());
    else reporter.log.startClause(reporter.wordsFor(found));
  }

  protected expectedHere(): string[] {
    return this.reporter.namesOf((token) => this.recogniser.step(this.state, token, true));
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
    // A token of layout has no width, so it can stand between the last edit and this one.
    const joinsEdit = mark.end === this.editedTo && (follows || earlier?.end !== mark.end);
    const offset = Math.max(clings || joinsEdit ? mark.end : found.start, this.editedTo);
    const before = (this.distance === 0 && this.stateAfterTaken) || this.state;
    const phrase = this.namePhrase?.(before, tokens);
    tokens.forEach((token, index) => {
      this.place(reporter.recordInsertion(token, offset, phrase && (index === 0 ? phrase : '')));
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

  private place(edit: ParseEdit): void {
    const { prints } = this.trail;
    let first = prints.length;
    while (first > 0 && this.tables.roles[prints[first - 1]!.token]! & ROLE_LAYOUT) first--;
    layoutBefore.set(edit, prints.length - first);
  }

  private feedMadeUp(token: number, start: number, end: number, { state }: Mark): void {
    const lexeme = { token, start, end, state, inserted: true, fault: STRAY };
    this.trail.add(lexeme, this.markHere(), this.state);
    this.input.reset(this.distance);
    this.input.feed(lexeme);
    this.pass(this.recogniser.step(this.state, token, true));
  }
}
