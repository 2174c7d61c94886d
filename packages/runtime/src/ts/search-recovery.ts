import { Recovery } from './recovery.js';
import { Repairer, type PhraseNamer } from './repairer.js';
import { simulationOf, type Simulation, type SimulationTables } from './simulation.js';
import { isInSet } from './tables.js';

export interface SearchTables extends SimulationTables {
  /** Only if a rule has a name for messages. */
  phrases?: (simulation: Simulation) => PhraseNamer;
}

/** A recovery that looks for the smallest repair, by simulation. */
export abstract class SearchingRecovery extends Recovery<SearchTables> {
  /** The tokens that can follow the whole input, for the rule that starts at `entry`. */
  expectedAtEnd(entry: number): string[] {
    return this.repairerAt(entry, 1).expectedAtEnd();
  }

  protected repairerAt(place: number, depth: number): Repairer {
    const simulation = simulationOf(this.tables);
    const state = simulation.stateAt(place, this.input.sites, depth);
    return new Repairer(this, simulation, state, this.tables.phrases?.(simulation));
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
    else this.repairerAt(place, depth).mendNext();
    return true;
  }

  recoverAhead(place: number, depth: number): boolean {
    if (this.log.stopped) return false;
    this.repairerAt(place, depth).mendNext();
    return true;
  }

  /** Recovers at a loop or option, and tells whether to go on with it. */
  resumes(place: number, depth: number): boolean {
    const { input, tables } = this;
    return this.recover(place, depth) && isInSet(tables, tables.links[3 * place]!, input.token);
  }
}
