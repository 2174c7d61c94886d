import type { Cursor, Mark } from '../cursor.js';
import { Memo, UNKNOWN } from '../memo.js';
import type { RoleTables } from './roles.js';
import { CONFIRMATION } from './search.js';
import type { TokenReader } from './token-reader.js';
import { markBefore, type Footprint } from './trail.js';

/** One mistake that the author may have made, as the edit that undoes it. */
export interface Guess {
  /** The lower, the likelier. */
  readonly cost: number;
  /** The index in the trail of the token that it applies to. */
  readonly at: number;
  /** Whether that token is deleted. */
  readonly deletes: boolean;
  /** The token that is inserted there, or 0. */
  readonly token: number;
  /** Set where the text itself shows the mistake. */
  readonly rewrite: Rewrite | undefined;
}

/** Other text for that from the start of a token to `end`. */
export interface Rewrite {
  readonly end: number;
  readonly text: string;
  readonly message: string;
}

/** What is known at an error. */
export interface Scene {
  readonly reader: TokenReader;
  readonly text: string;
  readonly tables: RepairTables;
  /** The surveyed trail. Its last token is the one that has failed. */
  readonly prints: readonly Footprint[];
  /** The first index that may be edited. */
  readonly floor: number;
  /** Whether what has failed is text that is no token. */
  readonly isFault: boolean;
  readonly guesses: Guess[];
  /** Set once the best guess has been seen to leave no further error. */
  isSettled: boolean;
}

/** Adds the guesses of one kind. */
export type Guesser = (scene: Scene) => void;

export interface RepairTables extends RoleTables {
  /** The characters that open and close strings. */
  quotes: string;
  /** Only those that the grammar has a use for. */
  guessers: readonly Guesser[];
  /** A scanner of its own for another text. */
  scan(text: string): Cursor;
}

/** The first token of `text`, if it starts the text and could stand after `state`. */
export function firstTokenOf(
  { reader, tables }: Scene,
  text: string,
  state: number,
): Cursor | undefined {
  const cursor = tables.scan(text);
  cursor.admits = (token) => reader.recogniser.step(state, token, false) !== 0;
  cursor.next();
  const isToken = cursor.token > 0 && cursor.token < tables.names.length;
  return isToken && cursor.start === 0 ? cursor : undefined;
}

/** The token that all of `text` is, or 0. */
export function wholeTokenOf(scene: Scene, text: string, state: number): number {
  const found = firstTokenOf(scene, text, state);
  return found?.end === text.length ? found.token : 0;
}

/** The tokens that all the guesses at one error may take together. */
const MOST_TRIAL_TOKENS = 200_000;
/** A guess that gets this many tokens past the error has no better. */
const FURTHEST_AHEAD = 20_000;
/** Trials look for each other's tracks once in 2 to the power of this many characters. */
const TRACK_BITS = 6;

/**
 * The guess with which the parser gets furthest, and of those the cheapest. It must be confirmed by
 * the tokens after the error, unless the text itself shows the mistake.
 */
export function bestGuess(scene: Scene): Guess | undefined {
  const { reader, tables, prints, guesses } = scene;
  const { recogniser } = reader;
  const failure = prints[prints.length - 1]!;
  const tracks = new Memo();
  let best: Guess | undefined;
  let furthest = failure.start;
  let budget = MOST_TRIAL_TOKENS;
  for (const guess of guesses.sort((a, b) => a.cost - b.cost)) {
    const print = prints[guess.at]!;
    let state = guess.token ? recogniser.step(print.state, guess.token, true) : print.state;
    if (state === 0) continue;
    let mark = markAfter(reader, guess, print);
    /** How many more tokens after the error it takes to confirm the guess. */
    let doubt = guess.rewrite ? Number(mark.end <= failure.start) : CONFIRMATION;
    for (let isNew = true, taken = 0; isNew; taken++) {
      if (budget-- === 0) return best;
      // Only the first tokens of a trial are worth remembering for the others.
      const lexeme = taken < CONFIRMATION ? reader.after(mark, state) : reader.scanAt(mark, state);
      const isFault = lexeme.token >= tables.names.length;
      state = isFault ? 0 : recogniser.step(state, lexeme.token, false);
      if (state === 0) {
        if (lexeme.start <= furthest || (doubt > 0 && !isFault)) break;
        best = guess;
        furthest = lexeme.start;
        break;
      }
      scene.isSettled = lexeme.token === 0;
      if (scene.isSettled || doubt < -FURTHEST_AHEAD) return guess;
      if (lexeme.end > failure.start) doubt--;
      // A trial that meets the track of a cheaper one would end as that did.
      if (mark.end >> TRACK_BITS !== lexeme.end >> TRACK_BITS) {
        isNew = tracks.get(state, lexeme.end, lexeme.state) === UNKNOWN;
        tracks.set(state, lexeme.end, lexeme.state, 0);
      }
      mark = lexeme;
    }
  }
  return best;
}

/** Where scanning goes on after the edit of a guess. */
export function markAfter(reader: TokenReader, guess: Guess, print: Footprint): Mark {
  const { token, rewrite } = guess;
  const mark = markBefore(print);
  if (!guess.deletes) return reader.afterInsertion(mark, token);
  const found = reader.after(mark, print.state);
  // A fault that is only dropped leaves the scanner as it is after it.
  const isDropped = rewrite?.text === '';
  const { end, state } = isDropped ? found : reader.afterDeletion(mark, found);
  return {
    end: rewrite?.end ?? end,
    state: token ? reader.input.stateAfterReplacement(state, token) : state,
  };
}
