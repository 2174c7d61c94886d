import { stepOver, type SearchTables, type Stack } from './simulation.js';

/** A repair holds once the parser has taken this many tokens after its last edit. */
const CONFIRMATION = 12;
/** Repairs are compared over this many tokens. */
const HORIZON = 250;
const MOST_STATES = 5000;

export const DELETION = -1;

/** A chain of edits, from the last back to the first. */
export interface Repair {
  earlier: Repair | undefined;
  /** The token to insert, or `DELETION`. */
  token: number;
  /** How many real tokens after the error it applies. */
  at: number;
}

interface Trial {
  stack: Stack;
  at: number;
  repair: Repair | undefined;
  /** Decides among repairs that are otherwise equal. */
  harm: number;
}

/**
 * Finds the fewest edits that let the parser go on, breadth first, and among those the ones with
 * which it gets furthest. `tokenAt` gives the input from the faulty token on.
 */
export function searchRepair(
  tables: SearchTables,
  origin: Stack,
  tokenAt: (at: number) => number,
): Repair | undefined {
  /** For each state seen, how far it gets without an edit. */
  const reaches: Map<Stack, { end: number }>[] = [];
  let level: Trial[] = [{ stack: origin, at: 0, repair: undefined, harm: 0 }];
  let states = 0;

  /** Parses on, and keeps each new state on the way for the next level. */
  const reachOf = (trial: Trial): number => {
    const reach = { end: HORIZON };
    let stack: Stack | undefined = trial.stack;
    for (let { at } = trial; at < HORIZON; at++) {
      const seen = (reaches[at] ??= new Map()).get(stack);
      if (seen) return (reach.end = seen.end);
      reaches[at]!.set(stack, reach);
      // A further edit belongs where the parser stops, not in the sound text before that.
      level.push({ stack, at, repair: trial.repair, harm: trial.harm - 8 * (at - trial.at) });
      stack = stepOver(tables, stack, tokenAt(at));
      if (!stack) return (reach.end = at);
      if (tokenAt(at) === 0) break;
    }
    return HORIZON;
  };

  while (level.length > 0 && states < MOST_STATES) {
    const trials: Trial[] = [];
    for (const trial of level) {
      if (states + trials.length < MOST_STATES)
        trials.push(...editsOf(tables, trial, tokenAt(trial.at)));
    }
    level = [];
    let best: Repair | undefined;
    let furthest = 0;
    for (const trial of trials.sort((a, b) => a.harm - b.harm)) {
      const reach = reachOf(trial);
      if (reach >= trial.at + CONFIRMATION && reach > furthest)
        [best, furthest] = [trial.repair, reach];
      if (furthest === HORIZON) break;
    }
    if (best) return best;
    states += level.length;
  }
  return undefined;
}

/** All that one more edit makes of a trial. */
function editsOf(tables: SearchTables, { stack, at, repair, harm }: Trial, found: number): Trial[] {
  const trials: Trial[] = [];
  // To lose or invent a name or a number is worse than punctuation, and to lose worse than to add.
  const harmOf = (token: number): number => harm + (/^['"]/.test(tables.names[token]!) ? 0 : 2);
  // To insert and then delete is the same as to delete and then insert.
  if (found !== 0 && !(repair?.at === at && repair.token !== DELETION)) {
    trials.push({
      stack,
      at: at + 1,
      repair: { earlier: repair, token: DELETION, at },
      harm: harmOf(found) + 1,
    });
  }
  for (let token = 1; token < tables.names.length; token++) {
    const after = stepOver(tables, stack, token);
    if (after)
      trials.push({
        stack: after,
        at,
        repair: { earlier: repair, token, at },
        harm: harmOf(token),
      });
  }
  return trials;
}
