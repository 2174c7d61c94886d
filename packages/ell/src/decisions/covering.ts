import {
  BOTTOM,
  canSkip,
  DEAD,
  END_PLACE,
  RETURN_PLACE,
  uncovered,
  type Simulation,
} from '@ellkit/runtime';
import { allSteps, type Routine, type SyntaxGraph } from '../graph/steps.js';
import type { Table } from '../graph/table.js';

/** Where a caller goes on. The start symbol has no routine above it. */
interface Return {
  readonly place: number;
  readonly caller?: Routine;
}

/** Proves that a way which ends its rule loses no sentence to an earlier one: the dangling `else`. */
export class CallerProofs {
  private readonly simulation: Simulation;
  private readonly returns = new Map<Routine, Return[]>();

  constructor({ routines, starts }: SyntaxGraph, table: Table, simulation: Simulation) {
    this.simulation = simulation;
    for (const routine of routines) this.returns.set(routine, []);
    for (const start of starts) this.returns.get(start)!.push({ place: END_PLACE });
    for (const caller of routines) {
      for (const step of allSteps(caller.steps)) {
        if (step.kind !== 'call') continue;
        const place = simulation.nextOf(table.placeOf(step));
        this.returns.get(step.routine)!.push({ place, caller });
      }
    }
  }

  /**
   * Whether `stacks`, which have taken `token` within `routine`, cover whatever any chain of callers
   * can make of that token. All the callers up to the one that takes it must be able to do nothing.
   */
  covers(stacks: number, routine: Routine, token: number): boolean {
    const { simulation } = this;
    const ended = new Set([routine]);
    for (const callee of ended) {
      for (const { place, caller } of this.returns.get(callee)!) {
        simulation.spend(0);
        const outcome = simulation.derive(place, token);
        if (outcome === DEAD) continue;
        if (place !== RETURN_PLACE && !canSkip(simulation, place)) return false;
        const cover = simulation.append(stacks, simulation.push(place, BOTTOM));
        if (uncovered(simulation, outcome >> 1, cover) !== DEAD) return false;
        if (outcome & 1) ended.add(caller!);
      }
    }
    return true;
  }
}
