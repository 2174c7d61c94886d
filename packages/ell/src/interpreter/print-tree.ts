// Loops in a parser build trees of any depth, so these walks keep their own stacks.
import type { RuleNode, TreeLeaf } from '@ellkit/runtime';

const DEEPEST_MARGIN = 40;

/** Past some depth a number stands for the indentation, or the output would grow quadratically. */
export function margin(depth: number): string {
  return depth <= DEEPEST_MARGIN ? '  '.repeat(depth) : `${'  '.repeat(DEEPEST_MARGIN)}[${depth}] `;
}

/** What `ell parse` prints: the value of `%ast` if the grammar has one, else the tree. */
export function resultLines(result: { tree: RuleNode; ast?: unknown }): Generator<string> {
  return 'ast' in result ? astLines(result.ast) : treeLines(result.tree);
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

/** A line for each node and leaf of an `%ast` value, under the field that holds it. */
export function* astLines(root: unknown): Generator<string> {
  const pending: [value: unknown, label: string, depth: number][] = [[root, '', 0]];
  for (let top = pending.pop(); top; top = pending.pop()) {
    const [value, label, depth] = top;
    const line = (text: string): string => `${margin(depth)}${label}${text}`.trimEnd() + '\n';
    if (Array.isArray(value)) {
      if (label !== '' || value.length === 0) yield line(value.length > 0 ? '' : '[]');
      for (const item of value.toReversed()) pending.push([item, '- ', depth + (label ? 1 : 0)]);
    } else if (value === undefined) yield line('undefined');
    else if (!Object.hasOwn(value!, 'type')) yield line(describeLeaf(value as TreeLeaf));
    else {
      yield line((value as { type: string }).type);
      const fields = Object.entries(value!).filter(
        ([name, field]) => !OWN_FIELDS.includes(name) && field !== undefined,
      );
      for (const [name, field] of fields.reverse())
        pending.push([field, `${name}: `, depth + (label === '- ' ? 2 : 1)]);
    }
  }
}

const OWN_FIELDS = ['type', 'offset', 'end'];

/** The pieces of what `JSON.stringify` would give. */
export function* jsonPieces(root: unknown): Generator<string> {
  const pending: ({ value: unknown } | string)[] = [{ value: root }];
  for (let top = pending.pop(); top !== undefined; top = pending.pop()) {
    const value = typeof top === 'string' ? undefined : top.value;
    if (typeof top === 'string') yield top;
    else if (
      typeof value !== 'object' ||
      !Object.values(value!).some((each) => typeof each === 'object')
    ) {
      yield JSON.stringify(value ?? null);
    } else {
      const isList = Array.isArray(value);
      const entries = Object.entries(value!).filter(([, each]) => isList || each !== undefined);
      pending.push(isList ? ']' : '}');
      for (let at = entries.length - 1; at >= 0; at--) {
        const [key, each] = entries[at]!;
        pending.push(
          { value: each },
          `${at > 0 ? ',' : isList ? '[' : '{'}${isList ? '' : `${JSON.stringify(key)}:`}`,
        );
      }
    }
  }
}
