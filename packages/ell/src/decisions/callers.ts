import type { TokenSet } from '@ellkit/core/internal';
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
import { effectOfStacks } from './stack-effect.js';

/** With more places to return to, the tokens after them are too many to settle anything. */
const MOST_RETURNS = 60;

/** Where a caller goes on. The start symbol has no routine above it. */
interface Return {
  readonly place: number;
  readonly caller?: Routine;
}

/** What holds for a way that ends its rule, whichever calls are open. */
export class CallerProofs {
  private readonly simulation: Simulation;
  private readonly table: Table;
  private readonly returns = new Map<Routine, Return[]>();

  constructor({ routines, starts }: SyntaxGraph, table: Table, simulation: Simulation) {
    this.simulation = simulation;
    this.table = table;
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
   * can make of that token, as for the dangling `else`. All the callers up to the one that takes it
   * must be able to do nothing.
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

  /** All that can come next once some caller of `routine` has taken `token`, if that is cheap to find. */
  tokensAfter(routine: Routine, token: number): TokenSet | undefined {
    // No token comes after the end of the input.
    if (token === 0) return undefined;
    const { simulation, table } = this;
    const ended = new Set([routine]);
    let tokens = 0n;
    let count = 0;
    for (const callee of ended) {
      for (const { place, caller } of this.returns.get(callee)!) {
        if (++count > MOST_RETURNS) return undefined;
        const outcome = simulation.derive(place, token);
        if (outcome === DEAD) continue;
        const { takes, passes } = effectOfStacks(simulation, table, outcome >> 1);
        tokens |= takes | (passes & caller!.follow);
        if (outcome & 1) ended.add(caller!);
      }
    }
    return tokens;
  }
}
