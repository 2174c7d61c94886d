import { addSegment, GenMapping, setSourceContent, toEncodedMap } from '@jridgewell/gen-mapping';
import { lineAt, type Source } from '../text/source.js';
import type { OutputLine } from './writer.js';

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
      paths.set(source, pathOf(source));
      setSourceContent(map, pathOf(source), source.text);
    }
    const { line, start } = lineAt(source, offset);
    const mark = (at: number, shift: number): void =>
      addSegment(map, index, at, paths.get(source)!, line - 1, Math.max(0, offset - start + shift));
    mark(0, 0);
    if (!copied) return;
    for (const word of text.slice(column).matchAll(/[\w$]+/g))
      mark(column + word.index, word.index);
  });
  return `${JSON.stringify({ x_generator: notice, ...toEncodedMap(map) })}\n`;
}
