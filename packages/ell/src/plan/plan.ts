import { workList, type TokenSet } from '@ellkit/core/internal';
import { decide, type DecidedGraph } from '../decisions/decide.js';
import { decisionsOf } from '../decisions/settle.js';
import {
  allSteps,
  isDecision,
  outcomesOf,
  type CheckStep,
  type ForkStep,
  type Routine,
  type TestStep,
  type Step,
  type SyntaxGraph,
} from '../graph/steps.js';
import { ALL_TOKENS } from '../graph/translate.js';
import type { Language } from '../language.js';
import { planFollowMask, type FollowMask } from './follow-mask.js';
import { findKnownSteps } from './known-tokens.js';
import type { Strategy } from './strategy.js';
import { tablesFor, type ParserTables } from './tables.js';

/** Which tests a generated parser makes besides its decisions, and what it keeps for recovery. */
export interface Plan extends DecidedGraph {
  readonly strategy: Strategy;
  readonly tables: ParserTables;
  /** Only for the strategy `search`. */
  readonly followMask?: FollowMask;
  /** The tokens that pass a step without recovery being asked. */
  soundTokens(step: CheckStep): TokenSet;
  /** Whether the token at a step is sure to be sound, so that the test for an error can go. */
  isKnown(step: Step): boolean;
  /** The tokens on which a fork goes on once recovery has been at work. */
  resumeTokens(step: ForkStep): TokenSet;
  /** Whether a test is reached only by a decision that has just found it to hold. */
  hasHeld(step: TestStep): boolean;
  /** Whether anything can ask, while the routine is open, from where it was called. */
  needsSite(routine: Routine): boolean;
}

export function planParser(language: Language, strategy: Strategy): Plan {
  const { analysis } = language;
  const decided = decide(language, strategy === 'restart');
  const { graph } = decided;
  const tables = tablesFor(decided, analysis, strategy);
  const soundTokens = (step: CheckStep): TokenSet => soundTokensAt(step, strategy);
  const resumeTokens = (step: ForkStep): TokenSet =>
    strategy === 'classic' ? step.resume : step.enter.tokens;
  const known = findKnownSteps(graph, soundTokens, resumeTokens);
  const held = heldTests(graph);
  const asking =
    strategy === 'restart' && !tables.hasContextualTokens ? simulating(graph, tables) : undefined;
  return {
    ...decided,
    strategy,
    tables,
    followMask: strategy === 'search' ? planFollowMask(graph, analysis) : undefined,
    soundTokens,
    isKnown: (step) => known.has(step),
    resumeTokens,
    hasHeld: (step) => held.has(step),
    needsSite: (routine) => asking?.has(routine) ?? true,
  };
}

export function soundTokensAt(step: CheckStep, strategy: Strategy): TokenSet {
  if (step.kind === 'guard' && step.isImplied) return ALL_TOKENS;
  if (strategy === 'classic') return step.accepted;
  if (strategy === 'search') return step.effect.takes;
  return step.kind === 'guard' ? ~step.forbidden : ALL_TOKENS;
}

/** The routines that have a prediction, or call one that does. */
function simulating({ routines }: SyntaxGraph, { predictions }: ParserTables): Set<Routine> {
  const found = new Set<Routine>();
  const callers = new Map(routines.map((routine): [Routine, Routine[]] => [routine, []]));
  for (const routine of predictions.size > 0 ? routines : []) {
    for (const step of allSteps(routine.steps)) {
      if (step.kind === 'call') callers.get(step.routine)!.push(routine);
      else if (isDecision(step) && predictions.has(step)) found.add(routine);
    }
  }
  workList([...found], (routine) =>
    callers.get(routine)!.filter((caller) => !found.has(caller) && found.add(caller)),
  );
  return found;
}

function heldTests(graph: SyntaxGraph): Set<Step | undefined> {
  const held = new Set<Step | undefined>();
  for (const [step] of decisionsOf(graph)) {
    const tested = outcomesOf(step).filter((outcome) => outcome.kind === 'test');
    // A way that comes after the last test is taken whatever its own test says.
    const lastResorts = tested.flatMap(({ fails }) => (fails.kind === 'way' ? fails.way : []));
    for (const way of tested.length > 0 ? step.ways : []) {
      if (way.tokens === 0n && way !== step.fallback && !lastResorts.includes(way))
        held.add(way.steps[0]);
    }
  }
  return held;
}
