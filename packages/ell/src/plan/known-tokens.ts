import { components, tokenSet, unionOf, workList, type TokenSet } from '@ellkit/core/internal';
import {
  allSteps,
  type DecisionStep,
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
  plainTokens: (step: DecisionStep) => TokenSet,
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
      if (step.kind === 'action') continue;
      if (step.kind === 'token') note(step, possible, tokenSet(step.use.terminal.index));
      else if (step.kind === 'call') {
        const before = onEntry.get(step.routine) ?? 0n;
        onEntry.set(step.routine, before | possible);
        if ((possible & ~before) !== 0n) widened.push(step.routine);
      } else if (step.kind === 'choice') {
        const chosen = note(step, possible, plainTokens(step)) ? possible : ANY_TOKEN;
        const others = unionOf(
          step.branches.map((each) => (each === step.fallback ? 0n : each.tokens)),
        );
        for (const branch of step.branches) {
          follow(branch.steps, chosen & (branch === step.fallback ? ~others : branch.tokens));
        }
      } else if (step.kind === 'list') {
        follow(step.body, ANY_TOKEN);
        follow(step.separator, step.resume);
      } else if (step.kind !== 'guard') {
        if (step.kind === 'option') note(step, possible, plainTokens(step));
        follow(step.body, step.kind === 'plus' ? step.enter | possible : step.enter);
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
