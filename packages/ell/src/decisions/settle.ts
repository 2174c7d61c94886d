import { END_OF_INPUT, unionOf, type TokenSet } from '@ellkit/core/internal';
import { nextTokens } from '../graph/effects.js';
import {
  allSteps,
  isDecision,
  type Case,
  type DecisionStep,
  type Outcome,
  type Routine,
  type SyntaxGraph,
  type TestStep,
  type Way,
} from '../graph/steps.js';
import { LeadingTests } from './tests.js';

/** Some tokens, on each of which the same ways compete and the same tests bear. */
export interface Contest {
  readonly tokens: TokenSet;
  readonly ways: readonly Way[];
  readonly tests: readonly TestStep[];
}

export function decisionsOf({ routines }: SyntaxGraph): [DecisionStep, Routine][] {
  return routines.flatMap((routine) =>
    allSteps(routine.steps)
      .filter(isDecision)
      .map((step): [DecisionStep, Routine] => [step, routine]),
  );
}

/** Gives each way the tokens that it alone can go on with, and finds those that it must contest. */
export function claimTokens(step: DecisionStep, { follow }: Routine, looksAhead: boolean): void {
  // Without `%lookahead`, what is allowed already has FOLLOW in it.
  const wanted = step.ways.map((way) =>
    looksAhead
      ? nextTokens(way.effect, follow)
      : way === step.fallback && step.kind !== 'choice'
        ? way.allowed
        : way.allowed &
          (way.own.takes | (way.own.passes & (step.kind === 'choice' ? -1n : END_OF_INPUT))),
  );
  let [any, contested] = [0n, 0n];
  for (const tokens of wanted) {
    contested |= any & tokens;
    any |= tokens;
  }
  step.ways.forEach((way, index) => {
    way.contested = contested === 0n ? 0n : wanted[index]! & contested;
    way.tokens = contested === 0n ? wanted[index]! : wanted[index]! & ~contested;
  });
  const isLoose = !looksAhead && step.kind !== 'choice';
  step.accepted = isLoose ? any | step.enter.allowed : any;
}

/** Divides the contested tokens of a decision. `testsOf` gives the tests that bear on a way. */
export function contestsAt(
  { ways }: DecisionStep,
  testsOf: (way: Way) => readonly TestStep[],
): Contest[] {
  const rivals = ways.filter(({ contested }) => contested !== 0n);
  if (rivals.length === 0) return [];
  const tests = [...new Set(rivals.flatMap(testsOf))];
  const reachOf = ({ effect }: TestStep): TokenSet => effect.takes | effect.passes;
  let classes = [unionOf(rivals.map(({ contested }) => contested))];
  for (const set of [...rivals.map(({ contested }) => contested), ...tests.map(reachOf)]) {
    classes = classes.flatMap((tokens) => {
      const inside = tokens & set;
      return inside === 0n || inside === tokens ? tokens : [inside, tokens & ~set];
    });
  }
  return classes.map((tokens) => ({
    tokens,
    ways: rivals.filter(({ contested }) => (contested & tokens) !== 0n),
    tests: tests.filter((test) => (reachOf(test) & tokens) !== 0n),
  }));
}

/** Without `%lookahead`, a token is contested only if the earlier ways have tests. */
export function casesByTests(step: DecisionStep): Case[] {
  const testsOf = (way: Way): TestStep[] => LeadingTests.opening(way.steps);
  return contestsAt(step, testsOf).map(({ tokens, ways, tests }) => ({
    tokens,
    outcome: ways.slice(0, -1).reduceRight<Outcome>(
      (fails, way) => ({
        kind: 'test',
        tests: testsOf(way).filter((test) => tests.includes(test)),
        holds: { kind: 'way', way },
        fails,
      }),
      { kind: 'way', way: ways.at(-1)! },
    ),
  }));
}
