import { components, unionOf, workList, type TokenSet } from '@ellkit/core/internal';
import {
  allSteps,
  type CheckStep,
  type ForkStep,
  type Routine,
  type Step,
  type SyntaxGraph,
} from '../graph/steps.js';

const ANY_TOKEN: TokenSet = -1n;

/**
 * Follows what each decision learns of the next token, also into calls, and returns the steps at
 * which it cannot be wrong. A way that a repair can take with any token teaches nothing.
 */
export function findKnownSteps(
  { routines, starts }: SyntaxGraph,
  soundTokens: (step: CheckStep) => TokenSet,
  resumeTokens: (step: ForkStep) => TokenSet,
): Set<Step> {
  const known = new Set<Step>();
  const onEntry = new Map(starts.map((start) => [start, ANY_TOKEN]));
  let widened: Routine[] = [];

  const note = (step: Step, possible: TokenSet, right: TokenSet): boolean => {
    const isKnown = (possible & ~right) === 0n;
    if (isKnown) known.add(step);
    else known.delete(step);
    return isKnown;
  };

  const follow = (steps: readonly Step[], onArrival: TokenSet): void => {
    let possible = onArrival;
    for (const step of steps) {
      if (step.kind === 'action' || step.kind === 'test') continue;
      if (step.kind === 'token') note(step, possible, step.tokens);
      else if (step.kind === 'call') {
        const before = onEntry.get(step.routine) ?? 0n;
        onEntry.set(step.routine, before | possible);
        if ((possible & ~before) !== 0n) widened.push(step.routine);
      } else if (step.kind === 'guard') {
        if (note(step, possible, soundTokens(step))) continue;
      } else if (step.kind === 'choice') {
        const chosen = note(step, possible, soundTokens(step)) ? possible : ANY_TOKEN;
        const others = unionOf(step.ways.map((way) => (way === step.fallback ? 0n : way.tokens)));
        const contested = unionOf(step.ways.map((way) => way.contested));
        for (const way of step.ways) {
          const own = way.contested === 0n ? way.tokens : way.tokens | contested;
          follow(way.steps, chosen & (way === step.fallback ? ~others : own));
        }
      } else {
        const enters = step.enter.tokens | step.enter.contested;
        note(step, step.kind === 'option' ? possible : ANY_TOKEN, soundTokens(step));
        if (step.kind === 'list') follow(step.separator, resumeTokens(step) | enters);
        follow(
          step.body,
          step.kind === 'list' ? ANY_TOKEN : enters | (step.kind === 'plus' ? possible : 0n),
        );
      }
      possible = ANY_TOKEN;
    }
  };

  const callees = ({ steps }: Routine): Routine[] =>
    allSteps(steps).flatMap((step) => (step.kind === 'call' ? step.routine : []));
  workList(components(routines, callees).flat().reverse(), (routine) => {
    widened = [];
    follow(routine.steps, onEntry.get(routine) ?? 0n);
    return widened;
  });
  return known;
}
