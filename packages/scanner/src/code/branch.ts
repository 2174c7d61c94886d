import {
  ASCII,
  difference,
  isSubset,
  membersOf,
  sizeOf,
  union,
  type CharSet,
} from '../patterns/char-set.js';
import type { Statement } from './statements.js';

export interface Way {
  readonly set: CharSet;
  /** Ends in a jump. */
  readonly body: readonly Statement[];
  /** Set if it is taken so often that it should be tested first. */
  readonly common?: boolean;
}

const FEWEST_CASES = 4;
const LARGEST_CASE = 12;

/** Code that takes the way whose set holds `c`, given that `c` is one of `possible`. */
export function branch(
  ways: readonly Way[],
  otherwise: readonly Statement[],
  possible: CharSet,
): Statement[] {
  const small = ways.filter(
    ({ set, common }) => !common && isSubset(set, ASCII) && sizeOf(set) <= LARGEST_CASE,
  );
  const cases = small.length >= FEWEST_CASES ? small : [];
  const tested = ways
    .filter((way) => !way.common && !cases.includes(way))
    .sort((a, b) => sizeOf(b.set) - sizeOf(a.set));
  const last = tested.pop();

  const code: Statement[] = [];
  const leaveIf = (set: CharSet, negated: boolean, body: readonly Statement[]): void => {
    code.push({ kind: 'if', test: { kind: 'character', set, possible, negated }, body });
    possible = difference(possible, set);
  };
  for (const { set, body, common } of ways) if (common) leaveIf(set, false, body);
  if (cases.length > 0) {
    const labelled = cases.map(({ set, body }) => ({ values: membersOf(set), body }));
    code.push({ kind: 'switch', subject: 'c', cases: labelled });
    possible = difference(possible, union(cases.map(({ set }) => set)));
  }
  for (const { set, body } of tested) leaveIf(set, false, body);
  if (!last) return [...code, ...otherwise];
  // Turning the last test round keeps a chain of states flat.
  leaveIf(last.set, true, otherwise);
  return [...code, ...last.body];
}
