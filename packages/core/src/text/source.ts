/** A named text. Offsets into it are UTF-16 units. */
export interface Source {
  readonly name: string;
  readonly text: string;
}

export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** Both count from 1. A column counts code points, so a tab is one. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Ascending offsets, so that a position costs two searches however long its line is. */
interface Landmarks {
  readonly lineStarts: readonly number[];
  /** Where each character that takes two UTF-16 units ends. */
  readonly pairEnds: readonly number[];
}

const landmarksBySource = new WeakMap<Source, Landmarks>();

function landmarks(source: Source): Landmarks {
  let found = landmarksBySource.get(source);
  if (!found) {
    const { text } = source;
    found = {
      lineStarts: [text.startsWith('\uFEFF') ? 1 : 0].concat(matchEnds(/\r\n?|\n/g, text)),
      pairEnds: matchEnds(/[\uD800-\uDBFF][\uDC00-\uDFFF]/g, text),
    };
    landmarksBySource.set(source, found);
  }
  return found;
}

function matchEnds(pattern: RegExp, text: string): number[] {
  const ends: number[] = [];
  while (pattern.test(text)) ends.push(pattern.lastIndex);
  return ends;
}

function countUpTo(ascending: readonly number[], limit: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle]! <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The line that holds `offset`: its number, and its extent without the line end. */
export function lineAt(source: Source, offset: number): Span & { readonly line: number } {
  const starts = landmarks(source).lineStarts;
  const line = Math.max(1, countUpTo(starts, offset));
  const next = starts[line];
  const end =
    next === undefined
      ? source.text.length
      : next - (source.text.startsWith('\r\n', next - 2) ? 2 : 1);
  return { source, start: starts[line - 1]!, end, line };
}

export function positionAt(source: Source, offset: number): Position {
  const { line, start } = lineAt(source, offset);
  const { pairEnds } = landmarks(source);
  const pairs = countUpTo(pairEnds, offset) - countUpTo(pairEnds, start);
  return { line, column: Math.max(0, offset - start) - pairs + 1 };
}

export function joinSpans(first: Span, last: Span): Span {
  return { source: first.source, start: first.start, end: Math.max(first.start, last.end) };
}

export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** `text`, whose lines end in line feeds, with CR LF if the first line of `model` ends so. */
export function withLineEndsOf(model: string, text: string): string {
  return model[model.indexOf('\n') - 1] === '\r' ? text.replaceAll('\n', '\r\n') : text;
}
