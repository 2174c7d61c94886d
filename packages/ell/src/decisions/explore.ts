import { tokensIn } from '@ellkit/core/internal';
import {
  BOTTOM,
  DEAD,
  END_PLACE,
  FORK,
  GATE,
  Overwork,
  RETURN_PLACE,
  uncovered,
  type Simulation,
  completionOf,
} from '@ellkit/runtime';
import {
  allSteps,
  outcomesOf,
  type CallStep,
  type DecisionStep,
  type Routine,
  type Way,
} from '../graph/steps.js';
import { TEST } from '../graph/table.js';
import type { Language } from '../language.js';
import { simulationFor, type DecidedGraph } from './decide.js';
import { effectOfStacks } from './stack-effect.js';

/** A sentence that two ways of a decision can both finish, as the names of its tokens. */
export interface Ambiguity {
  readonly before: readonly string[];
  readonly after: readonly string[];
  /** The earlier of the two. */
  readonly way: Way;
}

/** The bounds of the search, for one decision. */
const MOST_CONTEXTS = 12;
const MOST_STATES = 60;
const MOST_TOKENS_TRIED = 40;
const LONGEST_SENTENCE = 60;
const WORK = 4_000_000;

interface State {
  readonly stacks: readonly number[];
  readonly tokens: readonly number[];
}

/** A chain of calls, from the start symbol in. */
type Context = readonly CallStep[];

/** Tries a decision on short inputs, under some of its callers, for a report on what it costs. */
export class Explorer {
  private readonly language: Language;
  private readonly decided: DecidedGraph;
  private readonly simulation: Simulation;
  private readonly shortest = new Map<Routine, Context>();
  private readonly callers = new Map<Routine, [CallStep, Routine][]>();

  constructor(language: Language, decided: DecidedGraph) {
    const { graph, table, soft } = decided;
    this.language = language;
    this.decided = decided;
    this.simulation = simulationFor(language, table, soft);
    for (const start of graph.starts) this.shortest.set(start, []);
    for (const [caller, context] of this.shortest) {
      for (const step of allSteps(caller.steps).filter((each) => each.kind === 'call')) {
        if (!this.shortest.has(step.routine)) this.shortest.set(step.routine, [...context, step]);
        if (!this.callers.get(step.routine)?.push([step, caller]))
          this.callers.set(step.routine, [[step, caller]]);
      }
    }
  }

  explore(
    step: DecisionStep,
    routine: Routine,
  ): { tokens: number | 'unbounded'; ambiguity?: Ambiguity } {
    const outcomes = outcomesOf(step);
    let most = outcomes.reduce(
      (far, each) => (each.kind === 'peek' ? Math.max(far, each.distance + 1) : far),
      1,
    );
    let ambiguity: Ambiguity | undefined;
    this.simulation.budget = WORK;
    try {
      for (const context of this.contextsOf(routine, step)) {
        const found = this.search(step, routine, context);
        most = Math.max(most, found.depth);
        ambiguity ??= found.ambiguity;
      }
    } catch (failure) {
      if (!(failure instanceof Overwork)) throw failure;
      most = Infinity;
    }
    return { tokens: most === Infinity ? 'unbounded' : most, ambiguity };
  }

  /** The shortest chain of calls, and those in which a caller can take a contested token. */
  private contextsOf(routine: Routine, step: DecisionStep): Context[] {
    const contested = step.cases.reduce((all, { tokens }) => all | tokens, 0n);
    const contexts = [this.shortest.get(routine)!];
    const inner = new Map<Routine, Context>([[routine, []]]);
    for (const [callee, calls] of inner) {
      for (const [call, caller] of this.callers.get(callee) ?? []) {
        const chain = [call, ...calls];
        if ((call.after.takes & contested) !== 0n)
          contexts.push([...this.shortest.get(caller)!, ...chain]);
        if (call.after.passes !== 0n && !inner.has(caller)) inner.set(caller, chain);
      }
    }
    return contexts.slice(0, MOST_CONTEXTS);
  }

  /** Breadth first over the tokens that leave several ways open. */
  private search(
    step: DecisionStep,
    routine: Routine,
    context: Context,
  ): { depth: number; ambiguity?: Ambiguity } {
    const { simulation } = this;
    const { table } = this.decided;
    const sites = [END_PLACE, ...context.map(table.placeOf)];
    const ways = step.ways.filter(({ contested }) => contested !== 0n);
    const start = ways.map((way) => simulation.stateAt(table.entryOf(way), sites, sites.length));
    const states: State[] = [{ stacks: start, tokens: [] }];
    const depths = new Map<string, number>();
    let depth = 1;
    let ambiguity: Ambiguity | undefined;
    for (const { stacks, tokens } of states) {
      const shared =
        tokens.length > 0
          ? this.sharedTokens(stacks)
          : step.cases.flatMap((each) => tokensIn(each.tokens));
      for (const token of shared.slice(0, MOST_TOKENS_TRIED)) {
        let earlier = DEAD;
        const taken = stacks.map((set) => simulation.step(set, token, false));
        const next = taken.map((set) => {
          const own = uncovered(simulation, set, earlier);
          // Ways that share a stack are likely to share the shortest ending of one of them.
          for (const meeting of own === set || ambiguity ? [] : [set, earlier]) {
            const rest = [token, ...completionOf(simulation, meeting)].filter((each) => each > 0);
            const [winner, other] = ways.filter((_, index) => this.finishes(stacks[index]!, rest));
            if (winner && other)
              ambiguity ??= this.sentence(step, routine, context, [...tokens, ...rest], winner);
          }
          earlier = simulation.union(earlier, set);
          return own;
        });
        if (next.filter((set) => set !== DEAD).length < 2) continue;
        depth = Math.max(depth, tokens.length + 2);
        // To meet a state again further on means a loop.
        const known = depths.get(next.join());
        if ((known ?? Infinity) <= tokens.length || states.length >= MOST_STATES) depth = Infinity;
        if (known !== undefined || states.length >= MOST_STATES) continue;
        depths.set(next.join(), tokens.length + 1);
        states.push({ stacks: next, tokens: [...tokens, token] });
      }
    }
    return { depth, ambiguity };
  }

  private sharedTokens(stacks: readonly number[]): number[] {
    let [any, shared] = [0n, 0n];
    for (const set of stacks) {
      const { takes } = effectOfStacks(this.simulation, this.decided.table, set);
      shared |= any & takes;
      any |= takes;
    }
    return tokensIn(shared);
  }

  private finishes(stacks: number, tokens: readonly number[]): boolean {
    const step = (set: number, token: number): number => this.simulation.step(set, token, false);
    return [...tokens, 0].reduce(step, stacks) !== DEAD;
  }

  private sentence(
    step: DecisionStep,
    routine: Routine,
    context: Context,
    after: readonly number[],
    way: Way,
  ): Ambiguity | undefined {
    const { table, graph } = this.decided;
    const { terminals } = this.language.analysis.grammar;
    const first = graph.starts.find((start) => allSteps(start.steps).includes(context[0] ?? step));
    const routines = [first ?? routine, ...context.map((call) => call.routine)];
    const before = [...context, step].flatMap((stop, at) =>
      this.tokensBetween(table.entryOf(routines[at]!), table.placeOf(stop)),
    );
    if (before.length + after.length > LONGEST_SENTENCE) return undefined;
    const namesOf = (some: readonly number[]): string[] =>
      some.map((token) => terminals[token]!.display);
    return { before: namesOf(before), after: namesOf(after), way };
  }

  /** Few tokens that lead from one place of a routine to another. */
  private tokensBetween(from: number, to: number): number[] {
    const { simulation } = this;
    const paths = new Map<number, number[]>([[from, []]]);
    for (const [place, tokens] of paths) {
      const { kind, step, operand, next } = this.decided.table.rows[place]!;
      if (place === to) return tokens;
      if (place === RETURN_PLACE) continue;
      const called =
        step?.kind === 'call' && simulation.push(operand, simulation.push(END_PLACE, BOTTOM));
      const own = called
        ? [...completionOf(simulation, called)]
        : step?.kind === 'token'
          ? [step.terminal.index]
          : [];
      const branches = kind === TEST || kind === FORK || kind === GATE;
      for (const onward of branches ? [next, operand] : [next]) {
        if (!paths.has(onward)) paths.set(onward, [...tokens, ...own]);
      }
    }
    return [];
  }
}
