import type { Node } from '../model/resolved.js';
import type { Analysis, DraftAnalysis } from './facts.js';

/** Fills in `canBeEmpty`, which spreads outwards from each `%eof`. `nullable` must be known. */
export function deriveCanBeEmpty(nodes: readonly Node[], { facts, callsTo }: DraftAnalysis): void {
  for (const node of nodes) facts(node).canBeEmpty = facts(node).nullable;
  const pending: Node[] = nodes.filter(({ kind }) => kind === 'end');
  for (let node = pending.pop(); node; node = pending.pop()) {
    const own = facts(node);
    if (own.canBeEmpty) continue;
    own.canBeEmpty = true;
    const { parent, owner } = own;
    if (!parent) for (const call of callsTo(owner)) pending.push(call);
    else if (parent.kind === 'sequence') {
      if (parent.items.every((item) => facts(item).canBeEmpty)) pending.push(parent);
    } else if (parent.kind !== 'list' || node === parent.body) pending.push(parent);
  }
}

/** Whether the rule can end after `node` without taking a further token. */
export function restCanBeEmpty({ facts }: Analysis, node: Node): boolean {
  for (
    let inner = node, outer = facts(node).parent;
    outer;
    inner = outer, outer = facts(outer).parent
  ) {
    const rest =
      outer.kind === 'sequence'
        ? outer.items.slice(outer.items.findIndex((item) => item === inner) + 1)
        : outer.kind === 'list' && inner === outer.separator
          ? [outer.body]
          : [];
    if (!rest.every((part) => facts(part).canBeEmpty)) return false;
  }
  return true;
}
