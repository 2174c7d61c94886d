import type { Node, Nonterminal } from '../model/resolved.js';
import { children } from '../model/walk.js';
import type { Analysis, Drafts } from './facts.js';
import { MinHeap } from './min-heap.js';

/**
 * Fills in `shortest`, `nullable` and `shortestAlternative`. Like Dijkstra's algorithm it settles
 * each node once, shortest first (Knuth, 1977), so recursion needs no further rounds.
 */
export function deriveShortest(
  nodes: readonly Node[],
  facts: Drafts,
  callsTo: Analysis['callsTo'],
): void {
  const unsettledItems = new Map<Node, number>();
  const settled: Node[] = [];
  const candidates = new MinHeap<Node>();
  const settle = (node: Node, length: number): void => {
    const own = facts(node);
    // Lengths can double with each rule, and must not overflow to Infinity.
    own.shortest = Math.min(length, Number.MAX_SAFE_INTEGER);
    own.nullable = length === 0;
    settled.push(node);
  };
  const passOn = (node: Node): void => {
    const { parent, owner, shortest } = facts(node);
    if (!parent) for (const call of callsTo(owner)) settle(call, shortest);
    else if (parent.kind === 'choice') candidates.push(shortest, node);
    else if (parent.kind === 'sequence') {
      const unsettled = (unsettledItems.get(parent) ?? parent.items.length) - 1;
      unsettledItems.set(parent, unsettled);
      if (unsettled === 0) settle(parent, totalLength(parent.items, facts));
    } else if (!canBeLeftOut(parent) && node === children(parent)[0]) settle(parent, shortest);
  };

  for (const node of nodes) {
    if (node.kind === 'terminal' || node.kind === 'end') settle(node, 1);
    else if (node.kind === 'any' && facts(node).first !== 0n) settle(node, 1);
    else if (canBeLeftOut(node)) settle(node, 0);
  }
  for (;;) {
    while (settled.length > 0) passOn(settled.pop()!);
    const alternative = candidates.pop();
    if (!alternative) return;
    const { parent: choice, shortest } = facts(alternative);
    if (facts(choice!).shortestAlternative) continue;
    facts(choice!).shortestAlternative = alternative;
    settle(choice!, shortest);
  }
}

/**
 * Lets the first among equally short alternatives win. Not for a left-recursive rule: there the
 * first could lead back to its own choice.
 */
export function preferFirstAlternatives(
  rule: Nonterminal,
  { facts, nodesOf }: { facts: Drafts; nodesOf: Analysis['nodesOf'] },
): void {
  for (const node of nodesOf(rule)) {
    const own = facts(node);
    if (node.kind !== 'choice' || own.shortest === Infinity) continue;
    own.shortestAlternative = node.alternatives.find(
      (alternative) => facts(alternative).shortest === own.shortest,
    );
  }
}

export function totalLength(nodes: readonly Node[], facts: Analysis['facts']): number {
  return nodes.reduce((sum, node) => sum + facts(node).shortest, 0);
}

function canBeLeftOut(node: Node): boolean {
  if (node.kind === 'sequence') return node.items.length === 0;
  if (node.kind === 'repetition') return node.minimum === 0;
  return node.kind === 'option' || node.kind === 'action';
}
