import { Skipped } from '../harness/programs.js';
import type { Bench, Findings, Group } from './group.js';

export interface Outcome extends Findings {
  readonly group: Group;
  /** Why it has no rows. */
  readonly problem?: { readonly kind: 'Skipped' | 'Failed'; readonly reason: string };
}

/** Measures a group. Its failure is recorded, so that the other groups still run. */
export async function outcomeOf(group: Group, bench: Bench): Promise<Outcome> {
  try {
    return { group, ...(await group.measure(bench)) };
  } catch (failure) {
    const kind = failure instanceof Skipped ? 'Skipped' : 'Failed';
    return { group, rows: [], problem: { kind, reason: (failure as Error).message } };
  }
}
