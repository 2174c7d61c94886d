import { lineAt, positionAt, type Source, type Span } from '../text/source.js';

/** A place in a file, with all that is needed to show it. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly offset: number;
  readonly end: number;
  /** The source line around the place, shortened if it is long. */
  readonly excerpt: { readonly before: string; readonly marked: string; readonly after: string };
}

/** A second place that bears on a diagnostic. */
export interface Note extends Location {
  readonly message: string;
}

/** Plain data: it survives `JSON.stringify` and `postMessage`. */
export interface Diagnostic extends Note {
  readonly severity: 'error' | 'warning';
  /** Names the kind of fault, as `undeclared-symbol` does. Unlike the message, it never changes. */
  readonly code?: string;
  /** For tools whose errors are numbered. */
  readonly number?: number;
  readonly notes: readonly Note[];
  /** An input that shows the fault. */
  readonly example?: string;
  readonly hint?: string;
}

export interface Details extends Partial<
  Pick<Diagnostic, 'number' | 'notes' | 'example' | 'hint'>
> {
  readonly code: string;
}

const EXCERPT_REACH = 80;

export function note(span: Span, message: string): Note {
  const { source, start, end } = span;
  const line = lineAt(source, start);
  const from = Math.max(line.start, start - EXCERPT_REACH);
  const markEnd = Math.max(start, Math.min(end, line.end, start + EXCERPT_REACH));
  const to = Math.min(line.end, markEnd + EXCERPT_REACH);
  const excerpt = {
    before: (from > line.start ? '…' : '') + source.text.slice(from, start),
    marked: source.text.slice(start, markEnd),
    after: source.text.slice(markEnd, to) + (to < line.end ? '…' : ''),
  };
  return { message, file: source.name, ...positionAt(source, start), offset: start, end, excerpt };
}

export function error(span: Span, message: string, details: Details): Diagnostic {
  return { severity: 'error', ...note(span, message), notes: [], ...details };
}

export function warning(span: Span, message: string, details: Details): Diagnostic {
  return { ...error(span, message, details), severity: 'warning' };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

/** File by file, in the order of `sources` or else of first mention, and in each by place. */
export function inSourceOrder(
  diagnostics: readonly Diagnostic[],
  sources: readonly Source[] = [],
): Diagnostic[] {
  const files = [
    ...new Set([...sources.map(({ name }) => name), ...diagnostics.map(({ file }) => file)]),
  ];
  const ranks = new Map(files.map((file, rank) => [file, rank]));
  return diagnostics.toSorted(
    (a, b) => ranks.get(a.file)! - ranks.get(b.file)! || a.offset - b.offset,
  );
}

/** Equal for the notes and diagnostics that start at one place of one file. */
export function placeKey({ file, offset }: Pick<Location, 'file' | 'offset'>): string {
  return `${offset}:${file}`;
}
