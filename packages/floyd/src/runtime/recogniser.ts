import { BOTTOM, DEAD, Stacks, UNKNOWN, type Recogniser } from '@ellkit/runtime';
import type { Machine } from './machine.js';
import { Rehearsal } from './rehearsal.js';
import type { UnpackedTables } from './tables.js';

/** A short way to finish a production: its left side, 1 if the top bar is popped first, and tokens. */
export type Ending = readonly number[];

/** What the search needs to know of a parser's groups. */
export interface Groups<Group> {
  readonly tables: UnpackedTables<Group>;
  readonly endings: ReadonlyMap<Group, readonly Ending[]>;
  /** Runs one group, and returns the next. */
  run(group: Group, machine: Machine<Group, never>): Group | undefined;
}

/** The state after the end of a whole text. */
const ACCEPTED = BOTTOM;

// The operations that the memo has, below those of `Stacks`.
const STEP = -3;
const LENGTH = -4;
const EXIT = -5;

/** In the cost of leaving a bar, a token counts as this many reductions. */
const TOKEN_WEIGHT = 256;
/** How many states are looked at for a way to use up the tokens that a group is holding. */
const MOST_DETOURS = 200;

/**
 * The machine as the search for repairs sees it. A state is a cell: a group, the bar stack, and the
 * tokens that the group has been shown, where it needs more to come to an end.
 */
export class GroupRecogniser<Group> extends Stacks implements Recogniser {
  private readonly parser: Groups<Group>;
  private readonly groups: Group[];
  private readonly numbers: Map<Group, number>;
  private readonly rehearsal: Rehearsal<Group>;
  private readonly finishes = new Map<number, { tokens: readonly number[]; outer: number }>();

  constructor(parser: Groups<Group>) {
    super();
    this.parser = parser;
    this.groups = [...parser.endings.keys()];
    this.numbers = new Map(this.groups.map((group, number) => [group, number]));
    this.rehearsal = new Rehearsal(parser.tables, this);
  }

  /** The state before the first token. */
  stateAt(entry: Group): number {
    return this.advance(entry, BOTTOM, []);
  }

  step(state: number, token: number): number {
    if (state <= ACCEPTED) return DEAD;
    const known = this.memo.get(STEP, state, token);
    if (known !== UNKNOWN) return known;
    const tokens = [token];
    for (let held = this.restOf(state); held > BOTTOM; held = this.belowOf(held)) {
      tokens.unshift(this.placeOf(held));
    }
    return this.memo.set(STEP, state, token, this.advanceSurely(state, tokens, tokens.length));
  }

  endingOf(state: number): readonly number[] {
    return this.finishOf(state).tokens;
  }

  outerOf(state: number): number {
    return this.finishOf(state).outer;
  }

  /** The state after `tokens`, if the first `count` can be taken, and not only looked at. */
  private advanceSurely(state: number, tokens: readonly number[], count: number): number {
    const after = this.advance(this.groups[this.placeOf(state)]!, this.belowOf(state), tokens);
    if (after <= ACCEPTED || this.rehearsal.surelyTaken >= count) return after;
    const { names } = this.parser.tables.data;
    return names.some((_, next) => this.advanceSurely(state, [...tokens, next], count))
      ? after
      : DEAD;
  }

  /** Runs groups until one needs a token beyond `tokens`. */
  private advance(first: Group, bars: number, tokens: readonly number[]): number {
    const { rehearsal, parser } = this;
    Object.assign(rehearsal, { stack: bars, tokens, taken: 0, isStarved: false, hasHalted: false });
    for (let group = first; ;) {
      this.spend(0);
      const { stack, taken } = rehearsal;
      const next = parser.run(group, rehearsal.asMachine());
      if (rehearsal.isStarved) {
        const held = tokens
          .slice(taken)
          .reduce((list, token) => this.cell(token, list, DEAD), BOTTOM);
        return this.cell(this.numbers.get(group)!, stack, held);
      }
      if (next === undefined) return rehearsal.hasHalted ? DEAD : ACCEPTED;
      group = next;
    }
  }

  private finishOf(state: number): { tokens: readonly number[]; outer: number } {
    let finish = this.finishes.get(state);
    if (!finish) {
      finish = this.restOf(state) > BOTTOM ? this.releaseHeld(state) : this.finishProduction(state);
      this.finishes.set(state, finish);
    }
    return finish;
  }

  /** The fewest tokens after which none is held, and of those the ones that leave least to do. */
  private releaseHeld(state: number): { tokens: readonly number[]; outer: number } {
    let best = { tokens: [] as number[], outer: DEAD };
    let shortest = Infinity;
    const ways = [{ tokens: best.tokens, outer: state }];
    for (let at = 0; at < ways.length && at < MOST_DETOURS; at++) {
      const way = ways[at]!;
      if (shortest < Infinity && way.tokens.length >= best.tokens.length) break;
      for (let token = 0; token < this.parser.tables.data.names.length; token++) {
        const outer = this.step(way.outer, token);
        if (outer === ACCEPTED) return { tokens: way.tokens, outer: DEAD };
        if (outer === DEAD) continue;
        const longer = { tokens: [...way.tokens, token], outer };
        if (this.restOf(outer) > BOTTOM) ways.push(longer);
        else if (this.lengthOf(outer) < shortest) [best, shortest] = [longer, this.lengthOf(outer)];
      }
    }
    return best;
  }

  /** How many tokens finish the text, from a state that holds none. */
  private lengthOf(state: number): number {
    const open: number[] = [];
    let length = 0;
    for (; state !== DEAD; state = this.outerOf(state)) {
      const known = this.memo.get(LENGTH, state, 0);
      if (known !== UNKNOWN) {
        length = known;
        break;
      }
      open.push(state);
    }
    for (const each of open.reverse())
      this.memo.set(LENGTH, each, 0, (length += this.endingOf(each).length));
    return length;
  }

  private finishProduction(state: number): { tokens: readonly number[]; outer: number } {
    let bars = this.belowOf(state);
    const endings = this.parser.endings.get(this.groups[this.placeOf(state)]!)!;
    const bar = bars === BOTTOM ? -1 : this.placeOf(bars);
    if (bar >= 0) this.surveyExits(bar);
    let best: Ending | undefined;
    for (const ending of endings) {
      if (!best || (bar >= 0 && this.costOf(ending, bar) < this.costOf(best, bar))) best = ending;
    }
    if (!best || (bar >= 0 && this.costOf(best, bar) === Infinity))
      return { tokens: [], outer: DEAD };
    if (best[1]) bars = this.belowOf(bars);
    const tokens = best.slice(2);
    if (bars === BOTTOM) return { tokens, outer: DEAD };
    const { group } = this.parser.tables.subgroup(this.placeOf(bars), best[0]!);
    return { tokens, outer: this.cell(this.numbers.get(group)!, bars, BOTTOM) };
  }

  /** What it takes to leave `bar` by way of `ending`. */
  private costOf(ending: Ending, bar: number): number {
    const rest = ending[1] ? 0 : this.memo.get(EXIT, bar, ending[0]!);
    return rest === UNKNOWN ? Infinity : 1 + TOKEN_WEIGHT * (ending.length - 2) + rest;
  }

  /** Works out what it takes to leave `bar`, after each nonterminal that can be found under it. */
  private surveyExits(bar: number): void {
    const { memo, parser } = this;
    if (memo.get(EXIT, bar, -1) !== UNKNOWN) return;
    memo.set(EXIT, bar, -1, 0);
    const subgroups = parser.tables.data.subgroups.filter(({ bars }) => bars.includes(bar));
    for (let hasChanged = true; hasChanged;) {
      hasChanged = false;
      for (const { symbol, group } of subgroups) {
        for (const ending of parser.endings.get(group)!) {
          const cost = this.costOf(ending, bar);
          const known = memo.get(EXIT, bar, symbol);
          if (cost >= (known === UNKNOWN ? Infinity : known)) continue;
          memo.set(EXIT, bar, symbol, cost);
          hasChanged = true;
        }
      }
    }
  }
}
