/** A grammar's data for recovery. A place is a point in a rule; sets are given by number. */
export interface Tables {
  names: readonly string[];
  /** The text of each token when a repair inserts it. */
  samples: readonly string[];
  /** All token sets, `words` words of 32 bits each. Set 0 is empty. */
  sets: ArrayLike<number>;
  words: number;
  /** For each place, the set at which skipping stops. */
  restart: readonly number[];
}

/** The place after the start symbol. */
export const END_PLACE = 1;

export function isInSet({ sets, words }: Tables, set: number, token: number): boolean {
  return (sets[set * words + (token >> 5)]! & (1 << token)) !== 0;
}
