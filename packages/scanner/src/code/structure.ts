// Turns a reducible flow graph into nested blocks and loops by walking its dominator tree: a node
// that is jumped to once stands where the jump was, and any other after a block that jumps leave.
import { append } from '../automaton/automaton.js';
import { flatten, gotosOf, type FlowNode, type Statement } from './statements.js';

export function structure(entry: FlowNode): Statement[] {
  const order = reversePostorder(entry);
  const rank = new Map(order.map((node, index) => [node, index]));
  const isBackward = (from: FlowNode, to: FlowNode): boolean => rank.get(to)! <= rank.get(from)!;
  const heads = new Set<FlowNode>();
  const sources = new Map<FlowNode, FlowNode[]>();
  for (const from of order) {
    for (const { node } of gotosOf(from)) {
      if (isBackward(from, node)) heads.add(node);
      else append(sources, node, from);
    }
  }
  const isJoin = (node: FlowNode): boolean => sources.get(node)!.length > 1;

  const dominators = new Map<FlowNode, FlowNode>();
  const joinsUnder = new Map<FlowNode, FlowNode[]>();
  for (const node of order.slice(1)) {
    const dominator = sources.get(node)!.reduce((a, b) => {
      while (a !== b) {
        if (rank.get(a)! > rank.get(b)!) a = dominators.get(a)!;
        else b = dominators.get(b)!;
      }
      return a;
    });
    dominators.set(node, dominator);
    if (isJoin(node)) append(joinsUnder, dominator, node);
  }

  const resolve = (body: readonly Statement[], from: FlowNode): Statement[] =>
    body.flatMap((statement): Statement[] => {
      if (statement.kind === 'if') return [{ ...statement, body: resolve(statement.body, from) }];
      if (statement.kind === 'switch') {
        const cases = statement.cases.map((each) => ({ ...each, body: resolve(each.body, from) }));
        return [{ ...statement, cases }];
      }
      if (statement.kind !== 'goto') return [statement];
      const { node, state: value } = statement;
      const code: Statement[] =
        value === undefined ? [] : [{ kind: 'assign', variable: 'state', value }];
      if (isBackward(from, node)) return [...code, { kind: 'continue', label: loopLabel(node) }];
      return code.concat(isJoin(node) ? [{ kind: 'break', label: node.label }] : treeOf(node));
    });
  const treeOf = (node: FlowNode): Statement[] => {
    let code = resolve(node.body, node);
    for (const join of joinsUnder.get(node) ?? []) {
      code = [...block(join.label, code), ...treeOf(join)];
    }
    return heads.has(node) ? [loop(loopLabel(node), code)] : code;
  };
  return treeOf(entry);
}

export function loop(label: string, body: readonly Statement[]): Statement {
  return { kind: 'loop', label, body: withoutFinalJump(body, label) };
}

function loopLabel(head: FlowNode): string {
  return `${head.label}Loop`;
}

/** A block with as little in it as possible, or no block if conditions can do its work. */
function block(label: string, statements: readonly Statement[]): Statement[] {
  const body = withoutFinalJump(statements, label);
  const first = body.findIndex((statement) => flatten([statement]).some(isJumpTo(label)));
  if (first < 0) return body;
  return [...body.slice(0, first), { kind: 'block', label, body: body.slice(first) }];
}

function isJumpTo(label: string): (statement: Statement) => boolean {
  return (statement) =>
    (statement.kind === 'break' || statement.kind === 'continue') && statement.label === label;
}

/** Drops the jumps to `label` that only go where running off the end of `body` goes. */
function withoutFinalJump(body: readonly Statement[], label: string): Statement[] {
  const last = body.at(-1);
  if (!last) return [];
  const before = body.slice(0, -1);
  if (isJumpTo(label)(last)) return withoutFinalJump(before, label);
  if (last.kind === 'if' || last.kind === 'block') {
    const inner = withoutFinalJump(last.body, label);
    return inner.length > 0 ? [...before, { ...last, body: inner }] : [...body];
  }
  return [...body];
}

function reversePostorder(entry: FlowNode): FlowNode[] {
  const finished: FlowNode[] = [];
  const seen = new Set([entry]);
  const path = [{ node: entry, jumps: gotosOf(entry) }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const node = top.jumps.shift()?.node;
    if (!node) finished.push(path.pop()!.node);
    else if (!seen.has(node)) {
      seen.add(node);
      path.push({ node, jumps: gotosOf(node) });
    }
  }
  return finished.reverse();
}
