import type { Driver, LayoutPart } from './driver.js';
import { BAD_INDENTATION } from './scanner-plan.js';

/** The tokens of `%indent` and `%bracket`. */
export interface LayoutPlan {
  readonly newline: number;
  readonly indent: number;
  readonly dedent: number;
  readonly openers: readonly number[];
  readonly closers: readonly number[];
}

/** No token has come since the last `newline`. */
const LINE_EMPTY = 0;
/** A repair has just inserted an `indent`, so the next line may stay at the outer level. */
const LINE_INDENTED = 1;
const LINE_BEGUN = 2;
/** A repair has deleted a `newline`, so the next line end does not count. */
const LINE_JOINED = 3;
/** The scanner stands at the first token of a line, and the levels have yet to fit its column. */
const LINE_ALIGNING = 4;
/** The same at the end of the input. */
const LINE_LAST = 5;

/**
 * Puts `newline`, `indent` and `dedent` between the tokens of a driver.
 *
 * Columns are doubled, which leaves room for a level that a repair opens. A level is the pair
 * (the level below, (twice its column plus 1 if it is silent, another column that counts as it)).
 * A silent level was opened by a faulty line, and closes without a `dedent`.
 */
export class Indentation implements LayoutPart {
  private readonly driver: Driver;
  private readonly plan: LayoutPlan;
  /** By token: how it changes the number of open brackets. */
  private readonly bracketing: Int8Array;

  /** The state that the next fields and the driver's `modes` are the parts of. */
  private unpacked = 0;
  private phase = LINE_EMPTY;
  private levels = 0;
  private brackets = 0;
  /** That of the line which is being aligned, else 0. */
  private column = 0;

  /** Where the part of a gap after its last `%join` starts, and what stands before that. */
  private searchFrom = 0;
  private joinedColumn = -1;
  /** Finding a `newline` has found the next line too: from this mark, it leads to that one. */
  private readonly ahead = { fromEnd: -1, fromState: 0, end: 0, state: 0 };

  /** The first token of the last line found. It waits until the levels fit its column. */
  private readonly first = { start: -1, modesAtStart: 0, token: 0, end: 0, modes: 0 };

  constructor(driver: Driver, plan: LayoutPlan) {
    this.driver = driver;
    this.plan = plan;
    this.bracketing = new Int8Array(driver.faultToken + 1);
    for (const token of plan.openers) this.bracketing[token] = 1;
    for (const token of plan.closers) this.bracketing[token] = -1;
  }

  next(): void {
    const { driver, ahead } = this;
    if (driver.end === ahead.fromEnd && driver.state === ahead.fromState) {
      driver.end = ahead.end;
      driver.state = ahead.state;
    }
    if (driver.state !== this.unpacked) this.unpack(driver.state);
    const { phase, brackets } = this;
    const { end, modes } = driver;
    if (phase >= LINE_ALIGNING) this.align();
    else {
      const column = this.scanToken();
      if (column >= 0 && (driver.token === 0 || (brackets === 0 && phase !== LINE_JOINED))) {
        this.startLine(column, end, modes);
      } else {
        this.take();
        if (phase === this.phase && brackets === this.brackets && modes === driver.modes) return;
      }
    }
    driver.state = this.pack();
  }

  join(start: number, end: number): void {
    const column = this.columnOf(start);
    if (column >= 0) this.joinedColumn = column;
    this.searchFrom = end;
  }

  /** A token in place of another stands on that one's line, and not before the gap. */
  afterInsertion(state: number, token: number, isInPlace = false): number {
    const { driver, plan } = this;
    this.unpack(state);
    if (token === plan.indent) {
      this.levels = this.level(this.levels, this.columnIn(this.levels) + 1, 0, 0);
      if (this.phase === LINE_EMPTY) this.phase = LINE_INDENTED;
    } else if (token === plan.dedent) this.levels = this.silenced(this.levels);
    else if (token !== plan.newline) {
      driver.modes = driver.modesAfterInsertion(driver.modes, token);
      if (isInPlace) this.phase = LINE_BEGUN;
      this.brackets = Math.max(0, this.brackets + this.bracketing[token]!);
    } else if (this.phase < LINE_ALIGNING) this.phase = LINE_EMPTY;
    return this.pack();
  }

  afterDeletion(before: number, after: number, token: number): number {
    const { driver, plan } = this;
    this.unpack(before);
    const { levels, brackets, phase } = this;
    const { modes } = driver;
    this.unpack(after);
    if (token === plan.indent) this.levels = this.silenced(this.levels);
    else if (token === plan.newline) {
      this.phase = LINE_JOINED;
      this.brackets = brackets;
    } else if (token === plan.dedent) {
      if (this.phase === LINE_LAST) return after;
      // The line stays in the block, which the next line may close.
      this.levels = levels;
      this.phase = LINE_EMPTY;
      this.column = 0;
    } else if (token !== driver.faultToken) {
      if (driver.switches(token)) driver.modes = modes;
      this.brackets = brackets;
      this.phase = phase === LINE_BEGUN || phase === LINE_JOINED ? LINE_BEGUN : LINE_EMPTY;
    }
    return this.pack();
  }

  /** Scans a token. Returns its column if it is the first on its line, 0 at the end, and else -1. */
  private scanToken(): number {
    const { driver } = this;
    this.searchFrom = driver.end;
    this.joinedColumn = -1;
    driver.scan();
    if (driver.token === 0) return 0;
    if (driver.token === driver.faultToken && this.endsLine(driver.end)) return -1;
    const column = this.columnOf(driver.start);
    return column < 0 ? this.joinedColumn : column;
  }

  /** The column of `offset` if its line starts in the gap before it, else -1. */
  private columnOf(offset: number): number {
    const { text } = this.driver;
    const { searchFrom } = this;
    let at = offset;
    for (; at > searchFrom; at--) {
      const c = text.charCodeAt(at - 1);
      if (c === 10 || c === 13) break;
    }
    if (at === searchFrom && at > 0 && (at > 1 || text[0] !== '\ufeff')) return -1;
    let column = 0;
    for (; at < offset; at++) {
      const c = text.charCodeAt(at);
      if (c === 9) column = (column | 7) + 1;
      else if (c === 12) column = 0;
      else if (c >> 10 !== 0x37) column++;
    }
    return 2 * column;
  }

  /** Whether only blanks stand between `at` and the end of its line. */
  private endsLine(at: number): boolean {
    const { text } = this.driver;
    while (text[at] === ' ' || text[at] === '\t') at++;
    return at === text.length || text[at] === '\n' || text[at] === '\r';
  }

  /** Deals with a first token of a line, which was found from `end` in `modes`. */
  private startLine(column: number, end: number, modes: number): void {
    const { driver, phase, ahead, first } = this;
    const isLast = driver.token === 0;
    if (phase === LINE_INDENTED && !isLast) {
      if (column === this.columnIn(driver.pairs.firsts[this.levels]!)) return this.take();
    }
    if (!isLast && driver.token !== driver.faultToken && !driver.hasAsked) {
      first.start = driver.start;
      first.modesAtStart = driver.modesAtStart;
      first.token = driver.token;
      first.end = driver.end;
      first.modes = driver.modes;
    }
    this.phase = isLast ? LINE_LAST : LINE_ALIGNING;
    this.column = column;
    this.brackets = 0;
    driver.modes = driver.modesAtStart;
    driver.end = driver.start;
    if (phase !== LINE_BEGUN) return this.align();

    ahead.end = driver.end;
    ahead.state = this.pack();
    this.phase = LINE_EMPTY;
    this.column = 0;
    driver.modes = modes;
    ahead.fromEnd = driver.start = driver.end = end;
    ahead.fromState = this.pack();
    driver.token = this.plan.newline;
  }

  /** Gives the next `indent` or `dedent`, or else the token that the line starts with. */
  private align(): void {
    const { driver, plan, column } = this;
    const { firsts, seconds } = driver.pairs;
    driver.start = driver.end;
    for (;;) {
      const { levels } = this;
      const below = firsts[levels]!;
      const own = this.columnIn(levels);
      const silent = firsts[seconds[levels]!]! & 1;
      if (column === own) break;
      if (column > own) {
        const isBack = column === seconds[seconds[levels]!];
        this.levels = this.level(isBack ? below : levels, column, isBack ? silent : 0, 0);
        if (isBack) break;
        this.phase = LINE_EMPTY;
        this.column = 0;
        return void (driver.token = plan.indent);
      }
      const outer = this.columnIn(below);
      if (column > outer && column !== seconds[seconds[below]!]) {
        // The line joins the nearer of the two levels that it lies between.
        this.levels =
          column - outer < own - column
            ? this.level(this.level(below, column, 1, 0), own, silent, 0)
            : this.level(below, column, silent, own);
        if (!silent) return driver.fail(BAD_INDENTATION, driver.end, driver.end);
      } else {
        this.levels = below;
        if (!silent) return void (driver.token = plan.dedent);
      }
    }
    if (this.phase === LINE_LAST) return driver.atEnd();
    this.phase = LINE_EMPTY;
    this.column = 0;
    this.takeFirst();
  }

  private takeFirst(): void {
    const { driver, first } = this;
    if (driver.end === first.start && driver.modes === first.modesAtStart) {
      driver.token = first.token;
      driver.end = first.end;
      driver.modes = first.modes;
      driver.kept?.settle(first.start, first.end);
    } else this.scanToken();
    this.take();
  }

  private take(): void {
    const { token, faultToken } = this.driver;
    if (token === faultToken) return;
    this.phase = LINE_BEGUN;
    this.brackets = Math.max(0, this.brackets + this.bracketing[token]!);
  }

  private columnIn(levels: number): number {
    const { firsts, seconds } = this.driver.pairs;
    return firsts[seconds[levels]!]! >> 1;
  }

  private level(below: number, column: number, silent: number, also: number): number {
    const { pairs } = this.driver;
    return pairs.numberOf(below, pairs.numberOf(2 * column + silent, also));
  }

  /** The levels, with the innermost one that owes a `dedent` made silent. */
  private silenced(levels: number): number {
    const { firsts, seconds } = this.driver.pairs;
    const columns: number[] = [];
    for (let isFound = false; levels !== 0 && !isFound; levels = firsts[levels]!) {
      isFound = (firsts[seconds[levels]!]! & 1) === 0;
      columns.push(this.columnIn(levels));
    }
    return columns.reduceRight((below, column) => this.level(below, column, 1, 0), levels);
  }

  private pack(): number {
    const { pairs, modes } = this.driver;
    const stacks = pairs.numberOf(modes, this.levels);
    const line =
      this.phase >= LINE_ALIGNING ? pairs.numberOf(this.brackets, this.column) : this.brackets;
    return (this.unpacked = 8 * pairs.numberOf(stacks, line) + this.phase);
  }

  private unpack(state: number): void {
    const { firsts, seconds } = this.driver.pairs;
    const stacks = firsts[state >> 3]!;
    const line = seconds[state >> 3]!;
    this.unpacked = state;
    this.phase = state & 7;
    this.driver.modes = firsts[stacks]!;
    this.levels = seconds[stacks]!;
    this.brackets = this.phase >= LINE_ALIGNING ? firsts[line]! : line;
    this.column = this.phase >= LINE_ALIGNING ? seconds[line]! : 0;
  }
}
