import type { Lexeme, Mark } from '../cursor.js';
import { Memo, UNKNOWN } from '../memo.js';
import { completionOf } from '../recogniser.js';
import { ROLE_LITERAL } from './roles.js';
import type { TokenReader } from './token-reader.js';

/** A repair holds once the parser has taken this many tokens after its last edit. */
export const CONFIRMATION = 12;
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

/** The parser and the scanner after some edits. */
interface Trial {
  state: number;
  mark: Mark;
  at: number;
  repair: Repair | undefined;
  /** Decides among repairs that are otherwise equal: the lower, the likelier. */
  penalty: number;
}

/**
 * Finds the fewest edits that let the parser go on from `state` and `mark`, breadth first, and
 * among those the ones with which it gets furthest.
 */
export function searchRepair(reader: TokenReader, state: number, mark: Mark): Repair | undefined {
  /** For each trial seen, an index into `reaches`: how far it gets without an edit. */
  const seen = new Memo();
  const reaches: number[] = [];
  let level: Trial[] = [{ state, mark, at: 0, repair: undefined, penalty: 0 }];
  let states = 0;

  /** Parses on, and keeps each new state on the way for the next level. */
  const reachOf = (trial: Trial): number => {
    const own = reaches.push(HORIZON) - 1;
    for (let { state, mark, at } = trial; at < HORIZON; at++) {
      const other = seen.get(state, mark.end, mark.state);
      if (other !== UNKNOWN) return (reaches[own] = reaches[other]!);
      seen.set(state, mark.end, mark.state, own);
      // A further edit belongs where the parser stops, not in the sound text before that.
      const penalty = trial.penalty - 8 * (at - trial.at);
      // The tokens of one insertion stay together, whatever the first ones make of the text.
      const isInserting = trial.repair?.at === at && trial.repair.token !== DELETION;
      if (!isInserting) mark = reader.pastFaults(mark, state);
      level.push({ state, mark, at, repair: trial.repair, penalty });
      const lexeme = reader.soundAfter(mark, state);
      state = reader.recogniser.step(state, lexeme.token, false);
      if (state === 0) return (reaches[own] = at);
      if (lexeme.token === 0) break;
      mark = lexeme;
    }
    return HORIZON;
  };

  while (level.length > 0 && states < MOST_STATES) {
    const trials: Trial[] = [];
    for (const trial of level) {
      if (states + trials.length >= MOST_STATES) break;
      trials.push(...editsOf(reader, trial, reader.soundAfter(trial.mark, trial.state)));
    }
    level = [];
    let best: Repair | undefined;
    let furthest = 0;
    for (const trial of trials.sort((a, b) => a.penalty - b.penalty)) {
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
function editsOf(reader: TokenReader, trial: Trial, found: Lexeme): Trial[] {
  const { state, mark, at, repair } = trial;
  const { roles } = reader.tables;
  const trials: Trial[] = [];
  // To lose or invent a name or a number is worse than punctuation, and to lose worse than to add.
  const penaltyOf = (token: number): number =>
    trial.penalty + (roles[token]! & ROLE_LITERAL ? 0 : 2);
  // To insert and then delete is the same as to delete and then insert.
  if (found.token !== 0 && !(repair?.at === at && repair.token !== DELETION)) {
    trials.push({
      state,
      mark: reader.afterDeletion(mark, found),
      at: at + 1,
      repair: { earlier: repair, token: DELETION, at },
      penalty: penaltyOf(found.token) + 1,
    });
  }
  for (let token = 1; token < roles.length; token++) {
    const after = reader.recogniser.step(state, token, true);
    if (after === 0) continue;
    trials.push({
      state: after,
      mark: reader.afterInsertion(mark, token),
      at,
      repair: { earlier: repair, token, at },
      penalty: penaltyOf(token),
    });
  }
  return trials;
}

/**
 * The repair for when the search finds none, after Röhrich (1980): skip to the first token that
 * fits somewhere on the shortest way to finish the text, and insert that way up to there.
 */
export function repairByCompletion(
  reader: TokenReader,
  state: number,
  mark: Mark,
): Repair | undefined {
  const { recogniser } = reader;
  const states = [state];
  const tokens: number[] = [];
  for (const token of completionOf(recogniser, state)) {
    const after = token > 0 && recogniser.step(states[tokens.length]!, token, true);
    // A resolved conflict can bar the shortest way.
    if (!after) break;
    tokens.push(token);
    states.push(after);
  }
  const useless = new Set<number>();
  let repair: Repair | undefined;
  for (let at = 0; ; at++) {
    mark = reader.pastFaults(mark, state);
    const found = reader.after(mark, state);
    const { token } = found;
    const count = useless.has(token)
      ? -1
      : states.findIndex((each) => recogniser.step(each, token, false) !== 0);
    for (const missing of count < 0 ? [] : tokens.slice(0, count)) {
      repair = { earlier: repair, token: missing, at };
    }
    if (count >= 0 || token === 0) return repair;
    useless.add(token);
    repair = { earlier: repair, token: DELETION, at };
    mark = reader.afterDeletion(mark, found);
  }
}
