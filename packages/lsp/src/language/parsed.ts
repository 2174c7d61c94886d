import type { Source } from '@ellkit/core/internal';
import type { ParseError, RuleNode, TreeLeaf } from '@ellkit/ell';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Parser } from './live-grammar.js';

/** An open document with its tree, which is whole even if there are errors. */
export interface ParsedDocument {
  readonly document: TextDocument;
  readonly tree: RuleNode;
  readonly errors: readonly ParseError[];
  /** The skipped text that has a name, if the grammar gives any. */
  readonly trivia?: readonly TreeLeaf[];
  /** Only if the grammar has `%ast`. */
  readonly ast?: unknown;
}

/** A node, reaching from the first to the last of its leaves that have text in the document. */
export interface Extent {
  readonly node: RuleNode;
  readonly start: number;
  readonly end: number;
}

/** What the server's features ask of a tree. */
export interface Parsed extends Omit<ParsedDocument, 'document'> {
  readonly source: Source;
  readonly parser: Parser;
  /** Those that have text in the document, in order. */
  readonly leaves: readonly TreeLeaf[];
  /** The nodes that have such a leaf, each after all within it. */
  readonly extents: readonly Extent[];
}

export function parseSource(source: Source, parser: Parser): Parsed {
  const result = parser.parse(source.text);
  const leaves: TreeLeaf[] = [];
  const extents: Extent[] = [];
  // Loops in a parser build trees of any depth, so this walk keeps its own stack.
  const open = [{ node: result.tree, next: 0, firstLeaf: 0 }];
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const child = top.node.children[top.next++];
    if (!child) {
      open.pop();
      const first = leaves[top.firstLeaf];
      if (first) extents.push({ node: top.node, start: first.offset, end: leaves.at(-1)!.end });
    } else if ('rule' in child) open.push({ node: child, next: 0, firstLeaf: leaves.length });
    else if (!child.inserted && child.end > child.offset) leaves.push(child);
  }
  return { ...result, source, parser, leaves, extents };
}
