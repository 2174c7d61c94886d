import { tokenSet, unionOf, type TokenSet } from '@ellkit/core/internal';
import type { ChoiceStep, ForkStep, Outlook, Routine, Step } from './steps.js';

/** What steps really do with the next token, once conflicts are resolved. */
interface Effect {
  readonly takes: TokenSet;
  /** The tokens with which they end, having taken none. */
  readonly passes: TokenSet;
}

const NOTHING: Effect = { takes: 0n, passes: -1n };

const outlook = ({ takes, passes }: Effect): Outlook => ({ certain: takes, open: passes });

function chain(first: Effect, second: Effect): Effect {
  return {
    takes: first.takes | (first.passes & second.takes),
    passes: first.passes & second.passes,
  };
}

/**
 * Resolves conflicts in the sets of all decisions. A token of FIRST can lose a conflict further in,
 * and a loop that entered on it would never take it, so decisions go by what is really taken.
 * `ordered` must have each routine after those of other rules that it can start with.
 */
export function settleDecisions(ordered: readonly Routine[]): void {
  const routineEffects = new Map<Routine, Effect>();
  const stepEffects = new Map<Step, Effect>();

  const ofSteps = (steps: readonly Step[]): Effect => {
    let effect = NOTHING;
    for (const step of steps) {
      // Stopping here is what keeps recursive rules from being followed round.
      if (effect.passes === 0n) break;
      effect = chain(effect, ofStep(step));
    }
    return effect;
  };
  const ofRoutine = (routine: Routine): Effect => {
    if (!routineEffects.has(routine)) routineEffects.set(routine, ofSteps(routine.steps));
    return routineEffects.get(routine)!;
  };
  const ofStep = (step: Step): Effect => {
    if (step.kind === 'action') return NOTHING;
    if (step.kind === 'token') return { takes: tokenSet(step.use.terminal.index), passes: 0n };
    if (step.kind === 'call') return ofRoutine(step.routine);
    if (step.kind === 'guard') return { takes: 0n, passes: ~step.forbidden };
    if (!stepEffects.has(step))
      stepEffects.set(step, step.kind === 'choice' ? ofChoice(step) : ofFork(step));
    return stepEffects.get(step)!;
  };
  const ofChoice = (step: ChoiceStep): Effect => {
    let [claimed, takes, passes] = [0n, 0n, 0n];
    for (const branch of step.branches) {
      const effect = ofSteps(branch.steps);
      const wanted = branch.tokens;
      branch.tokens = wanted & ~claimed & (effect.takes | effect.passes);
      claimed |= wanted;
      takes |= branch.tokens & effect.takes;
      passes |= branch.tokens & effect.passes;
    }
    step.accepted = unionOf(step.branches.map(({ tokens }) => tokens));
    return { takes, passes };
  };
  const atFork = (step: ForkStep): Effect => {
    const takes = step.enter & ofSteps([...step.separator, ...step.body]).takes;
    return { takes, passes: ~takes };
  };
  const ofFork = (step: ForkStep): Effect => {
    if (step.kind === 'option' || step.kind === 'star') return atFork(step);
    const body = ofSteps(step.body);
    return body.passes === 0n ? body : chain(body, atFork(step));
  };

  /** `after` is the effect of the rest of the routine. Returns that with the steps before it. */
  const settle = (steps: readonly Step[], after: Effect): Effect =>
    steps.reduceRight((rest, step) => {
      const whole = chain(ofStep(step), rest);
      if (step.kind === 'choice') for (const branch of step.branches) settle(branch.steps, rest);
      if (step.kind === 'choice' || step.kind === 'guard') Object.assign(step, outlook(whole));
      else if (step.kind === 'call') Object.assign(step, outlook(rest));
      else if ('body' in step) {
        const decision = atFork(step);
        const again = chain(decision, rest);
        step.enter = decision.takes;
        step.resume = step.enter | (step.kind === 'list' ? ofSteps(step.body).takes : 0n);
        Object.assign(step, outlook(again));
        settle(step.separator, settle(step.body, step.kind === 'option' ? rest : again));
      }
      return whole;
    }, after);

  ordered.forEach(ofRoutine);
  for (const { steps } of ordered) settle(steps, NOTHING);
}
