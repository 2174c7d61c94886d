import {
  children,
  components,
  findConflicts,
  unionOf,
  type Analysis,
  type Conflict,
  type Node,
  type TokenSet,
} from '@ellkit/core/internal';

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
  yield* innermost(analysis, openEnds(analysis, conflicts));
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
 * Takes from each part the symbols already blamed on an inner part that can make up all of it.
 * In `[ A* ] A` the option and the repetition show one fault, which is reported at the latter.
 */
function innermost({ facts }: Analysis, ends: ReadonlyMap<Node, TokenSet>): OpenEnd[] {
  const wholeParts = (node: Node): readonly Node[] => {
    if (node.kind === 'call') return [node.nonterminal.body];
    if (node.kind === 'list') return [node.body];
    if (node.kind !== 'sequence') return children(node);
    const solid = node.items.filter((item) => !facts(item).nullable);
    return solid.length === 0 ? node.items : solid.length === 1 ? solid : [];
  };
  const blamed = new Map<Node, TokenSet>();
  const innerFirst = components([...ends.keys()], wholeParts).flat();
  return innerFirst.flatMap((node) => {
    const within = unionOf(wholeParts(node).map((part) => blamed.get(part) ?? 0n));
    const tokens = (ends.get(node) ?? 0n) & ~within;
    blamed.set(node, within | tokens);
    return tokens === 0n ? [] : { restriction: 2, node, tokens };
  });
}
