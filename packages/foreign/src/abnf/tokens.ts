import type { Source } from '@ellkit/core/internal';
import { matchAt, type Token } from '../terms/reader.js';

/** The lines that an RFC has between two pages. They start at the left edge. */
const PAGE_BREAK =
  /^(?:[^\s;][^\r\n=;]{0,100} {2}\[Page \d+\]|RFC \d+ {2}[^\r\n=;]{0,100}\d{4})[ \t]*$/my;

/** The first that matches counts. Its group, if it has one, is the token's text. */
const KINDS: readonly (readonly [kind: string, pattern: RegExp])[] = [
  ['blank', /\s+/y],
  ['blank', PAGE_BREAK],
  ['comment', /;+([^\r\n]*)/y],
  ['name', /[A-Za-z][\w-]*/y],
  ['defines', /=\/?/y],
  ['count', /\d*\*\d*|\d+/y],
  ['string', /(?:%[si])?"[^"\r\n]*"/iy],
  ['value', /%[\w.-]*/y],
  ['prose', /<([^<>]*)>/y],
  ['unclosed', /["<][^\r\n]*/y],
  ['mark', /[^]/uy],
];

export function tokenize(source: Source): Token[] {
  const tokens: Token[] = [];
  for (let start = 0; start < source.text.length;) {
    for (const [kind, pattern] of KINDS) {
      const match = matchAt(pattern, source.text, start);
      if (!match) continue;
      const end = start + match[0].length;
      const opened = match[0].startsWith('<') ? 'prose' : 'string';
      const text = kind === 'unclosed' ? opened : (match[1] ?? match[0]);
      if (kind !== 'blank') tokens.push({ kind, text, span: { source, start, end } });
      start = end;
      break;
    }
  }
  return tokens;
}
