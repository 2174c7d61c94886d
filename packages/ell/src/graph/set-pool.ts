import type { TokenSet } from '@ellkit/core/internal';

/** Numbers token sets for a parser's table, each once. The empty set has the number 0. */
export class SetPool {
  readonly sets: TokenSet[] = [0n];
  // A Map hashes only the lowest digits of a bigint, in which large sets rarely differ.
  private readonly numbers = new Map([['0', 0]]);

  numberOf(set: TokenSet): number {
    const key = set.toString(32);
    if (!this.numbers.has(key)) this.numbers.set(key, this.sets.push(set) - 1);
    return this.numbers.get(key)!;
  }
}

/** A set as `count` words of `bits` bits, the lowest first. `bits` is 16 or 32. */
export function wordsOf(set: TokenSet, count: number, bits = 32): number[] {
  const width = bits / 4;
  const digits = set.toString(16).padStart(count * width, '0');
  return Array.from({ length: count }, (_, word) => {
    const end = digits.length - word * width;
    return parseInt(digits.slice(end - width, end), 16);
  });
}

/** The words of a set over `terminals` tokens and the one that stands for an unknown code. */
export function wordCount(terminals: number, bits = 32): number {
  return Math.ceil((terminals + 1) / bits);
}
