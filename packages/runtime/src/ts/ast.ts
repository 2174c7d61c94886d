import type { Recovery } from './recovery.js';

/** The value of a terminal. */
export interface AstLeaf<Token extends string = string> {
  token: Token;
  text: string;
  offset: number;
  end: number;
  /** Only on a token that a repair made up. */
  inserted?: true;
}

export interface AnyAstNode {
  type: string;
  offset: number;
  end: number;
}

type Visit = (node: AnyAstNode, parent: AnyAstNode | undefined) => unknown;

/** Visits the nodes of a value in the order of the text. The stack is its own, as trees can be deep. */
export function walkAst(root: unknown, visitor: object): void {
  const pending: { node: AnyAstNode; parent: AnyAstNode | undefined; leave?: () => void }[] = [];
  const pushAll = (values: unknown[], parent: AnyAstNode | undefined): void => {
    const nodes: AnyAstNode[] = [];
    while (values.length > 0) {
      const value = values.pop();
      if (Array.isArray(value)) for (const item of value) values.push(item);
      else if (typeof value === 'object' && 'type' in value!) nodes.push(value as AnyAstNode);
    }
    // The fields of a type need not stand in the order of the text. The last node goes in first.
    nodes.sort((a, b) => b.offset - a.offset || b.end - a.end);
    for (const node of nodes) pending.push({ node, parent });
  };
  pushAll([root], undefined);
  for (let top = pending.pop(); top; top = pending.pop()) {
    const { node, parent, leave } = top;
    if (leave) {
      leave();
      continue;
    }
    const found = (visitor as Record<string, Visit | { enter?: Visit; leave?: Visit }>)[node.type];
    const visit = found === ({} as Record<string, unknown>)[node.type] ? undefined : found;
    const goesIn =
      typeof visit === 'function'
        ? visit.call(visitor, node, parent)
        : visit?.enter?.(node, parent);
    if (typeof visit === 'object')
      pending.push({ node, parent, leave: () => visit.leave?.(node, parent) });
    if (goesIn !== false) pushAll(Object.values(node), node);
  }
}

/**
 * A rule notes where it starts before it has checked its first token, which a repair may then
 * delete. The result gives the offset of the token that has taken the place of one.
 */
export function trackStarts(recovery: Recovery): (start: number) => number {
  const moved = new Map<number, number>();
  const recover = recovery.recover.bind(recovery);
  recovery.recover = (place, depth) => {
    const { start } = recovery.input;
    const hasChanged = recover(place, depth);
    if (recovery.input.start > start) moved.set(start, recovery.input.start);
    return hasChanged;
  };
  return (start) => {
    while (moved.size > 0 && moved.has(start)) start = moved.get(start)!;
    return start;
  };
}
