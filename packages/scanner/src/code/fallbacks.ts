import { workList } from '@ellkit/core/internal';
import { isSure, successors, type Automaton } from '../automaton/automaton.js';
import type { Action } from '../rules/rule.js';

/** What a scanner that gets stuck in some state may have to back up to. */
export interface Fallback {
  /** The matches that can be the latest; `undefined` if there may be none. */
  readonly actions: Set<Action | undefined>;
  /** Whether a watched state may have been passed since. */
  watched: boolean;
}

/** By state. */
export function findFallbacks(
  { states, lineStart }: Automaton,
  watched: ReadonlyMap<number, number>,
): Fallback[] {
  const byState = states.map(({ outcomes }, state): Fallback => ({
    actions: new Set(outcomes.map(({ action }) => action)),
    watched: watched.has(state),
  }));
  for (const start of [0, lineStart]) byState[start]!.actions.add(undefined);
  const unsureAfter = states.map((state) => successors(state).filter((at) => !isSure(states[at]!)));
  workList(states.keys(), (state) =>
    unsureAfter[state]!.filter((target) => absorb(byState[target]!, byState[state]!)),
  );
  return byState;
}

function absorb(into: Fallback, from: Fallback): boolean {
  const { watched } = into;
  const { size } = into.actions;
  for (const action of from.actions) into.actions.add(action);
  into.watched ||= from.watched;
  return into.actions.size > size || into.watched !== watched;
}
