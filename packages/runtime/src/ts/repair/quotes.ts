// Guesses for a string that is not closed.
import type { Lexeme } from '../cursor.js';
import { endOfLine, endOfWord, isInWord, isSpacing } from './characters.js';
import { COST_OF_QUOTE, COST_OF_REPLACEMENT } from './costs.js';
import { wholeTokenOf, type Scene } from './guess.js';
import { ROLE_CLOSER, ROLE_KEYWORD, ROLE_LITERAL, ROLE_SEPARATOR } from './roles.js';

/** How many tokens before the error the string may start. */
const BACK_TO_QUOTE = 60;
/** In a long line, a string is closed only this near to its start, or a tenth of that to the end. */
const LONGEST_GUESSED_STRING = 300;

export function guessQuotes(scene: Scene): void {
  const { text, tables, prints, floor } = scene;
  const failure = prints.length - 1;
  for (let at = Math.max(floor, failure - BACK_TO_QUOTE); at <= failure; at++) {
    const { start, end } = prints[at]!;
    // Letters may stand before the quote.
    const quoteAt = endOfWord(text, start);
    if (start === end || quoteAt > end || quoteAt === text.length) continue;
    if (!tables.quotes.includes(text[quoteAt]!)) continue;
    const lineEnd = endOfLine(text, quoteAt);
    let isOpen = false;
    for (let each = quoteAt; each < lineEnd; each++) {
      if (text[each] === text[quoteAt]) isOpen = !isOpen;
      else if (text[each] === '\\') each++;
    }
    // A string that has taken the next one's opening quote ends before that.
    const hasEnd = quoteAt < end && (at < failure || !scene.isFault);
    // But it may have ended at the first half of a doubled quote.
    const last = hasEnd && text[end] !== text[quoteAt] ? Math.min(lineEnd, end - 1) : lineEnd;
    if (isOpen || !hasEnd) guessClosings(scene, at, quoteAt, last, COST_OF_QUOTE);
    else if (lineEnd >= prints[failure]!.start)
      guessClosings(scene, at, quoteAt, last, COST_OF_REPLACEMENT);
  }
}

/** Tries a closing quote at each place up to `last`. Words seldom parse, so the first is the best. */
function guessClosings(
  scene: Scene,
  at: number,
  quoteAt: number,
  last: number,
  base: number,
): void {
  const { reader, text, prints, guesses } = scene;
  const { start, state, markState } = prints[at]!;
  // Letters before the quote may have passed as a name.
  const hasFailed = prints[prints.length - 1]!.start <= quoteAt;
  // A string that opens with three quotes closes with three.
  const triple = text[quoteAt]!.repeat(3);
  const quote = text.startsWith(triple, quoteAt) ? triple : text[quoteAt]!;
  for (let end = quoteAt + quote.length; end <= last; end++) {
    if (end > quoteAt + LONGEST_GUESSED_STRING && end < last - LONGEST_GUESSED_STRING / 10)
      continue;
    const code = text.charCodeAt(end);
    if (isInWord(code) || (isSpacing(code) && text.slice(end - 2, end).trim() === '')) continue;
    let closed = text.slice(start, end) + quote;
    let token = wholeTokenOf(scene, closed, state);
    if (token === 0 && text[end] === quote && text[end - 1] !== '\\' && hasFailed) {
      // It is closed, so something in it is wrong.
      token = wholeTokenOf(scene, (closed = text.slice(start, quoteAt) + quote + quote), state);
      const rewrite = { end: end + 1, text: closed, message: 'this string is not well formed' };
      if (token !== 0) guesses.push({ cost: base, at, deletes: true, token, rewrite });
      return;
    }
    if (token === 0) continue;
    const next = reader.after(
      { end, state: reader.input.stateAfterReplacement(markState, token) },
      state,
    );
    const cost = base + (looksLikeCode(scene, end, next) ? 0 : 4) + (end === quoteAt + 1 ? 2 : 0);
    const rewrite = { end, text: closed, message: 'this string is not closed' };
    guesses.push({ cost, at, deletes: true, token, rewrite });
  }
}

/** Whether the text from `end` on, with `next` as its first token, is unlike the rest of a string. */
function looksLikeCode({ text, tables }: Scene, end: number, next: Lexeme): boolean {
  const role = tables.roles[next.token] ?? 0;
  if (next.start === next.end || next.start >= endOfLine(text, end)) return true;
  if ((role & (ROLE_LITERAL | ROLE_KEYWORD)) !== ROLE_LITERAL) return false;
  const isSpaced = next.start > end && !(text[next.end]! > ' ');
  return isSpaced || (role & (ROLE_SEPARATOR | ROLE_CLOSER)) !== 0;
}
