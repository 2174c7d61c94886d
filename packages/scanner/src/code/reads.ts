import type { Automaton, Edge } from '../automaton/automaton.js';
import { intersection, isSubset, type CharSet } from '../patterns/char-set.js';

/** How a target stores text. */
export interface Encoding {
  /** The number of values that one unit can have. */
  readonly units: number;
  /** The characters that take several units, and those that look like a part of one. */
  readonly wide: CharSet;
}

export interface Reads {
  /** By state: whether it must read a whole character, rather than a unit. */
  readonly decodes: readonly boolean[];
  /** The states that can be entered by a decoded character of several units. */
  readonly widelyEntered: ReadonlySet<number>;
}

/**
 * Finds where decoding is needed. It is not where wide characters lead nowhere, nor where they all
 * lead into a loop that takes them all: that loop may as well take their units one by one.
 */
export function planReads(
  { states, lineStart }: Automaton,
  edges: readonly (readonly Edge[])[],
  { wide }: Encoding,
): Reads {
  const wideEdges = edges.map((all) => all.filter(({ set }) => intersection(set, wide).length > 0));
  const soleTarget = wideEdges.map(([edge]) =>
    edge && isSubset(wide, edge.set) ? edge.target : undefined,
  );
  const absorbs = (state: number | undefined): boolean =>
    state !== undefined &&
    soleTarget[state] === state &&
    states[state]!.outcomes.every(({ lookahead }) => !lookahead);
  const decodes = wideEdges.map((all, state) => all.length > 0 && !absorbs(soleTarget[state]));
  // Both starts work on one character, which is read before they are told apart.
  decodes[0] = decodes[lineStart] = decodes[0]! || decodes[lineStart]!;
  const entered = wideEdges.flatMap((all, state) => (decodes[state] ? all : []));
  return { decodes, widelyEntered: new Set(entered.map(({ target }) => target)) };
}
