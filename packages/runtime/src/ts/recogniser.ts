/**
 * A parser without its actions, as the search for repairs sees it. A state is a number, equal for
 * equal states, and 0 is the state from which nothing goes on.
 */
export interface Recogniser {
  /** The steps of work that it may still take. Past them it throws `Overwork`. */
  budget: number;
  /** The state after `token`. For the end of input that is any state but 0, if the text is whole. */
  step(state: number, token: number, isMadeUp: boolean): number;
  /** The tokens of a short way to finish the innermost open phrase. */
  endingOf(state: number): readonly number[];
  /** The state once that phrase is finished, or 0 if it was the whole text. */
  outerOf(state: number): number;
}

/** The tokens of a short way to finish the text. */
export function* completionOf(recogniser: Recogniser, state: number): Generator<number> {
  for (; state !== 0; state = recogniser.outerOf(state)) yield* recogniser.endingOf(state);
}

/** The work that any parse may do, and that which each token adds. Looking at a token costs 1. */
export const BASE_WORK = 16_000_000;
export const WORK_PER_TOKEN = 2000;
export const TOO_MUCH_WORK = `the input is too ambiguous here: the limit is ${WORK_PER_TOKEN} units of work for each token`;

/** A budget with `steps` more. It stays a small integer. */
export function raised(budget: number, steps: number): number {
  return Math.min(budget + steps, 1 << 29);
}
