import type { Code } from '../model/expression.js';
import { significantTokens, type CodeToken } from '../notation/code/tokens.js';
import type { CodeLanguage } from '../notation/code/dialects.js';
import type { Span } from '../text/source.js';

/** A token of target code. Its offsets count in the code's `text`. */
export interface Word extends CodeToken {
  readonly text: string;
  /** The number of brackets around it. A bracket is not within its own pair. */
  readonly depth: number;
}

/** The tokens of a piece of code, without its comments. */
export function wordsOf({ text: code }: Code, language: CodeLanguage): Word[] {
  let depth = 0;
  return significantTokens(code, language).map((token) => {
    const text = code.slice(token.start, token.end);
    if (/^[)\]}]$/.test(text)) depth = Math.max(0, depth - 1);
    return { ...token, text, depth: /^[([{]$/.test(text) ? depth++ : depth };
  });
}

/** The words from `from` up to `to`, with nothing between them. An operator is several words. */
export function spelling(words: readonly Word[], from: number, to: number): string {
  return words
    .slice(Math.max(0, from), Math.max(0, to))
    .map(({ text }) => text)
    .join('');
}

/** Whether the word at `index` is selected from something else, by `.` or `->`. */
export function isMember(words: readonly Word[], index: number): boolean {
  return /(?:(?<!\.)\.|(?<!-)->)$/.test(spelling(words, index - 3, index));
}

/** Where a word stands in the grammar, which may have escapes and carriage returns that code lacks. */
export function spanOf({ text, span }: Code, { start, end }: Word): Span {
  const written = span.source.text;
  let at = span.start + start;
  if (text.length !== span.end - span.start) {
    at = span.start - 1;
    for (let index = 0; index <= start; index++) {
      at++;
      const isEscape = written[at] === '\\' && text[index] !== '\\';
      if (isEscape || written.startsWith('\r\n', at)) at++;
      else if (written.startsWith('\\\\', at) && text[index + 1] !== '\\') at++;
    }
  }
  return { source: span.source, start: at, end: at + end - start };
}

export function mentionsAny({ mentions }: Code, names: ReadonlySet<string>): boolean {
  return mentions.some(({ name }) => names.has(name));
}
