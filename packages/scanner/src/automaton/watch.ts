import { components } from '@ellkit/core/internal';
import { isSure, successors, type Automaton } from './automaton.js';

/**
 * Numbers the states in which the scanner can read on without bound and still have to back up.
 * Only these can make it quadratic, so only in these does it remember its failures.
 */
export function watchedStates({ states }: Automaton): Map<number, number> {
  const unsure = (state: number): boolean => !isSure(states[state]!);
  const edges = states.map((state) => successors(state).filter(unsure));
  const cyclic = components([...states.keys()].filter(unsure), (state) => edges[state]!)
    .filter(([first, second]) => second !== undefined || edges[first!]!.includes(first!))
    .flat()
    .sort((a, b) => a - b);
  return new Map(cyclic.map((state, number) => [state, number]));
}
