import type { Prospect, UnpackedTables } from './tables.js';

/** The tokens that can really come next, given the bar stack, in ascending order. */
export function tokensAhead<Group>(
  tables: UnpackedTables<Group>,
  bars: readonly number[],
  prospect: Prospect,
): number[] {
  const rows = new Set<number>();
  let prospects = new Set([prospect]);
  for (let level = bars.length - 1; prospects.size > 0; level--) {
    const beneath = new Set<Prospect>();
    for (const { takes, completes = [], exits = [] } of prospects) {
      rows.add(takes);
      // With no bar left, what is complete is Σ.
      if (level < 0) continue;
      for (const symbol of completes) prospects.add(tables.subgroup(bars[level]!, symbol));
      for (const symbol of exits) beneath.add(tables.subgroup(bars[level - 1]!, symbol));
    }
    prospects = beneath;
  }
  const tokens = new Set<number>();
  for (const row of rows) for (const token of tables.data.rows[row]!) tokens.add(token);
  return [...tokens].sort((a, b) => a - b);
}

/** Pop to the bar at `level`. Then take `symbol` for found, or without one, seek the goal anew. */
export interface Resumption {
  readonly level: number;
  readonly symbol?: number;
}

/**
 * For each token, the innermost bar below `ceiling` that can go on with it: after a goal, or after
 * the phrase that is open under that bar, or one that this phrase heads; or at the start of a goal.
 */
export function findResumptions<Group>(
  tables: UnpackedTables<Group>,
  bars: readonly number[],
  place: Prospect & { readonly atHead?: boolean },
  ceiling: number,
): Map<number, Resumption> {
  const { names, rows, bars: entries } = tables.data;
  const found = new Map<number, Resumption>();
  const beginning = new Map<number, Resumption>();
  const seen = new Set<number>();
  for (let level = Math.min(ceiling, bars.length) - 1; level >= 0; level--) {
    const bar = bars[level]!;
    const above = bars[level + 1];
    // A deep stack repeats itself, and a pair of bars that was seen has nothing to add.
    const pair = bar * (entries.length + 1) + (above ?? entries.length);
    if (seen.has(pair)) continue;
    seen.add(pair);
    const { goals, first } = entries[bar]!;
    const open = (above === undefined ? place : entries[above]!).builds ?? [];
    const symbols = new Set([...goals, ...open]);
    for (const symbol of symbols) {
      const { takes, builds = [] } = tables.subgroup(bar, symbol);
      for (const parent of builds) symbols.add(parent);
      for (const token of rows[takes]!) {
        // A token that also begins an inner goal most likely lacks only a separator before it.
        if (!found.has(token)) found.set(token, beginning.get(token) ?? { level, symbol });
      }
    }
    for (const token of rows[first]!) {
      if (!beginning.has(token)) beginning.set(token, { level });
      if (above === undefined && place.atHead && !found.has(token)) found.set(token, { level });
    }
  }
  // A keyword is a safe place to begin again. To skip it would leave its `end` without a partner.
  for (const [token, resumption] of beginning) {
    if (!found.has(token) && /^['"]\p{L}/u.test(names[token]!)) found.set(token, resumption);
  }
  return found;
}
