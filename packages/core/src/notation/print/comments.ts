import type { Commented } from '../../model/expression.js';
import { lineAt, type Span } from '../../text/source.js';

export interface Placed<Part> {
  readonly part: Part;
  /** The comments that go on lines of their own before it. */
  readonly above: readonly string[];
  /** The comments that go at the end of its line. */
  readonly beside: readonly string[];
}

export interface Placement<Part> {
  readonly parts: readonly Placed<Part>[];
  /** The comments that go on lines of their own after the last part. */
  readonly below: readonly string[];
}

/**
 * Decides where the comments of a list of parts are printed. The model gives a comment to the part
 * that it follows, but one that starts a line is a heading for what came next in the text, and
 * stays with that even if new parts have been put in between.
 */
export function placeComments<Part extends Commented & { readonly span?: Span }>(
  parts: readonly Part[],
  opening: readonly string[] = [],
): Placement<Part> {
  const waiting = [...opening];
  let waitingAt: Span | undefined;
  const placed = parts.map((part) => {
    const isEarlier =
      part.span?.source === waitingAt?.source &&
      part.span &&
      waitingAt &&
      part.span.start <= waitingAt.start;
    const above = [...(isEarlier ? [] : waiting.splice(0)), ...(part.heading ?? [])];
    const comments = part.comments ?? [];
    const heading = part.span && firstHeading(comments, part.span);
    if (!heading) return { part, above, beside: comments };
    for (const comment of comments.slice(heading.index)) waiting.push(comment);
    waitingAt = { ...part.span, start: heading.offset };
    return { part, above, beside: comments.slice(0, heading.index) };
  });
  return { parts: placed, below: waiting };
}

/** The first of the comments after `span` that starts a line in the source. */
function firstHeading(
  comments: readonly string[],
  { source, end }: Span,
): { index: number; offset: number } | undefined {
  let offset = end;
  for (const [index, comment] of comments.entries()) {
    // Only its first line is sought, because the source may have other line ends.
    offset = source.text.indexOf(comment.split('\n', 1)[0]!, offset);
    if (offset < 0) break;
    if (!/\S/.test(source.text.slice(lineAt(source, offset).start, offset)))
      return { index, offset };
    offset += comment.length;
  }
  return undefined;
}
