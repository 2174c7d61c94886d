import type { Node } from '../model/resolved.js';
import type { Analysis } from './facts.js';

/** The parts that the parser passes between the start of a node's rule and the node. */
export function partsBefore(analysis: Analysis, node: Node): Node[] {
  const { parent } = analysis.facts(node);
  if (!parent) return [];
  const outer = partsBefore(analysis, parent);
  if (parent.kind === 'list' && node === parent.separator) return [...outer, parent.body];
  if (parent.kind !== 'sequence') return outer;
  const index = parent.items.findIndex((item) => item === node);
  return [...outer, ...parent.items.slice(0, index)];
}
