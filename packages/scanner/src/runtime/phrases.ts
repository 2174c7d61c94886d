import { isAmong } from './sets.js';

/** For each character of a text, the set that it must be in. */
export type CharacterSets = readonly (readonly number[])[];

/** Where `phrase` ends if it stands at `at`, else 0. */
export function phraseEnd(text: string, at: number, phrase: CharacterSets): number {
  for (let index = 0; index < phrase.length; index++) {
    const c = at < text.length ? text.codePointAt(at)! : -1;
    if (!isAmong(phrase[index]!, c)) return 0;
    at += c > 0xffff ? 2 : 1;
  }
  return at;
}

/** Where `phrase` starts for the last time, or 0. */
export function lastPhraseStart(text: string, phrase: CharacterSets): number {
  // If one of its characters is fixed, the engine's search for that skips most of the text.
  const fixed = phrase.findIndex((set) => set.length === 2 && set[1] === set[0]! + 1);
  const sought = fixed < 0 ? '' : String.fromCodePoint(phrase[fixed]![0]!);
  for (let at = text.length; at > 0; at--) {
    if (fixed >= 0) at = Math.min(at, text.lastIndexOf(sought, at + 2 * fixed) - fixed);
    if (at > 0 && phraseEnd(text, at, phrase) > 0) return at;
  }
  return 0;
}
