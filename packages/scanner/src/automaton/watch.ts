import { components, type Terminal } from '@ellkit/core/internal';
import { isContextual } from '../rules/rule.js';
import { isSure, successors, type Automaton } from './automaton.js';

/**
 * Numbers the states in which the scanner can read on without bound and still have to back up.
 * Only these can make it quadratic, so only in these does it remember its failures.
 */
export function watchedStates({ states }: Automaton, first = 0): Map<number, number> {
  const unsure = (state: number): boolean => !isSure(states[state]!);
  const edges = states.map((state) => successors(state).filter(unsure));
  const cyclic = components([...states.keys()].filter(unsure), (state) => edges[state]!)
    .filter(([first, second]) => second !== undefined || edges[first!]!.includes(first!))
    .flat()
    .sort((a, b) => a - b);
  return new Map(cyclic.map((state, number) => [state, first + number]));
}

/** By state: the contextual terminals that can still be matched from it. Failure depends on them. */
export function contextualTerminalsAhead({ states }: Automaton): Set<Terminal>[] {
  const edges = states.map(successors);
  const ahead = states.map(() => new Set<Terminal>());
  for (const group of components([...states.keys()], (state) => edges[state]!)) {
    const terminals = new Set<Terminal>();
    for (const state of group) {
      for (const { action } of states[state]!.outcomes)
        if (isContextual(action)) terminals.add(action.terminal);
      for (const target of edges[state]!) ahead[target]!.forEach((each) => terminals.add(each));
    }
    for (const state of group) ahead[state] = terminals;
  }
  return ahead;
}
