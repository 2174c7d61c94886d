/** Which spellings of a keyword count. With `ANY_CASE` the long s and the Kelvin sign do too. */
export const EXACT_CASE = 0;
export const ASCII_CASES = 1;
export const ANY_CASE = 2;

export function foldCase(c: number, cases: number): number {
  if (c < 128) return c >= 65 && c <= 90 && cases !== EXACT_CASE ? c + 32 : c;
  return cases !== ANY_CASE ? c : c === 0x17f ? 115 : c === 0x212a ? 107 : c;
}

export type KeywordEntry = readonly [word: string, value: number, cases: number];

/** Tells many keywords from the pattern that also matches them. */
export class Keywords {
  /** A hash table with open addressing. */
  readonly slots: (KeywordEntry | undefined)[];
  private readonly otherwise: number;
  private readonly longest: number = 0;

  constructor(otherwise: number, entries: readonly KeywordEntry[]) {
    this.otherwise = otherwise;
    this.slots = Array.from({ length: 4 << (32 - Math.clz32(entries.length)) });
    for (const entry of entries) {
      const [word] = entry;
      let slot = this.slotOf(word, 0, word.length);
      while (this.slots[slot]) slot = (slot + 1) & (this.slots.length - 1);
      this.slots[slot] = entry;
      this.longest = Math.max(this.longest, word.length);
    }
  }

  find(text: string, start: number, length: number): number {
    if (length > this.longest) return this.otherwise;
    const { slots } = this;
    for (let slot = this.slotOf(text, start, length); ; slot = (slot + 1) & (slots.length - 1)) {
      const entry = slots[slot];
      if (entry === undefined) return this.otherwise;
      const word = entry[0];
      if (word.length !== length) continue;
      let at = 0;
      while (at < length && foldCase(text.charCodeAt(start + at), entry[2]) === word.charCodeAt(at))
        at++;
      if (at === length) return entry[1];
    }
  }

  private slotOf(text: string, start: number, length: number): number {
    let hash = 0;
    for (let at = start; at < start + length; at++) {
      const c = text.charCodeAt(at);
      hash = (Math.imul(hash, 31) + (c < 128 ? c | 32 : foldCase(c, ANY_CASE))) | 0;
    }
    return (Math.imul(hash, 0x9e3779b1) >>> 12) & (this.slots.length - 1);
  }
}
