import { Pairs } from './pairs.js';

/** Attempts that fail within this distance are not worth remembering. Longer ones are, this often. */
export const CHECKPOINT = 32;

/** Remembers from which places, in which situations, no match can be reached. */
export class Failures {
  private readonly known = new Pairs();
  /** The situations and places that the current attempt has passed, in turn. */
  private trail: number[] = [];

  startAttempt(): void {
    if (this.trail.length > 0) this.trail = [];
  }

  /** Whether going on from here is worth a try. */
  pass(situation: number, at: number): boolean {
    if (this.known.find(situation, at) !== 0) return false;
    this.trail.push(situation, at);
    return true;
  }

  /** Notes that the current attempt matched nothing beyond `end`. */
  failBeyond(end: number): void {
    const { trail } = this;
    for (let at = 0; at < trail.length; at += 2) {
      if (trail[at + 1]! > end) this.known.numberOf(trail[at]!, trail[at + 1]!);
    }
  }
}
