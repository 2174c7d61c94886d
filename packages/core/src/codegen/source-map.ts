import { addSegment, GenMapping, setSourceContent, toEncodedMap } from '@jridgewell/gen-mapping';
import { lineAt, type Source } from '../text/source.js';
import type { OutputLine } from './writer.js';

/** How far ahead in the source a word of the output is sought. */
const LONGEST_GAP = 500;

/** A source map for `file`, as JSON. `pathOf` gives a source's path as seen from the map. */
export function sourceMap(
  lines: readonly OutputLine[],
  file: string,
  notice: string,
  pathOf: (source: Source) => string,
): string {
  const map = new GenMapping({ file });
  const paths = new Map<Source, string>();
  lines.forEach(({ text, origin }, index) => {
    // Without a segment of its own, a line would inherit the origin of the one before.
    if (!origin) return addSegment(map, index, 0);
    const { source, offset, column, copied } = origin;
    if (!paths.has(source)) {
      // Readers take the path for a URL.
      const path = pathOf(source).replace(/[%#?\\\p{Cc}]|^ | $/gu, encodeURIComponent);
      paths.set(source, path);
      setSourceContent(map, path, source.text);
    }
    const { line, start, end } = lineAt(source, offset);
    const mark = (at: number, shift: number): void =>
      addSegment(map, index, at, paths.get(source)!, line - 1, Math.max(0, offset - start + shift));
    mark(0, 0);
    if (!copied) return;
    // Stripped types and resolved escapes shift the words, so each is looked up in the source.
    const original = source.text.slice(offset, Math.min(end, offset + text.length + LONGEST_GAP));
    let from = 0;
    for (const { 0: word, index: at } of text.slice(column).matchAll(/[\w$]+/g)) {
      const gap = original.slice(from, from + LONGEST_GAP).indexOf(word);
      if (gap < 0) continue;
      mark(column + at, from + gap);
      from += gap + word.length;
    }
  });
  return `${JSON.stringify({ x_generator: notice, ...toEncodedMap(map) })}\n`;
}
