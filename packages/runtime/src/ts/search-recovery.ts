import { Recovery } from './recovery.js';
import type { PhraseNamer } from './repair/edits.js';
import type { RepairTables } from './repair/guess.js';
import { Repairer } from './repair/repairer.js';
import { Trail } from './repair/trail.js';
import { simulationOf, type Simulation, type SimulationTables } from './simulation.js';
import { isInSet } from './tables.js';

export interface SearchTables extends SimulationTables, RepairTables {
  /** Only if a rule has a name for messages. */
  phrases?: (simulation: Simulation) => PhraseNamer;
}

/** A recovery that looks for the smallest repair, by simulation. */
export abstract class SearchingRecovery extends Recovery<SearchTables> {
  private trail: Trail | undefined = undefined;

  /** The tokens that can follow the whole input, for the rule that starts at `entry`. */
  expectedAtEnd(entry: number): string[] {
    return this.repairerAt(entry, 1).expectedAtEnd();
  }

  protected repairerAt(place: number, depth: number): Repairer {
    const simulation = simulationOf(this.tables);
    const state = simulation.stateAt(place, this.input.sites, depth);
    const { tables } = this;
    if (this.trail?.recogniser !== simulation)
      this.trail = new Trail(this.input.text, tables.roles, simulation);
    return new Repairer(this, tables, this.trail, state, tables.phrases?.(simulation));
  }
}

/**
 * Repairs under a running parser. An action cannot be undone, so the parser must not pass a
 * decision with a token that fails later: where it cannot tell by itself, it asks here.
 */
export class SearchRecovery extends SearchingRecovery {
  recover(place: number, depth: number): boolean {
    const { input, tables, log } = this;
    if (simulationOf(tables).takerOf(input.token, place, input.sites, depth) >= 0) return false;
    if (log.stopped) this.dropRest(0);
    else this.mendNext(place, depth);
    return true;
  }

  recoverAhead(place: number, depth: number): boolean {
    if (this.log.stopped) return false;
    this.mendNext(place, depth);
    return true;
  }

  private mendNext(place: number, depth: number): void {
    const repairer = this.repairerAt(place, depth);
    repairer.mendNext((repairer.recogniser as Simulation).stateAt(this.entry));
  }

  /** Recovers at a loop or option, and tells whether to go on with it. */
  resumes(place: number, depth: number): boolean {
    const { input, tables } = this;
    return this.recover(place, depth) && isInSet(tables, tables.links[3 * place]!, input.token);
  }
}
