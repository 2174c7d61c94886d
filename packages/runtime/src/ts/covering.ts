import { UNKNOWN } from './memo.js';
import { NO_TOKEN, type Simulation } from './simulation.js';
import { BOTTOM, DEAD } from './stacks.js';

const OPEN = -5;
const UNCOVERED = -6;

/** Whether the rest of a rule can be left out, whatever follows. */
export function canSkip(simulation: Simulation, place: number): boolean {
  return (simulation.derive(place, NO_TOKEN) & 1) === 1;
}

/**
 * The stacks of `set` that `cover` does not make needless. A stack covers itself, and each stack
 * that lacks only places which can be skipped, since it can finish every text that those can.
 */
export function uncovered(simulation: Simulation, set: number, cover: number, depth = 0): number {
  if (set === DEAD || cover === DEAD) return set;
  if (set === cover) return DEAD;
  const known = simulation.memo.get(UNCOVERED, set, cover);
  if (known !== UNKNOWN) return known;
  const place = simulation.placeOf(set);
  let other = opened(simulation, cover, depth++);
  for (; simulation.placeOf(other) > place; other = simulation.restOf(other)) simulation.spend(0);
  if (set === BOTTOM) return other === BOTTOM ? DEAD : BOTTOM;
  simulation.spend(depth);
  const rival = simulation.placeOf(other) === place ? simulation.belowOf(other) : DEAD;
  const below = uncovered(simulation, simulation.belowOf(set), rival, depth);
  const rest = uncovered(simulation, simulation.restOf(set), cover, depth);
  return simulation.memo.set(UNCOVERED, set, cover, simulation.cell(place, below, rest));
}

/** The set, with what is left of each stack once places that can be skipped are taken off its top. */
function opened(simulation: Simulation, set: number, depth: number): number {
  const known = simulation.memo.get(OPEN, set, 0);
  if (known !== UNKNOWN) return known;
  let all = set;
  for (let cell = set; cell > BOTTOM; cell = simulation.restOf(cell)) {
    simulation.spend(depth);
    if (!canSkip(simulation, simulation.placeOf(cell))) continue;
    all = simulation.union(all, opened(simulation, simulation.belowOf(cell), depth + 1), depth);
  }
  return simulation.memo.set(OPEN, set, 0, all);
}
