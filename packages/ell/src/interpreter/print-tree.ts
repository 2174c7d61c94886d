// Loops in a parser build trees of any depth, so these walks keep their own stacks.
import type { RuleNode, TreeLeaf } from '@ellkit/runtime';

const DEEPEST_MARGIN = 40;

/** Past some depth a number stands for the indentation, or the output would grow quadratically. */
export function margin(depth: number): string {
  return depth <= DEEPEST_MARGIN ? '  '.repeat(depth) : `${'  '.repeat(DEEPEST_MARGIN)}[${depth}] `;
}

export function* treeLines(root: RuleNode): Generator<string> {
  const pending: [RuleNode | TreeLeaf, number][] = [[root, 0]];
  for (let top = pending.pop(); top; top = pending.pop()) {
    const [node, depth] = top;
    yield `${margin(depth)}${'rule' in node ? node.rule : describeLeaf(node)}\n`;
    if ('rule' in node)
      for (const child of node.children.toReversed()) pending.push([child, depth + 1]);
  }
}

function describeLeaf({ token, text, inserted }: TreeLeaf): string {
  const shown = token.slice(1, -1) === text ? token : `${token} ${JSON.stringify(text)}`;
  return inserted ? `${shown} (inserted)` : shown;
}

/** The pieces of what `JSON.stringify` would give. */
export function* treeJson(root: RuleNode): Generator<string> {
  const pending: (RuleNode | TreeLeaf | string)[] = [root];
  for (let top = pending.pop(); top; top = pending.pop()) {
    if (typeof top === 'string') yield top;
    else if (!('rule' in top)) yield JSON.stringify(top);
    else {
      yield JSON.stringify({ ...top, children: [] }).slice(0, -2);
      pending.push(']}');
      top.children
        .toReversed()
        .forEach((child, index) => pending.push(...(index > 0 ? [','] : []), child));
    }
  }
}
