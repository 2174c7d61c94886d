import { union, type CharSet } from '../patterns/char-set.js';
import type { Lookahead } from '../patterns/regular.js';
import { isContextual, type Action } from '../rules/rule.js';
import type { Alphabet } from './alphabet.js';

export const NO_STATE = -1;

/** A match that ends in some state, provided that its lookahead holds and its terminal is admitted. */
export interface Outcome {
  readonly action: Action;
  readonly lookahead?: Lookahead;
}

export interface State {
  /** For each letter of the alphabet, a state or `NO_STATE`. */
  readonly next: readonly number[];
  /** The first that holds counts. Only the last can be without a condition. */
  readonly outcomes: readonly Outcome[];
}

/** A deterministic automaton. It starts in state 0, or at the start of a line in `lineStart`. */
export interface Automaton {
  readonly lineStart: number;
  readonly alphabet: Alphabet;
  readonly states: readonly State[];
}

export interface Edge {
  readonly set: CharSet;
  readonly target: number;
}

/** Whether a match ends here whatever follows, so that the scanner never backs up past it. */
export function isSure({ outcomes }: Pick<State, 'outcomes'>): boolean {
  return outcomes.length > 0 && !isConditional(outcomes.at(-1)!);
}

export function isConditional({ action, lookahead }: Outcome): boolean {
  return lookahead !== undefined || isContextual(action);
}

export function successors({ next }: Pick<State, 'next'>): number[] {
  return [...new Set(next)].filter((target) => target !== NO_STATE);
}

/** By state: one edge for each of its successors. */
export function edgesOf({ alphabet, states }: Automaton): Edge[][] {
  const unions = new Map<string, CharSet>();
  const setOf = (letters: readonly number[]): CharSet => {
    const key = letters.join();
    if (!unions.has(key)) unions.set(key, union(letters.map((at) => alphabet.letters[at]!)));
    return unions.get(key)!;
  };
  return states.map(({ next }) => {
    const lettersByTarget = new Map<number, number[]>();
    next.forEach((target, letter) => {
      if (target !== NO_STATE) append(lettersByTarget, target, letter);
    });
    return Array.from(lettersByTarget, ([target, letters]) => ({ set: setOf(letters), target }));
  });
}

export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
