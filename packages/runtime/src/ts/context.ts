import type { RunningParser } from './recovery.js';
import { simulationOf, type SimulationTables } from './simulation.js';

/**
 * Lets a scanner ask whether a contextual token can come next. The place after the last token
 * settles that with one look-up, unless its rule can end there and the open calls must tell.
 */
export function answerScanner(parser: RunningParser, tables: SimulationTables): void {
  parser.admits = (token) =>
    simulationOf(tables).takerOf(token, parser.place, parser.sites, parser.depth) >= 0;
}
