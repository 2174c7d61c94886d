import {
  children,
  components,
  error,
  type Analysis,
  type Diagnostic,
  type Node,
  type Nonterminal,
  type SymbolUse,
} from '@ellkit/core/internal';

const MOST_CALLS = 1_000_000;

/** Rules that can be empty can double their calls at each level, and still read no token. */
export function checkDerivations({ grammar, facts }: Analysis): Diagnostic[] {
  const shortestCalls = (node: Node): Nonterminal[] => {
    if (node.kind === 'call') return [node.nonterminal];
    if (node.kind === 'option' || (node.kind === 'repetition' && node.minimum === 0)) return [];
    if (node.kind === 'list') return shortestCalls(node.body);
    const parts =
      node.kind === 'choice'
        ? [facts(node).shortestAlternative ?? []].flat()
        : children<SymbolUse>(node);
    return parts.flatMap(shortestCalls);
  };
  const callees = grammar.nonterminals.map(({ body }) => shortestCalls(body));
  const counts = new Map<Nonterminal, number>();
  for (const rule of components(grammar.nonterminals, ({ index }) => callees[index]!).flat()) {
    const count = callees[rule.index]!.reduce((sum, callee) => sum + (counts.get(callee) ?? 0), 1);
    if (count > MOST_CALLS) {
      const message = `the shortest sentence of ${rule.name} takes more than ${MOST_CALLS} calls, the limit`;
      return [error(rule.span, message, { code: 'derivation-too-long' })];
    }
    counts.set(rule, count);
  }
  return [];
}
