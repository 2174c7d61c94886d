import { uncovered } from './covering.js';
import { UNKNOWN } from './memo.js';
import { BASE_WORK, TOO_MUCH_WORK, WORK_PER_TOKEN } from './recogniser.js';
import type { Recovery, RunningParser } from './recovery.js';
import { simulationOf, type Simulation, type SimulationTables } from './simulation.js';
import { BOTTOM, DEAD, Overwork } from './stacks.js';
import { isInSet, RETURN_PLACE } from './tables.js';

export interface PredictionTables extends SimulationTables {
  /**
   * For each decision that simulates: its place, the set of tokens that can follow its rule, and
   * then the number and the first place of each way.
   */
  decisions: readonly (readonly number[])[];
  /** For the decisions that evaluate tests, the gate of each bit of `closed`. */
  gates?: Readonly<Record<number, readonly number[]>>;
  /** Set if a way may be taken unchecked once no other is left, as errors end the pass anyway. */
  isOptimistic?: boolean;
  hasContextualTokens?: boolean;
}

// An edge of the automaton is four times a number, plus its kind.
/** Leads to the state with that number. */
const TO_STATE = 0;
/** Settles the decision for the way with that number. */
const TO_WAY = 1;
const NO_WAY = 2;
/** Depends on the open calls. */
const ASKS = 3;

// The first number of a key in `edges`.
const ON_TOKEN = 0;
const IF_REFUSED = 1;
const IF_FOLLOWS = 2;
const ON_CALL = 3;
const AT_START = 4;

/** In a state's head, in place of the tokens that can follow the rule, once it has open calls. */
const ANY_FOLLOWER = 0;
/** The operations below this one are free for decisions with closed gates. */
const GATED = -8;

/**
 * Settles a decision by simulating all its ways on the tokens ahead, until only one is left that an
 * earlier one does not cover. What it finds becomes an automaton, as in Parr, Harwell and Fisher's
 * "Adaptive LL(*) Parsing" (2014). Where a way ends its rule, the automaton has edges for the open
 * calls too, so that it is exact and still remembers everything.
 *
 * A state is a cell: what can follow, a list of cells with each way and its stacks, and the closed
 * gates.
 */
export class Predictor {
  /** How many tokens the last decision looked at. */
  reach = 0;
  private readonly recovery: Recovery;
  private readonly input: RunningParser;
  private readonly tables: PredictionTables;
  private simulation: Simulation;
  /** The steps that this parse may still take. */
  private budget = BASE_WORK;
  private isFirst = true;
  private hasFailed = false;
  /** While a decision looks ahead: its state, and the depth of the open call that comes next. */
  private state = DEAD;
  private depth = 0;

  constructor(recovery: Recovery, tables: PredictionTables) {
    const { input } = recovery;
    this.recovery = recovery;
    this.input = input;
    this.tables = tables;
    this.simulation = simulationOf(tables);
    if (!tables.hasContextualTokens) return;
    const { admits } = input;
    input.admits = (token) => {
      if (this.state === DEAD) return admits(token);
      const { depth } = this;
      const edge = this.follow(this.state, token);
      this.depth = depth;
      return edge !== NO_WAY;
    };
  }

  /** The way to take at `decision`. `closed` has a bit for each of its tests that has failed. */
  predict(decision: number, depth: number, closed = 0): number {
    try {
      const way = this.lookAhead(decision, depth, closed);
      return this.hasFailed ? this.recover(decision, depth, closed, way) : way;
    } catch (failure) {
      if (!(failure instanceof Overwork)) throw failure;
      return this.giveUp(decision, depth);
    }
  }

  private recover(decision: number, depth: number, closed: number, furthest: number): number {
    // A way that only its test has closed is taken all the same, and reports that.
    const way = closed === 0 ? furthest : this.lookAhead(decision, depth, 0);
    if (!this.hasFailed) return way;
    const isMended = this.recovery.recoverAhead(this.tables.decisions[decision]![0]!, depth);
    return isMended ? this.predict(decision, depth, closed) : way;
  }

  private giveUp(decision: number, depth: number): number {
    const { recovery } = this;
    const isLast = recovery.log.stopped && this.input.peek(1) === 0;
    this.state = DEAD;
    this.tables.simulation = undefined;
    if (isLast) return this.tables.decisions[decision]![2]!;
    recovery.giveUp(TOO_MUCH_WORK);
    this.budget = BASE_WORK;
    return this.predict(decision, depth);
  }

  /** If no way is left, it gives the first of those that got furthest. */
  private lookAhead(decision: number, depth: number, closed: number): number {
    const { input } = this;
    const { edges } = (this.simulation = simulationOf(this.tables));
    const heldBefore = this.isFirst ? 0 : input.held;
    let state = edges.get(AT_START, decision, closed);
    if (state === UNKNOWN) state = this.start(decision, closed);
    this.depth = depth;
    for (let distance = 0, token = input.token; ; token = input.peek(distance)) {
      let edge = edges.get(ON_TOKEN, state, token);
      // An edge that is not known yet has both bits too.
      if ((edge & 3) === ASKS) {
        this.budget += WORK_PER_TOKEN * distance;
        edge = this.follow(state, token);
        this.budget -= WORK_PER_TOKEN * distance;
      }
      distance++;
      if ((edge & 3) === TO_STATE) {
        this.state = state = edge >> 2;
        continue;
      }
      this.state = DEAD;
      this.reach = distance;
      this.isFirst = false;
      this.hasFailed = edge === NO_WAY;
      const budget = this.budget + WORK_PER_TOKEN * (1 + input.held - heldBefore) - distance;
      if (budget < 0) throw new Overwork();
      this.budget = budget < 1 << 29 ? budget : 1 << 29;
      return this.hasFailed ? this.simulation.placeOf(this.simulation.belowOf(state)) : edge >> 2;
    }
  }

  private start(decision: number, closed: number): number {
    const { simulation } = this;
    const data = this.tables.decisions[decision]!;
    let ways = DEAD;
    for (let at = data.length - 2; at >= 2; at -= 2) {
      ways = simulation.cell(data[at]!, simulation.push(data[at + 1]!, BOTTOM), ways);
    }
    const state = simulation.cell(data[1]!, ways, simulation.cell(decision, closed, DEAD));
    return simulation.edges.set(AT_START, decision, closed, state);
  }

  /** The edge for `token`, under as many open calls as that takes. */
  private follow(state: number, token: number): number {
    const { simulation, input, recovery } = this;
    if (recovery.isFault(token)) return recovery.skipsFaults ? 4 * state + TO_STATE : NO_WAY;
    let taker = this.depth;
    for (;;) {
      let edge = this.edge(ON_TOKEN, state, token);
      if (edge !== ASKS) return edge;
      if (taker >= this.depth) {
        taker = simulation.takerOf(token, RETURN_PLACE, input.sites, this.depth);
      }
      edge = this.edge(taker < 0 ? IF_REFUSED : IF_FOLLOWS, state, token);
      if (edge !== ASKS) return edge;
      let place = RETURN_PLACE;
      while (place === RETURN_PLACE) place = simulation.nextOf(input.sites[--this.depth]!);
      this.budget--;
      state = this.edge(ON_CALL, state, place);
    }
  }

  private edge(kind: number, state: number, operand: number): number {
    const { simulation } = this;
    const known = simulation.edges.get(kind, state, operand);
    if (known !== UNKNOWN) return known;
    const granted = (simulation.budget = Math.min(this.budget, 1 << 29));
    const edge = kind === ON_CALL ? this.enter(state, operand) : this.take(kind, state, operand);
    this.budget -= granted - simulation.budget;
    return simulation.edges.set(kind, state, operand, edge);
  }

  private waysOf(state: number): [way: number, stacks: number][] {
    const { simulation } = this;
    const ways: [number, number][] = [];
    for (let cell = simulation.belowOf(state); cell !== DEAD; cell = simulation.restOf(cell)) {
      ways.push([simulation.placeOf(cell), simulation.belowOf(cell)]);
    }
    return ways;
  }

  private stateOf(follow: number, ways: readonly [number, number][], gates: number): number {
    const { simulation } = this;
    const list = ways.reduceRight((rest, [way, set]) => simulation.cell(way, set, rest), DEAD);
    return simulation.cell(follow, list, gates);
  }

  /** The state with an open call, which goes on at `place`, beneath all its stacks. */
  private enter(state: number, place: number): number {
    const { simulation } = this;
    const call = simulation.push(place, BOTTOM);
    const ways = this.waysOf(state);
    for (const way of ways) way[1] = simulation.append(way[1], call);
    return this.stateOf(ANY_FOLLOWER, ways, simulation.restOf(state));
  }

  /** Works out an edge. `kind` tells what is known of the open calls. */
  private take(kind: number, state: number, token: number): number {
    const { simulation, tables } = this;
    const follow = simulation.placeOf(state);
    const gates = simulation.restOf(state);
    const closed = tables.gates?.[simulation.placeOf(gates)]?.filter(
      (_, bit) => (simulation.belowOf(gates) >> bit) & 1,
    );
    const mayFollow =
      kind !== IF_REFUSED && (follow === ANY_FOLLOWER || isInSet(tables, follow, token));
    const alive: [number, number][] = [];
    let earlier = DEAD;
    // Of the ways that end the rule here, the first covers the others.
    let ending = -1;
    for (const [way, before] of this.waysOf(state)) {
      const outcome =
        gates === DEAD
          ? simulation.advance(before, token)
          : simulation.advance(before, token, closed, GATED - 2 * gates);
      if (ending < 0 && mayFollow && outcome & 1) ending = way;
      const stacks = uncovered(simulation, outcome >> 1, earlier);
      if (stacks === DEAD) continue;
      alive.push([way, stacks]);
      earlier = simulation.union(earlier, stacks);
    }
    if (ending >= 0) {
      const isAlone = alive.every(([way]) => way === ending);
      const isChecked = alive.length > 0 || kind === IF_FOLLOWS || tables.isOptimistic;
      return isAlone && isChecked ? 4 * ending + TO_WAY : ASKS;
    }
    if (alive.length < 2) return alive[0] ? 4 * alive[0][0] + TO_WAY : NO_WAY;
    return 4 * this.stateOf(follow, alive, DEAD) + TO_STATE;
  }
}
