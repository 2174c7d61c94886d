/**
 * The strongly connected components of a graph, each after those that it reaches (Tarjan).
 * The stack is explicit, because a chain of rules can be longer than the call stack.
 */
export function components<Vertex>(
  vertices: readonly Vertex[],
  successors: (vertex: Vertex) => readonly Vertex[],
): Vertex[][] {
  const found: Vertex[][] = [];
  const lowest = new Map<Vertex, number>();
  const unfinished: Vertex[] = [];
  const path: { vertex: Vertex; height: number; edges: readonly Vertex[]; next: number }[] = [];
  const enter = (vertex: Vertex): void => {
    lowest.set(vertex, unfinished.length);
    path.push({ vertex, height: unfinished.length, edges: successors(vertex), next: 0 });
    unfinished.push(vertex);
  };
  for (const root of vertices) {
    if (!lowest.has(root)) enter(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const { vertex, height } = top;
      if (top.next < top.edges.length) {
        const successor = top.edges[top.next]!;
        if (!lowest.has(successor)) enter(successor);
        else {
          lowest.set(vertex, Math.min(lowest.get(vertex)!, lowest.get(successor)!));
          top.next++;
        }
        continue;
      }
      path.pop();
      if (lowest.get(vertex) !== height) continue;
      const component = unfinished.splice(height).reverse();
      for (const member of component) lowest.set(member, Infinity);
      found.push(component);
    }
  }
  return found;
}

/** Calls `update` on each item, and again on each item that a call returns, until none is left. */
export function workList<Item>(
  items: Iterable<Item>,
  update: (item: Item) => Iterable<Item>,
): void {
  const pending = new Set(items);
  for (const item of pending) {
    pending.delete(item);
    for (const affected of update(item)) pending.add(affected);
  }
}
