export const UNKNOWN = -1;

/** A map from three integers to one that is not negative, in one typed array. */
export class Memo {
  size = 0;
  /** Four numbers an entry: the key, and the value plus 1. */
  private entries = new Int32Array(256);

  get(a: number, b: number, c: number): number {
    return this.entries[this.slotOf(a, b, c) + 3]! - 1;
  }

  set(a: number, b: number, c: number, value: number): number {
    if (8 * this.size >= this.entries.length) this.grow();
    const { entries } = this;
    const slot = this.slotOf(a, b, c);
    if (entries[slot + 3] === 0) this.size++;
    entries[slot] = a;
    entries[slot + 1] = b;
    entries[slot + 2] = c;
    entries[slot + 3] = value + 1;
    return value;
  }

  private slotOf(a: number, b: number, c: number): number {
    const { entries } = this;
    const mask = entries.length - 1;
    const hash = Math.imul(a, 0x2c1b3c6d) + Math.imul(b, 0x297a2d39) + Math.imul(c, 0x1b873593);
    for (let slot = ((hash ^ (hash >>> 15)) << 2) & mask; ; slot = (slot + 4) & mask) {
      if (entries[slot + 3] === 0) return slot;
      if (entries[slot] === a && entries[slot + 1] === b && entries[slot + 2] === c) return slot;
    }
  }

  private grow(): void {
    const old = this.entries;
    this.entries = new Int32Array(2 * old.length);
    this.size = 0;
    for (let at = 0; at < old.length; at += 4) {
      if (old[at + 3] !== 0) this.set(old[at]!, old[at + 1]!, old[at + 2]!, old[at + 3]! - 1);
    }
  }
}
