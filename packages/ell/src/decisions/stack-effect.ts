import { tokenSet, unionOf, type TokenSet } from '@ellkit/core/internal';
import { BOTTOM, type Simulation } from '@ellkit/runtime';
import type { Effect } from '../graph/steps.js';
import type { Table } from '../graph/table.js';

/** The effect of the place after the start symbol. */
const AT_END: Effect = { takes: tokenSet(0), passes: 0n };

/** What a set of stacks does with the next token. */
export function effectOfStacks(
  simulation: Simulation,
  table: Table,
  stacks: number,
  depth = 0,
): Effect {
  const takes: TokenSet[] = [];
  const passes: TokenSet[] = [];
  let cell = stacks;
  for (; cell > BOTTOM; cell = simulation.restOf(cell)) {
    simulation.spend(depth);
    const effect = table.rows[simulation.placeOf(cell)]!.step?.effect ?? AT_END;
    takes.push(effect.takes);
    if (effect.passes === 0n) continue;
    const below = effectOfStacks(simulation, table, simulation.belowOf(cell), depth + 1);
    takes.push(effect.passes & below.takes);
    passes.push(effect.passes & below.passes);
  }
  return { takes: unionOf(takes), passes: cell === BOTTOM ? -1n : unionOf(passes) };
}
