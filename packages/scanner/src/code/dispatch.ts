// A loop with several entrances has no structured form. It gets one entrance, which dispatches.
import { components } from '@ellkit/core/internal';
import { append } from '../automaton/automaton.js';
import { gotosOf, type FlowNode, type Goto } from './statements.js';

function reachableFrom(entry: FlowNode): FlowNode[] {
  const reached = new Set([entry]);
  for (const node of reached) for (const jump of gotosOf(node)) reached.add(jump.node);
  return [...reached];
}

/** Sends all jumps to `targets` through a new node that switches on `state`. */
function dispatch(entry: FlowNode, targets: readonly FlowNode[]): void {
  const cases = targets.map((node, state) => ({
    values: [state],
    body: [{ kind: 'goto', node } satisfies Goto],
  }));
  const dispatcher: FlowNode = {
    label: `${targets[0]!.label}Group`,
    body: [{ kind: 'switch', subject: 'state', cases: cases.slice(0, -1) }, ...cases.at(-1)!.body],
  };
  const states = new Map(targets.map((node, state) => [node, state]));
  for (const jump of reachableFrom(entry).flatMap(gotosOf)) {
    if (!states.has(jump.node)) continue;
    jump.state = states.get(jump.node);
    jump.node = dispatcher;
  }
}

/** Leaves every loop of the graph with a single entrance. */
export function makeReducible(entry: FlowNode): void {
  const predecessors = new Map<FlowNode, FlowNode[]>();
  const regions = [reachableFrom(entry)];
  for (const node of regions[0]!) {
    for (const jump of gotosOf(node)) append(predecessors, jump.node, node);
  }
  for (const region of regions) {
    const inRegion = new Set(region);
    const within = (node: FlowNode): FlowNode[] =>
      gotosOf(node).flatMap((jump) => (inRegion.has(jump.node) ? [jump.node] : []));
    for (const loop of components(region, within)) {
      if (loop.length === 1) continue;
      const inLoop = new Set(loop);
      const entrances = loop.filter((node) => predecessors.get(node)!.some((p) => !inLoop.has(p)));
      if (entrances.length > 1) dispatch(entry, entrances);
      regions.push(loop.filter((node) => !entrances.includes(node)));
    }
  }
}

const TALLEST_TREE = 16;

/** Cuts the graph of `states` into low trees under one dispatcher, so that its code is shallow. */
export function makeShallow(entry: FlowNode, states: readonly FlowNode[]): void {
  const heights = new Map([[entry, 0]]);
  const roots = new Set<FlowNode>();
  for (const [from, height] of heights) {
    for (const { node } of gotosOf(from)) {
      if (heights.has(node) || height === TALLEST_TREE) roots.add(node);
      if (!heights.has(node)) heights.set(node, height === TALLEST_TREE ? 0 : height + 1);
    }
  }
  const targets = states.filter((node) => roots.has(node));
  if (targets.length > 0) dispatch(entry, targets);
}
