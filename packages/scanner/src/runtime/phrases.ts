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
