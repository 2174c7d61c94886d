import { phraseEnd, type CharacterSets } from './phrases.js';

/** Where the comment whose inside starts at `at` ends, or 0. With `open`, it nests. */
export function commentEnd(
  text: string,
  at: number,
  close: CharacterSets,
  open?: CharacterSets,
): number {
  // A bracket starts with one character in either case, and ASCII's cases differ in one bit.
  const closeStart = close[0]![0]! | 32;
  const openStart = open ? open[0]![0]! | 32 : closeStart;
  for (let depth = 1; at < text.length;) {
    const c = text.charCodeAt(at) | 32;
    if (c !== closeStart && c !== openStart && c < 128) {
      at++;
      continue;
    }
    let end = phraseEnd(text, at, close);
    if (end) {
      if (--depth === 0) return end;
    } else if (open && (end = phraseEnd(text, at, open))) depth++;
    at = end || at + (text.codePointAt(at)! > 0xffff ? 2 : 1);
  }
  return 0;
}
