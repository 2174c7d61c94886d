import { END_OF_INPUT, workList, type TokenSet } from '@ellkit/core/internal';
import {
  allSteps,
  NO_EFFECT,
  type ChoiceStep,
  type Effect,
  type ForkStep,
  type Routine,
  type Step,
} from './steps.js';

function chain(first: Effect, second: Effect): Effect {
  if (first.passes === 0n || second === NO_EFFECT) return first;
  if (first === NO_EFFECT) return second;
  return {
    takes: first.takes | (first.passes & second.takes),
    passes: first.passes & second.passes,
  };
}

/**
 * Fills in the effects of all steps and ways. A token of FIRST can lose a conflict further in, and a
 * loop that entered on it would never take it, so decisions go by what is really taken.
 * `ordered` must have each routine after those of other rules that it can start with.
 */
export function deriveEffects(ordered: readonly Routine[]): void {
  const known = new Map<Routine | Step, Effect>();
  const remembered = (key: Routine | Step, derive: () => Effect): Effect => {
    if (!known.has(key)) known.set(key, derive());
    return known.get(key)!;
  };

  const ofSteps = (steps: readonly Step[]): Effect => {
    let effect = NO_EFFECT;
    for (const step of steps) {
      // Stopping here is what keeps recursive rules from being followed round.
      if (effect.passes === 0n) break;
      effect = chain(effect, ofStep(step));
    }
    return effect;
  };
  const ofRoutine = (routine: Routine): Effect => remembered(routine, () => ofSteps(routine.steps));
  const ofStep = (step: Step): Effect => {
    if (step.kind === 'action' || step.kind === 'test') return NO_EFFECT;
    if (step.kind === 'token') return { takes: step.tokens, passes: 0n };
    if (step.kind === 'call') return ofRoutine(step.routine);
    if (step.kind === 'guard') return { takes: 0n, passes: ~step.forbidden };
    return remembered(step, () => (step.kind === 'choice' ? ofChoice(step) : ofFork(step)));
  };
  const ofChoice = ({ ways }: ChoiceStep): Effect => {
    let [takes, passes] = [0n, 0n];
    for (const { steps, allowed } of ways) {
      const effect = ofSteps(steps);
      takes |= allowed & effect.takes;
      if (effect.passes !== 0n) passes |= allowed & effect.passes;
    }
    return { takes, passes };
  };
  const atFork = ({ enter, fallback }: ForkStep): Effect => {
    const takes = enter.allowed & ofSteps(enter.steps).takes;
    return { takes, passes: ~takes | fallback.allowed };
  };
  const ofFork = (step: ForkStep): Effect => {
    if (step.kind === 'option' || step.kind === 'star') return atFork(step);
    const body = ofSteps(step.body);
    return body.passes === 0n ? body : chain(body, atFork(step));
  };

  /** `after` is the effect of the rest of the routine. Returns that with the steps before it. */
  const fill = (steps: readonly Step[], after: Effect): Effect =>
    steps.reduceRight((rest, step) => {
      if (step.kind === 'action') return rest;
      const whole = (step.effect = chain(ofStep(step), rest));
      if ('ways' in step) for (const way of step.ways) way.own = ofSteps(way.steps);
      if (step.kind === 'call') step.after = rest;
      else if (step.kind === 'choice')
        for (const way of step.ways) way.effect = fill(way.steps, rest);
      else if ('enter' in step) {
        step.effect = chain(atFork(step), rest);
        step.fallback.effect = rest;
        const body = fill(step.body, step.kind === 'option' ? rest : step.effect);
        const round = fill(step.separator, body);
        // A further round must take a token, or the loop would never end.
        const { takes } = step.enter.own;
        if (step.kind !== 'option') step.enter.own = { takes, passes: 0n };
        step.enter.effect = step.kind === 'option' ? round : step.enter.own;
        step.resume =
          (step.enter.allowed & takes) | (step.kind === 'list' ? ofSteps(step.body).takes : 0n);
      }
      return whole;
    }, after);

  for (const routine of ordered) routine.effect = ofRoutine(routine);
  for (const { steps } of ordered) fill(steps, NO_EFFECT);
}

/** The tokens that can come next, given those that can follow the routine. */
export function nextTokens({ takes, passes }: Effect, follow: TokenSet): TokenSet {
  return passes === 0n ? takes : takes | (passes & follow);
}

/** Fills in what can follow each routine. Precedence makes that less than FOLLOW of its rule. */
export function deriveFollow(routines: readonly Routine[], starts: readonly Routine[]): void {
  const calls = new Map(
    routines.map((each) => [each, allSteps(each.steps).filter((step) => step.kind === 'call')]),
  );
  for (const start of starts) start.follow = END_OF_INPUT;
  workList(routines, (caller) =>
    calls.get(caller)!.flatMap(({ routine, after }) => {
      const before = routine.follow;
      routine.follow |= nextTokens(after, caller.follow);
      return routine.follow === before ? [] : routine;
    }),
  );
}
