/** A grammar's tokens. */
export interface Tables {
  /** As the grammar has them. A token with a higher number is text that is no token. */
  names: readonly string[];
  /** The words that messages use in place of some names, by token. */
  aliases?: Readonly<Record<number, string>>;
  /** Set under `%characters`: the characters of the chosen tokens, as messages list them. */
  characters?: (isChosen: (token: number) => unknown) => string[];
  /** The text of each token when a repair inserts it. */
  samples: readonly string[];
}

/** Other tables name a set of tokens by its number. Set 0 is empty. */
export interface SetTables extends Tables {
  /** `words` words of 32 bits for each set. */
  sets: ArrayLike<number>;
  words: number;
}

export function isInSet({ sets, words }: SetTables, set: number, token: number): boolean {
  return (sets[set * words + (token >> 5)]! & (1 << token)) !== 0;
}

/** The end of every rule. */
export const RETURN_PLACE = 0;
/** The place after the start symbol. */
export const END_PLACE = 1;
/** A place that takes no token. */
export const DEAD_END = 2;

/** Takes the token that is the operand. */
export const TOKEN = -1;
/** Parses the rule that starts at the operand. */
export const CALL = -2;
/** Can go on at the operand, as well as at the next place. */
export const FORK = -3;
/** Takes any token of the set that is the operand. */
export const ANY = -4;
/** Takes the token that is the operand, or one of its soft keywords. */
export const SOFT = -5;
/** Goes on at the operand if a `%test` holds, and else at the next place. */
export const GATE = -6;

/** The grammar as a graph of places, which are the points in its rules. */
export interface GraphTables extends SetTables {
  /**
   * Three numbers a place: its kind, an operand and the next place. A kind from 0 on is a set: a
   * token in it goes on at the operand, and any other at the next place.
   */
  links: ArrayLike<number>;
  /** The set of each terminal that has soft keywords. */
  soft?: Readonly<Record<number, number>>;
}

/** Sets as `SetTables` has them, from the first and last tokens of their ranges. */
export function unpackSets(words: number, ranges: readonly (readonly number[])[]): Int32Array {
  const sets = new Int32Array(words * ranges.length);
  ranges.forEach((bounds, set) => {
    for (let at = 0; at < bounds.length; at += 2) {
      for (let token = bounds[at]!; token <= bounds[at + 1]!; token++) {
        sets[set * words + (token >> 5)]! |= 1 << token;
      }
    }
  });
  return sets;
}
