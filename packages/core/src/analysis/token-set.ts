/**
 * A set of terminals, one bit for each index. Sets are immutable values: `a | b` is the union,
 * `a & b` the intersection, `a & ~b` the difference, `0n` the empty set, and `===` compares.
 */
export type TokenSet = bigint;

export const END_OF_INPUT: TokenSet = 1n;

const singletons: TokenSet[] = [];

export function tokenSet(index: number): TokenSet {
  return (singletons[index] ??= 1n << BigInt(index));
}

export function hasToken(set: TokenSet, index: number): boolean {
  return (set & tokenSet(index)) !== 0n;
}

export function unionOf(sets: readonly TokenSet[]): TokenSet {
  // Every `|` allocates, and most unions are of one set with empty ones.
  return sets.reduce((union, set) => (union === 0n ? set : set === 0n ? union : union | set), 0n);
}

/** The indexes in a set, ascending. */
export function tokensIn(set: TokenSet): number[] {
  // Five bits a digit. Most digits of a set over thousands of tokens are 0.
  const digits = set.toString(32);
  const indexes: number[] = [];
  for (let at = digits.length - 1, index = 0; at >= 0; at--, index += 5) {
    if (digits[at] === '0') continue;
    for (let bits = parseInt(digits[at]!, 32), bit = index; bits > 0; bits >>= 1, bit++)
      if (bits & 1) indexes.push(bit);
  }
  return indexes;
}
