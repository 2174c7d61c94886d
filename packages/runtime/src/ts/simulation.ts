import { Memo, UNKNOWN } from './memo.js';
import type { Recogniser } from './recogniser.js';
import { BOTTOM, DEAD, Stacks } from './stacks.js';
import {
  ANY,
  CALL,
  DEAD_END,
  END_PLACE,
  FORK,
  GATE,
  isInSet,
  RETURN_PLACE,
  SOFT,
  TOKEN,
  type GraphTables,
} from './tables.js';

/** Added to a token that a repair makes up. It is no soft keyword, and every test holds for it. */
export const MADE_UP = 1 << 16;
/** Stands for a token that nothing takes, to find out whether a rule can end whatever follows. */
export const NO_TOKEN = MADE_UP - 1;

/** The number below it is that of `advance`. */
const DERIVE = -3;

const TAKEN = 1;
const REFUSED = 2;
/** The rule ends before the token, so its caller decides. */
const PASSED = 3;

/** What is remembered beyond this many entries is dropped when no prediction or repair is under way. */
const MOST_REMEMBERED = 1 << 20;

/** Tables, and the simulation that all parses share once one has needed it. */
export interface SimulationTables extends GraphTables {
  simulation?: Simulation | undefined;
}

/** The simulation for a grammar. No set of stacks from an earlier call may be used after this one. */
export function simulationOf(tables: SimulationTables): Simulation {
  const known = tables.simulation;
  if (known && known.memo.size + known.edges.size <= MOST_REMEMBERED) return known;
  return (tables.simulation = new Simulation(tables));
}

/**
 * Runs a parser without its actions, on all the ways that are open at once. Lookahead, repair and
 * completion are all made of its steps. An outcome is twice the set of stacks that have taken a
 * token, plus 1 if a stack can also end before that token.
 */
export class Simulation extends Stacks implements Recogniser {
  readonly tables: GraphTables;
  /** The automaton that predictions have built, apart from the memo so that it stays compact. */
  readonly edges = new Memo();
  /** For each token, what each place does with it. It is filled on demand. */
  private readonly fates: (Uint8Array | undefined)[] = [];
  private readonly endings: (readonly number[] | undefined)[] = [];

  constructor(tables: GraphTables) {
    super();
    this.tables = tables;
  }

  /** The place after `place`. */
  nextOf(place: number): number {
    return this.tables.links[3 * place + 2]!;
  }

  /** A rule that has nothing left to do needs no entry on the stack. */
  push(place: number, below: number): number {
    return place === RETURN_PLACE ? below : this.cell(place, below, DEAD);
  }

  /** The state of a parser at `place`, under the open calls `sites`. */
  stateAt(place: number, sites: ArrayLike<number> = [END_PLACE], depth = 1): number {
    let state = BOTTOM;
    for (let level = 0; level < depth; level++)
      state = this.push(this.nextOf(sites[level]!), state);
    return this.push(place, state);
  }

  /**
   * The outcome of `token` from `place` to the end of its rule. The gates in `closed` stay shut;
   * a caller that has any gives each list an `operation` of its own, two below the last.
   */
  derive(
    place: number,
    token: number,
    depth = 0,
    closed?: readonly number[],
    operation = DERIVE,
  ): number {
    const known = this.memo.get(operation, place, token);
    if (known !== UNKNOWN) return known;
    const { tables } = this;
    const { links } = tables;
    const plain = token & NO_TOKEN;
    let stacks = DEAD;
    let ends = 0;
    for (let at = place; ;) {
      // Tests of the token are not counted: a choice among 2,000 keywords is no ambiguity.
      if (at === RETURN_PLACE || links[3 * at]! < 0) this.spend(depth);
      if (at === RETURN_PLACE) {
        ends = 1;
        break;
      }
      const kind = links[3 * at]!;
      const operand = links[3 * at + 1]!;
      const next = links[3 * at + 2]!;
      if (kind >= 0) {
        // Where the token decides, the way for no token at all is the shortest one.
        const isIn = plain === NO_TOKEN ? operand === DEAD_END : isInSet(tables, kind, plain);
        at = isIn ? operand : next;
      } else if (kind === GATE && (token !== plain || closed?.includes(at))) {
        at = token !== plain ? operand : next;
      } else if (kind === CALL || kind === FORK || kind === GATE) {
        const inner = this.derive(operand, token, depth + 1, closed, operation);
        const after = kind === CALL ? this.push(next, BOTTOM) : BOTTOM;
        stacks = this.union(stacks, this.append(inner >> 1, after, depth), depth);
        if (kind !== CALL) ends |= inner & 1;
        else if ((inner & 1) === 0) break;
        at = next;
      } else {
        const set =
          kind === ANY ? operand : kind === SOFT && token === plain && tables.soft![operand];
        const takes = set ? plain !== NO_TOKEN && isInSet(tables, set, plain) : operand === plain;
        if (takes) stacks = this.union(stacks, this.push(next, BOTTOM), depth);
        break;
      }
    }
    return this.memo.set(operation, place, token, 2 * stacks + ends);
  }

  /** The outcome of `token` for a set of stacks. */
  advance(set: number, token: number, closed?: readonly number[], operation = DERIVE): number {
    const known = this.memo.get(operation - 1, set, token);
    if (known !== UNKNOWN) return known;
    let stacks = DEAD;
    let ends = 0;
    // Each round takes the stacks whose top rule has ended in the round before.
    for (let level = set; level !== DEAD;) {
      let cell = level;
      for (level = DEAD; cell > BOTTOM; cell = this.restOf(cell)) {
        this.spend(0);
        const outcome = this.derive(this.placeOf(cell), token, 0, closed, operation);
        stacks = this.union(stacks, this.append(outcome >> 1, this.belowOf(cell)));
        if (outcome & 1) level = this.union(level, this.belowOf(cell));
      }
      ends |= cell;
    }
    return this.memo.set(operation - 1, set, token, 2 * stacks + ends);
  }

  step(state: number, token: number, isMadeUp: boolean): number {
    return this.advance(state, isMadeUp ? token + MADE_UP : token) >> 1;
  }

  outerOf(state: number): number {
    return this.placeOf(state) === END_PLACE ? DEAD : this.belowOf(state);
  }

  /** Follows one stack along the ways that a parser takes when no token fits. */
  endingOf(state: number): readonly number[] {
    const { tables } = this;
    const place = this.placeOf(state);
    const known = this.endings[place];
    if (known) return known;
    const tokens: number[] = [];
    for (const open = [place]; open.length > 0;) {
      const at = open.pop()!;
      if (at === RETURN_PLACE || at === END_PLACE) continue;
      const kind = tables.links[3 * at]!;
      const operand = tables.links[3 * at + 1]!;
      if (kind === TOKEN || kind === SOFT) tokens.push(operand);
      if (kind === ANY)
        tokens.push(tables.names.findIndex((_, token) => isInSet(tables, operand, token)));
      if (kind === CALL) open.push(this.nextOf(at));
      open.push(kind === CALL || kind === GATE ? operand : this.nextOf(at));
    }
    return (this.endings[place] = tokens);
  }

  /**
   * Whether a running parser can take `token` from `place` on, under its open calls: the depth of
   * the rule that does, or -1. It allocates nothing, once it has seen the case.
   */
  takerOf(token: number, place: number, sites: Int32Array, depth: number): number {
    const { links, names } = this.tables;
    if (token >= names.length) return -1;
    const known = (this.fates[token] ??= new Uint8Array(links.length / 3));
    for (;;) {
      const fate = known[place] || (known[place] = this.fateOf(token, place));
      if (fate !== PASSED) return fate === TAKEN ? depth : -1;
      place = links[3 * sites[--depth]! + 2]!;
    }
  }

  private fateOf(token: number, place: number): number {
    // This work is bounded by the grammar, whatever the input.
    const { budget } = this;
    this.budget = 1 << 29;
    const outcome = this.derive(place, token);
    this.budget = budget;
    return outcome > 1 ? TAKEN : outcome === 1 ? PASSED : REFUSED;
  }
}
