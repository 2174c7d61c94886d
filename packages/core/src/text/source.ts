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

const lineStartsBySource = new WeakMap<Source, number[]>();

function lineStarts(source: Source): number[] {
  let starts = lineStartsBySource.get(source);
  if (!starts) {
    starts = [source.text.startsWith('\uFEFF') ? 1 : 0];
    for (const { index, 0: lineEnd } of source.text.matchAll(/\r\n?|\n/g)) {
      starts.push(index + lineEnd.length);
    }
    lineStartsBySource.set(source, starts);
  }
  return starts;
}

/** The line that holds `offset`: its number, and its extent without the line end. */
export function lineAt(source: Source, offset: number): Span & { readonly line: number } {
  const starts = lineStarts(source);
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle]! <= offset) low = middle;
    else high = middle - 1;
  }
  const next = starts[low + 1];
  const end =
    next === undefined
      ? source.text.length
      : next - (source.text.startsWith('\r\n', next - 2) ? 2 : 1);
  return { source, start: starts[low]!, end, line: low + 1 };
}

export function positionAt(source: Source, offset: number): Position {
  const { line, start } = lineAt(source, offset);
  const before = source.text.slice(start, Math.max(start, offset));
  const astralCharacters = before.match(/[\uD800-\uDBFF][\uDC00-\uDFFF]/g)?.length ?? 0;
  return { line, column: before.length - astralCharacters + 1 };
}

export function joinSpans(first: Span, last: Span): Span {
  return { source: first.source, start: first.start, end: Math.max(first.start, last.end) };
}

export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}
