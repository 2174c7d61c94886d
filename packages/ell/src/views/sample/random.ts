/** A small seeded generator (Mulberry32), so that a seed means the same on every machine. */
export class Random {
  private state = 0;

  constructor(seed: number) {
    // By its digits, so that seeds beyond 32 bits differ too.
    for (const digit of String(seed)) {
      this.state = Math.imul(this.state ^ digit.charCodeAt(0), 0x01000193);
    }
  }

  /** At least 0, and less than 1. */
  fraction(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  }

  below(bound: number): number {
    return Math.floor(this.fraction() * bound);
  }

  /** Nothing if there are no items. */
  pick<Item>(items: ArrayLike<Item>): Item | undefined {
    return items[this.below(items.length)];
  }
}
