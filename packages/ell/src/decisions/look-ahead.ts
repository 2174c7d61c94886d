import { hasToken, tokenSet, tokensIn, type TokenSet } from '@ellkit/core/internal';
import { BOTTOM, DEAD, Overwork, uncovered, type Simulation } from '@ellkit/runtime';
import type { Case, Outcome, Routine, SyntaxGraph, Way } from '../graph/steps.js';
import type { Table } from '../graph/table.js';
import { CallerProofs } from './callers.js';
import type { Contest } from './settle.js';
import { effectOfStacks } from './stack-effect.js';

/** Plain tests look at no more tokens than this. */
const MOST_TOKENS = 3;
/** A contest for more tokens than this, such as all keywords, is left to the run-time. */
const LARGEST_CONTEST = 64;
/** So is a further token, if more than these many of its values need yet another. */
const MOST_FOLLOWED = 3;
/** Past this many cases, plain tests are longer and no quicker than a look-up. */
const MOST_CASES = 6;
/** The work of simulation for one token of one decision, and for a whole grammar. */
const WORK_PER_TOKEN = 400_000;
const WORK_PER_GRAMMAR = 24_000_000;

const SIMULATE: Outcome = { kind: 'simulate', tests: [] };

type Rival = readonly [way: Way, stacks: number];

/** Works out, while generating, what a few tokens or a proof can settle of a contest. */
export class StaticLookahead {
  private readonly table: Table;
  private readonly simulation: Simulation;
  private readonly proofs: CallerProofs;
  private readonly isOptimistic: boolean;
  private budget = WORK_PER_GRAMMAR;

  /** `isOptimistic` if a token that only one way can take need not be checked against the callers. */
  constructor(graph: SyntaxGraph, table: Table, simulation: Simulation, isOptimistic: boolean) {
    this.table = table;
    this.simulation = simulation;
    this.proofs = new CallerProofs(graph, table, simulation);
    this.isOptimistic = isOptimistic;
  }

  /** An outcome for each token, and the ways that any of them can lead to. */
  settle(
    { tokens, ways, tests }: Contest,
    routine: Routine,
  ): (Case & { rivals: readonly Way[] })[] {
    if (tests.length > 0) return [{ tokens, outcome: { kind: 'simulate', tests }, rivals: ways }];
    // Of the ways that can only end the rule on these tokens, the first covers the others.
    const endsFirst = ways.find(({ effect }) => (tokens & ~effect.passes) === 0n);
    const rivals = ways.filter(
      (way, index) =>
        !endsFirst || index <= ways.indexOf(endsFirst) || (way.effect.takes & tokens) !== 0n,
    );
    if (rivals.length === 1) return [{ tokens, outcome: { kind: 'way', way: rivals[0]! }, rivals }];
    const each = tokensIn(tokens);
    if (each.length > LARGEST_CONTEST) return [{ tokens, outcome: SIMULATE, rivals }];
    return each.map((token) => ({
      tokens: tokenSet(token),
      ...this.first(rivals, token, routine),
    }));
  }

  private first(
    ways: readonly Way[],
    token: number,
    routine: Routine,
  ): { outcome: Outcome; rivals: readonly Way[] } {
    const { simulation, table } = this;
    const granted = (simulation.budget = Math.min(this.budget, WORK_PER_TOKEN));
    try {
      const start = ways.map((way): Rival => [way, simulation.push(table.entryOf(way), BOTTOM)]);
      const { alive, ending } = this.take(start, token, routine);
      const rivals = ways.filter((way) => way === ending || alive.some(([each]) => each === way));
      if (rivals.length === 1) return { outcome: { kind: 'way', way: rivals[0]! }, rivals };
      // A guard further on can leave no way at all.
      if (rivals.length === 0) return { outcome: SIMULATE, rivals: ways };
      if (!ending) return { outcome: this.further(alive, 1, routine), rivals };
      const tokens = this.proofs.tokensAfter(routine, token);
      if (tokens === undefined) return { outcome: SIMULATE, rivals };
      return { outcome: this.further(alive, 1, routine, { way: ending, tokens }), rivals };
    } catch (failure) {
      if (failure instanceof Overwork) return { outcome: SIMULATE, rivals: ways };
      throw failure;
    } finally {
      this.budget -= granted - simulation.budget;
    }
  }

  /** The ways that take `token` and are not covered, and the first that needs a caller to take it. */
  private take(
    rivals: readonly Rival[],
    token: number,
    routine: Routine,
  ): { alive: Rival[]; ending?: Way } {
    const { simulation } = this;
    const alive: Rival[] = [];
    let earlier = DEAD;
    let ending: Way | undefined;
    let mayEnd = hasToken(routine.follow, token);
    for (const [way, before] of rivals) {
      const outcome = simulation.advance(before, token);
      if (mayEnd && outcome & 1) {
        mayEnd = false;
        if (earlier === DEAD || !this.proofs.covers(earlier, routine, token)) ending = way;
      }
      const stacks = uncovered(simulation, outcome >> 1, earlier);
      if (stacks === DEAD) continue;
      alive.push([way, stacks]);
      earlier = simulation.union(earlier, stacks);
    }
    return { alive, ending };
  }

  /** Tells the rivals apart by the token at `distance`, also from a way that has left the rule. */
  private further(
    rivals: readonly Rival[],
    distance: number,
    routine: Routine,
    gone?: { way: Way; tokens: TokenSet },
  ): Outcome {
    const outside = gone?.tokens ?? 0n;
    let [any, shared, ended, byCallers] = [outside, 0n, 0n, outside];
    const nexts = rivals.map(([, stacks]) => {
      const { takes, passes } = effectOfStacks(this.simulation, this.table, stacks);
      const left = passes & routine.follow & ~ended;
      ended |= left;
      shared |= any & (takes | left);
      any |= takes | left;
      byCallers |= left;
      return { takes, left };
    });
    const cases: Case[] = rivals.map(([way], index) => {
      const { takes, left } = nexts[index]!;
      return {
        tokens: (this.isOptimistic ? takes | left : takes) & ~shared,
        outcome: { kind: 'way', way },
      };
    });
    if (gone && this.isOptimistic)
      cases.push({ tokens: outside & ~shared, outcome: { kind: 'way', way: gone.way } });
    let open = shared;
    const candidates = tokensIn(shared & ~byCallers);
    for (const token of candidates.length <= MOST_FOLLOWED ? candidates : []) {
      const { alive } = this.take(rivals, token, routine);
      const outcome: Outcome =
        alive.length === 1
          ? { kind: 'way', way: alive[0]![0] }
          : alive.length > 1 && distance + 1 < MOST_TOKENS
            ? this.further(alive, distance + 1, routine)
            : SIMULATE;
      if (outcome === SIMULATE) continue;
      cases.push({ tokens: tokenSet(token), outcome });
      open &= ~tokenSet(token);
    }
    const plain = mergeCases(cases);
    if (plain.length === 0 || plain.length > MOST_CASES) return SIMULATE;
    if (open !== 0n || !this.isOptimistic)
      return { kind: 'peek', distance, cases: plain, otherwise: SIMULATE };
    // Any other token is an error on every way, so the largest case needs no test.
    const sizeOf = ({ tokens }: Case): number => tokensIn(tokens).length;
    const largest = plain.reduce((best, each) => (sizeOf(each) >= sizeOf(best) ? each : best));
    const others = plain.filter((each) => each !== largest);
    if (others.length === 0) return largest.outcome;
    return { kind: 'peek', distance, cases: others, otherwise: largest.outcome };
  }
}

/** Joins the cases that have equal outcomes, and drops those without a token. */
export function mergeCases(cases: readonly Case[]): Case[] {
  const merged: Case[] = [];
  for (const { tokens, outcome } of cases.filter((each) => each.tokens !== 0n)) {
    const at = merged.findIndex((each) => areAlike(each.outcome, outcome));
    if (at < 0) merged.push({ tokens, outcome });
    else merged[at] = { tokens: merged[at]!.tokens | tokens, outcome };
  }
  return merged;
}

function areAlike(a: Outcome, b: Outcome): boolean {
  const same = <Item>(
    x: readonly Item[],
    y: readonly Item[],
    equal: (p: Item, q: Item) => boolean,
  ): boolean => x.length === y.length && x.every((item, at) => equal(item, y[at]!));
  if (a.kind === 'way' && b.kind === 'way') return a.way === b.way;
  if (a.kind === 'simulate' && b.kind === 'simulate') return same(a.tests, b.tests, Object.is);
  if (a.kind !== 'peek' || b.kind !== 'peek' || !areAlike(a.otherwise, b.otherwise)) return false;
  const sameCase = (p: Case, q: Case): boolean =>
    p.tokens === q.tokens && areAlike(p.outcome, q.outcome);
  return a.distance === b.distance && same(a.cases, b.cases, sameCase);
}
