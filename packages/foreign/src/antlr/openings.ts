import {
  analyse,
  descendants,
  resolve,
  unionOf,
  type Analysis,
  type Grammar,
  type Item,
  type Node,
  type Span,
  type SymbolUse,
  type TokenSet,
} from '@ellkit/core/internal';

/** The tokens that parts of a grammar can start with. The grammar is analysed at the first question. */
export class Openings {
  private readonly grammar: Grammar;
  private known?: { readonly analysis: Analysis; readonly nodes: ReadonlyMap<Span, Node> };

  constructor(grammar: Grammar) {
    this.grammar = grammar;
  }

  overlap(a: readonly Item[], b: readonly Item[]): boolean {
    return (this.firstOf(a) & this.firstOf(b)) !== 0n;
  }

  private firstOf(items: readonly Item[]): TokenSet {
    if (!this.known) {
      const analysis = analyse(resolve(this.grammar).grammar);
      // A resolved part has the very span of the written one. Where parts share one, the outer counts.
      const parts = analysis.grammar.nonterminals.flatMap(({ body }) =>
        descendants<SymbolUse>(body),
      );
      this.known = { analysis, nodes: new Map(parts.reverse().map((node) => [node.span, node])) };
    }
    const { analysis, nodes } = this.known;
    const facts = items.map(({ span }) => analysis.facts(nodes.get(span)!));
    const needed = facts.findIndex(({ nullable }) => !nullable);
    return unionOf(facts.slice(0, needed < 0 ? undefined : needed + 1).map(({ first }) => first));
  }
}
