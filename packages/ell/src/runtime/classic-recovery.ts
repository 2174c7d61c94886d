import { Recovery } from './recovery.js';
import { isInSet, type Tables } from './tables.js';

export interface ClassicTables extends Tables {
  /** For each place, the set of tokens that are no error there. */
  expected: readonly number[];
}

export class ClassicRecovery extends Recovery<ClassicTables> {
  protected diagnose(place: number): boolean {
    const { tables } = this;
    this.report(this.namesOf((token) => isInSet(tables, tables.expected[place]!, token)));
    return false;
  }
}
