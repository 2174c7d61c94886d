import { significantTokens } from '@ellkit/core/internal';
import { KEYWORDS } from './reserved.js';

/** What the run-time takes from the preprocessor and the C library. */
const FOREIGN = new Set(
  `define defined elif endif ifdef ifndef include pragma undef extern template typename
  malloc calloc realloc free memchr memcmp memcpy memmove memset strcat strlen offsetof qsort`.split(
    /\s+/,
  ),
);

/** Lower-case names, but not those of the generator, of Errors, of standard types or of NEON. */
const PLAIN_NAME = /^(?!yy|xx|v\w+_[nu]\w*\d$|\w+_t$)[a-z]/;

const PUBLIC = 'public_';

/**
 * The run-time is written with plain names for its variables, members and labels. In a parser it
 * follows the user's code, whose macros would capture them, so each gets the prefix `yy_`.
 * A member of the parser's interface is written `public_NAME`, and gets its own name.
 */
export function hideNames(text: string): string {
  let result = '';
  let from = 0;
  let directiveEnd = 0;
  for (const { kind, start, end } of significantTokens(text, 'c')) {
    if (kind !== 'word' || start < directiveEnd) continue;
    const word = text.slice(start, end);
    if (word === 'include' || word === 'pragma') directiveEnd = text.indexOf('\n', end);
    if (!PLAIN_NAME.test(word) || KEYWORDS.has(word) || FOREIGN.has(word)) continue;
    const isPublic = word.startsWith(PUBLIC);
    result += text.slice(from, start) + (isPublic ? '' : 'yy_');
    from = isPublic ? start + PUBLIC.length : start;
  }
  return result + text.slice(from);
}
