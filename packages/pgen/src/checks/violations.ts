import {
  children,
  findConflicts,
  unionOf,
  workList,
  type Analysis,
  type Conflict,
  type Node,
  type TokenSet,
} from '@ellkit/core';

/** Two alternatives that can start with the same symbols. */
export interface Overlap {
  readonly restriction: 1;
  readonly node: Node;
  readonly earlier: Node;
  readonly tokens: TokenSet;
}

/** A part that can be left out or go on, on symbols that can also follow it. */
export interface OpenEnd {
  readonly restriction: 2;
  readonly node: Node;
  readonly tokens: TokenSet;
}

export type Violation = Overlap | OpenEnd;

/** Core's conflicts, sorted into the two restrictions. Lazy, because pairs can be very many. */
export function* findViolations(analysis: Analysis): Generator<Violation> {
  const conflicts = findConflicts(analysis);
  const ends = openEnds(analysis, conflicts);
  for (const [node, all] of ends) {
    const tokens = all & ~explainedWithin(analysis, node, ends);
    if (tokens !== 0n) yield { restriction: 2, node, tokens };
  }
  for (const { kind, node } of conflicts) {
    if (kind !== 'alternative') continue;
    const { parent, first } = analysis.facts(node);
    for (const earlier of children(parent!)) {
      if (earlier === node) break;
      const tokens = first & analysis.facts(earlier).first;
      if (tokens !== 0n) yield { restriction: 1, node, earlier, tokens };
    }
  }
}

function openEnds(analysis: Analysis, conflicts: readonly Conflict[]): Map<Node, TokenSet> {
  const { facts, grammar, nodesOf } = analysis;
  const ends = new Map<Node, TokenSet>();
  const add = (node: Node, tokens: TokenSet): void => {
    if (tokens !== 0n) ends.set(node, (ends.get(node) ?? 0n) | tokens);
  };
  for (const { kind, node, tokens } of conflicts) {
    if (kind !== 'alternative') add(node, tokens);
    else {
      const choice = facts(node).parent!;
      const { nullable, first, follow } = facts(choice);
      if (nullable) add(choice, tokens & first & follow);
    }
  }
  // Stricter than LL(1): the parser takes the start of an element for a missing separator.
  for (const node of grammar.nonterminals.flatMap(nodesOf)) {
    if (node.kind === 'list') add(node, facts(node).first & facts(node).follow);
  }
  return ends;
}

/**
 * The symbols already blamed on an inner part that can make up the whole of `outer`.
 * In `[ A* ] A` the option and the repetition show one fault, which is reported at the latter.
 */
function explainedWithin(
  { facts }: Analysis,
  outer: Node,
  ends: ReadonlyMap<Node, TokenSet>,
): TokenSet {
  const wholeParts = (node: Node): readonly Node[] => {
    if (node.kind === 'call') return [node.nonterminal.body];
    if (node.kind === 'list') return [node.body];
    if (node.kind !== 'sequence') return children(node);
    const solid = node.items.filter((item) => !facts(item).nullable);
    return solid.length === 0 ? node.items : solid.length === 1 ? solid : [];
  };
  const inner = new Set<Node>();
  const visit = (node: Node): Node[] =>
    wholeParts(node).filter((part) => !inner.has(part) && inner.add(part));
  workList([outer], visit);
  // Only left recursion leads back to the part itself, and that has its own message.
  inner.delete(outer);
  return unionOf([...inner].map((node) => ends.get(node) ?? 0n));
}
