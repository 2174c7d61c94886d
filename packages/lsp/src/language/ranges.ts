// Folding and selection ranges, from the tree.
import type { RuleNode } from '@ellkit/ell';
import {
  FoldingRangeKind,
  type FoldingRange,
  type SelectionRange,
} from 'vscode-languageserver/node';
import { linesOf, rangeOf } from '../workspace.js';
import type { Parsed } from './parsed.js';

/** The answer is nested, and an editor's reader of JSON has a limit. */
const MOST_SELECTIONS = 100;

/** An editor takes one fold for a line, so each line gets the smallest that starts on it. */
export function foldingRanges({ source, extents, trivia = [] }: Parsed): FoldingRange[] {
  const lines = linesOf(source);
  const folds = new Map<number, FoldingRange>();
  const add = (start: number, end: number, kind?: FoldingRangeKind): void => {
    const [startLine, endLine] = [lines.positionAt(start).line, lines.positionAt(end - 1).line];
    if (endLine > startLine && !folds.has(startLine))
      folds.set(startLine, { startLine, endLine, kind });
  };
  for (const { node, start, end } of extents) if (!isList(node)) add(start, end);
  for (const { text, offset, end } of trivia)
    if (text.trim() !== '') add(offset, end, FoldingRangeKind.Comment);
  return [...folds.values()].sort((a, b) => a.startLine - b.startLine);
}

/** A list has no first line of its own: folding it would hide its other items under the first. */
function isList({ children }: RuleNode): boolean {
  const rules = children.map((child) => ('rule' in child ? child.rule : undefined));
  return rules.every((rule) => rule !== undefined && rule === rules[0]);
}

/** The token at `offset`, within the nodes around it. */
export function selectionRange(parsed: Parsed, offset: number): SelectionRange {
  const { source, leaves, extents } = parsed;
  const leaf = leaves.findLast((each) => each.offset <= offset && offset <= each.end);
  const spans = [{ start: leaf?.offset ?? offset, end: leaf?.end ?? offset }];
  for (const { start, end } of extents) {
    const inner = spans.at(-1)!;
    const holds = start <= inner.start && inner.end <= end;
    if (holds && end - start > inner.end - inner.start) spans.push({ start, end });
  }
  return spans
    .slice(0, MOST_SELECTIONS)
    .reduceRight<SelectionRange | undefined>(
      (parent, span) => ({ range: rangeOf({ source, ...span }), parent }),
      undefined,
    )!;
}
