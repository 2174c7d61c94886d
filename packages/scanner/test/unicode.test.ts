import { expect, test } from 'vitest';
import { fromRanges } from '../src/patterns/char-set.js';
import { readPattern } from '../src/patterns/read-pattern.js';

// Every code point, in texts in which no two surrogates form a pair.
const PARTS = [
  [0, 0xdc00],
  [0xdc00, 0x10000],
  [0x10000, 0x110000],
].map(([first, end]) => {
  let text = '';
  for (let base = first; base < end; base += 0x400) {
    text += String.fromCodePoint(...Array.from({ length: 0x400 }, (_, offset) => base + offset));
  }
  return { first, text, width: first > 0xffff ? 2 : 1 };
});

const CLASSES = String.raw`. \s \W \p{L} \P{Lu} \p{Cn} \p{Co} \p{Cs} \p{NChar} \p{DI} \p{sc=Han}
  [^\P{Ll}] [^\P{ASCII}] [^a-z] [^\W] [j-t] ß ẞ İ ς ǅ ΐ ﬅ 𐐀 [\u0100-\u2200]`.split(/\s+/);

test.each(CLASSES)('%s has the members that it has in RegExp, with and without i', (body) => {
  for (const flags of ['', 'i']) {
    const runs = new RegExp(`${body}{1,4096}`, `gu${flags}`);
    const ranges = PARTS.flatMap(({ first, text, width }) =>
      Array.from(text.matchAll(runs), ({ index, 0: run }) => [
        first + index / width,
        first + (index + run.length) / width - 1,
      ]),
    );
    const { set } = readPattern({ body, flags }, new Map(), []);
    expect(set).toEqual(fromRanges(ranges));
  }
});
