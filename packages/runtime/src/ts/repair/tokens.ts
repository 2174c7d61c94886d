// Guesses for a token that is missing, extra or wrong.
import {
  COST_OF_CONTENT,
  COST_OF_DELETION,
  COST_OF_GOING_BACK,
  COST_OF_INSERTION,
  COST_OF_COMMA,
  COST_OF_REPLACEMENT,
  COST_OF_SEPARATOR,
} from './costs.js';
import type { Scene } from './guess.js';
import { ROLE_LAYOUT, ROLE_COMMA, ROLE_LITERAL, ROLE_SEPARATOR } from './roles.js';
import type { Footprint } from './trail.js';

/** How many tokens before the error a token may be replaced, edited, or be a lost separator. */
const BACK_TO_REPLACE = 2;
const BACK_TO_EDIT = 6;
const BACK_TO_SEPARATE = 30;
/** How many tokens before the error show what the author tends to write. */
const BACK_TO_HABITS = 2000;
/** Taken off for a replacement that starts as the token does, as `==` for `=`. */
const FOR_LIKENESS = 4;

export function guessTokens({ text, tables, prints, floor, isFault, guesses }: Scene): void {
  const { roles, samples } = tables;
  const failure = prints.length - 1;
  const contentCost = (token: number): number =>
    roles[token]! & (ROLE_LITERAL | ROLE_LAYOUT) ? 0 : COST_OF_CONTENT;
  if (isFault) return;
  const habits = habitsAt(prints, roles.length);
  for (let at = failure; at >= Math.max(floor, failure - BACK_TO_SEPARATE); at--) {
    const back = failure - at;
    const found = prints[at]!.token;
    const add = (cost: number, deletes: boolean, token: number): void => {
      cost += back > 0 ? back + COST_OF_GOING_BACK : deletes ? 0 : -habits[token]!;
      guesses.push({ cost, at, deletes, token, rewrite: undefined });
    };
    if (found !== 0 && back <= BACK_TO_EDIT) add(COST_OF_DELETION + contentCost(found), true, 0);
    for (let token = 1; token < roles.length; token++) {
      const role = roles[token]!;
      if (role & ROLE_SEPARATOR) {
        add(role & ROLE_COMMA ? COST_OF_COMMA : COST_OF_SEPARATOR, false, token);
      } else if (back <= BACK_TO_EDIT) add(COST_OF_INSERTION + contentCost(token), false, token);
      if (found !== 0 && back <= BACK_TO_REPLACE && !((role | roles[found]!) & ROLE_LAYOUT)) {
        const first = text.charCodeAt(prints[at]!.start);
        const likeness =
          first > 0 && first < 128 && samples[token]!.charCodeAt(0) === first ? FOR_LIKENESS : 0;
        add(COST_OF_REPLACEMENT + contentCost(found) + contentCost(token) - likeness, true, token);
      }
    }
  }
}

/**
 * For each token, how well the text so far supports it just before the error: 1 if it has had one
 * of the same two neighbours, and 3 if both.
 */
function habitsAt(prints: readonly Footprint[], tokens: number): Uint8Array {
  const habits = new Uint8Array(tokens);
  const failure = prints.length - 1;
  for (let at = Math.max(1, failure - BACK_TO_HABITS); at < failure; at++) {
    const { token } = prints[at]!;
    const follows = prints[at - 1]!.token === prints[failure - 1]!.token;
    const precedes = prints[at + 1]!.token === prints[failure]!.token;
    habits[token] = Math.max(habits[token]!, follows && precedes ? 3 : Number(follows || precedes));
  }
  return habits;
}
