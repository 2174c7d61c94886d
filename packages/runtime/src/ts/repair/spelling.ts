// Guesses for a keyword that is misspelt, or that stands for a name.
import { endOfWord, isInWord } from './characters.js';
import { COST_OF_KEYWORD_AS_NAME, COST_OF_KNOWN_WORD, COST_OF_SPELLING } from './costs.js';
import { wholeTokenOf, type Scene } from './guess.js';
import { ROLE_KEYWORD, ROLE_LITERAL } from './roles.js';

/**
 * Within this many tokens before the error, even a short word may be a misspelt keyword. Further
 * back it must have the keyword's own letters, as `If` and `fi` do.
 */
const BACK_TO_SHORT_WORDS = 3;

export function guessMisspellings(scene: Scene): void {
  const { roles, samples } = scene.tables;
  const keywords = roles.map((_, token) => token).filter((token) => roles[token]! & ROLE_KEYWORD);
  const marked = keywords.filter((token) => /[^\w\x80-\uffff]/.test(samples[token]!));
  const plain = keywords.filter((token) => !marked.includes(token));
  guessSlips(scene, plain, endOfWord);
  if (marked.length > 0) guessSlips(scene, marked, endOfMarkedWord);
}

/** Where a word such as `#include`, `end-if` or `set!` ends. */
function endOfMarkedWord(text: string, start: number): number {
  let end = start + Number('#@$%\\.:'.includes(text[start]!));
  if (!isInWord(text.charCodeAt(end))) return start;
  do end = endOfWord(text, end + 1);
  while (text[end] === '-' && isInWord(text.charCodeAt(end + 1)));
  return end + Number(text[end] === '!' || text[end] === '?');
}

function guessSlips(scene: Scene, keywords: readonly number[], endOf: typeof endOfWord): void {
  const { reader, text, tables, prints, floor, guesses } = scene;
  const { roles, samples, names } = tables;
  const failure = prints.length - 1;
  /** By word, the keywords that are one slip away. */
  const known = new Map<string, number[]>();
  for (let at = failure; at >= floor; at--) {
    const print = prints[at]!;
    const { start, state } = print;
    const isNear = at >= failure - BACK_TO_SHORT_WORDS;
    if (scene.isFault && !isNear) return;
    if (print.end === start || isInWord(text.charCodeAt(start - 1))) continue;
    const end = endOf(text, start);
    if (end < print.end || end - start < (isNear ? 1 : 2)) continue;
    if (end === print.end && (roles[print.token] ?? 0) & ROLE_LITERAL) continue;
    const word = text.slice(start, end);
    let near = known.get(word);
    if (!near) known.set(word, (near = keywords.filter((token) => isSlip(word, samples[token]!))));
    for (const token of near) {
      if (token === print.token && end === print.end) continue;
      if (!isNear && word.length < 3 && lettersOf(word) !== lettersOf(samples[token]!)) continue;
      if (reader.recogniser.step(state, token, true) === 0) continue;
      const message = `'${word}' is not known here; did you mean ${names[token]}?`;
      const rewrite = { end, text: samples[token]!, message };
      // A short word is near a keyword by chance, and a letter is lost more often than added.
      const doubt = 2 * Number(word.length < 4) + Number(rewrite.text.length < word.length);
      const cost =
        isNear && isInUse(scene, at, word) ? COST_OF_KNOWN_WORD : COST_OF_SPELLING + doubt;
      guesses.push({ cost, at, deletes: true, token, rewrite });
    }
  }
}

function lettersOf(word: string): string {
  return [...word.toLowerCase()].sort().join('');
}

/** Whether the word has already passed as a token, before `at`. */
function isInUse({ text, prints }: Scene, at: number, word: string): boolean {
  return prints.some(
    ({ start, end }, each) =>
      each < at && end - start === word.length && text.startsWith(word, start),
  );
}

/** Whether the words differ in case, or by one letter that is lost, added, changed or swapped. */
function isSlip(word: string, keyword: string): boolean {
  const longer = Math.max(word.length, keyword.length);
  if (longer - Math.min(word.length, keyword.length) > 1) return false;
  const startsAlike = (word.charCodeAt(0) | 32) === (keyword.charCodeAt(0) | 32);
  if (startsAlike && word.toLowerCase() === keyword.toLowerCase()) return true;
  let head = 0;
  while (word[head] === keyword[head]) head++;
  let tail = 0;
  while (
    head + tail < Math.min(word.length, keyword.length) &&
    word[word.length - 1 - tail] === keyword[keyword.length - 1 - tail]
  )
    tail++;
  const isSwap =
    word.length === keyword.length &&
    word[head] === keyword[head + 1] &&
    word[head + 1] === keyword[head];
  return longer - head - tail === 1 ? head + tail > 0 : longer - head - tail === 2 && isSwap;
}

export function guessKeywordsAsNames(scene: Scene): void {
  const { text, tables, prints, floor, isFault, guesses } = scene;
  const failure = prints.length - 1;
  for (let at = failure; !isFault && at >= Math.max(floor, failure - 1); at--) {
    const { token: keyword, start, end, state } = prints[at]!;
    if (!(tables.roles[keyword]! & ROLE_KEYWORD)) continue;
    const word = text.slice(start, end);
    for (const name of [`${word}_`, `${word}1`, word + text[end - 1]]) {
      const token = wholeTokenOf(scene, name, state);
      if (token === 0 || tables.roles[token]! & ROLE_LITERAL) continue;
      const rewrite = { end, text: name, message: `'${word}' is a keyword and cannot be a name` };
      guesses.push({ cost: COST_OF_KEYWORD_AS_NAME, at, deletes: true, token, rewrite });
      break;
    }
  }
}
