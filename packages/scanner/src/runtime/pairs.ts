/**
 * Gives each pair of integers a number, the same every time. Pairs of such numbers make lists and
 * records that never change, and that one integer stands for. The pair (0, 0) has the number 0.
 */
export class Pairs {
  readonly firsts: number[] = [0];
  readonly seconds: number[] = [0];
  /** A hash table of the numbers, never more than half full. */
  private slots = new Int32Array(16);

  numberOf(first: number, second: number): number {
    if (first === 0 && second === 0) return 0;
    const slot = this.slotOf(first, second);
    return this.slots[slot] || this.add(slot, first, second);
  }

  /** As `numberOf`, but 0 for a pair that has no number yet. */
  find(first: number, second: number): number {
    return this.slots[this.slotOf(first, second)]!;
  }

  private slotOf(first: number, second: number): number {
    const { slots, firsts, seconds } = this;
    const hash = Math.imul(Math.imul(first, 0x85ebca6b) ^ second, 0x9e3779b1);
    for (let slot = hash ^ (hash >>> 15); ; slot++) {
      const number = slots[(slot &= slots.length - 1)]!;
      if (number === 0 || (firsts[number] === first && seconds[number] === second)) return slot;
    }
  }

  private add(slot: number, first: number, second: number): number {
    const { firsts, seconds } = this;
    const number = firsts.push(first) - 1;
    seconds.push(second);
    this.slots[slot] = number;
    if (2 * number >= this.slots.length) {
      this.slots = new Int32Array(2 * this.slots.length);
      for (let old = 1; old <= number; old++) {
        this.slots[this.slotOf(firsts[old]!, seconds[old]!)] = old;
      }
    }
    return number;
  }
}
