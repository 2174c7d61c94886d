import type { TriviaPart } from './driver.js';

/** Skipped text that has a name. It has the shape of a leaf of the tree. */
export interface TriviaLeaf<Name extends string = string> {
  token: Name;
  text: string;
  offset: number;
  end: number;
}

/** Keeps named pieces in order. Where text is scanned more than once, the latest scan counts. */
export class Trivia implements TriviaPart {
  readonly leaves: TriviaLeaf[] = [];
  private readonly text: string;
  /** How many leaves `settle` has seen, and where the last of those ends. */
  private settled = 0;
  private settledEnd = 0;

  constructor(text: string) {
    this.text = text;
  }

  add(token: string, offset: number, end: number): void {
    if (end > offset) this.leaves.push({ token, text: this.text.slice(offset, end), offset, end });
  }

  /** Makes what was added since the last call all that there is between `from` and `to`. */
  settle(from: number, to: number): void {
    const { leaves } = this;
    if (this.settledEnd > from) this.replace(from, to);
    else if (leaves.length === this.settled) return;
    this.settled = leaves.length;
    this.settledEnd = leaves.length > 0 ? leaves[leaves.length - 1]!.end : 0;
  }

  private replace(from: number, to: number): void {
    const { leaves } = this;
    const fresh = leaves.splice(this.settled);
    let first = leaves.length;
    for (let low = 0; low < first;) {
      const middle = (low + first) >> 1;
      if (leaves[middle]!.end > from) first = middle;
      else low = middle + 1;
    }
    let last = first;
    while (last < leaves.length && leaves[last]!.offset < to) last++;
    const later = last - first === fresh.length ? [] : leaves.splice(first).slice(last - first);
    for (const leaf of fresh.concat(later)) leaves[first++] = leaf;
  }
}
