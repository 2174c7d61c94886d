// Flattens trees into the rows that the page shows. They can be of any depth, so no walk recurses.
import type { Terminal } from '@ellkit/core/internal';
import type { RuleNode, TreeLeaf } from '@ellkit/ell';
import type { TreeRow } from './results.js';

export type Terminals = ReadonlyMap<string, Terminal>;

type Own = Omit<TreeRow, 'depth' | 'parent'>;
type AstNode = { readonly type: string; readonly offset: number; readonly end: number };
type AstValue = AstNode | TreeLeaf | AstValue[];

const LONGEST_TEXT = 80;
const OWN_FIELDS = ['type', 'offset', 'end'];

function flatten<Item>(roots: Item[], open: (item: Item) => [Own, readonly Item[]]): TreeRow[] {
  const rows: TreeRow[] = [];
  const pending = roots.map((item) => ({ item, parent: -1 })).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { parent } = next;
    const [own, children] = open(next.item);
    for (const item of children.toReversed()) pending.push({ item, parent: rows.length });
    rows.push({ ...own, depth: (rows[parent]?.depth ?? -1) + 1, parent });
  }
  return rows;
}

/** The syntax tree, and after it the skipped text that has a name. */
export function treeRows(tree: RuleNode, trivia: TreeLeaf[], terminals: Terminals): TreeRow[] {
  const skipped =
    trivia.length > 0 ? [{ rule: '(trivia)', ...extentOf(trivia), children: trivia }] : [];
  return flatten<RuleNode | TreeLeaf>([tree, ...skipped], (node) =>
    'children' in node
      ? [{ kind: 'rule', name: node.rule, offset: node.offset, end: node.end }, node.children]
      : [leafRow(node, terminals), []],
  );
}

export function astRows(ast: unknown, terminals: Terminals): TreeRow[] {
  type Field = [name: string | undefined, value: AstValue];
  const roots: Field[] = ast === undefined ? [] : [[undefined, ast as AstValue]];
  return flatten(roots, ([field, value]): [Own, Field[]] => {
    if (Array.isArray(value)) {
      const items = value.filter((item) => item !== undefined);
      const own = { kind: 'list', field, name: `[${items.length}]`, ...extentOf(items) } as const;
      return [own, items.map((item) => [undefined, item])];
    }
    if (!('type' in value)) return [{ ...leafRow(value, terminals), field }, []];
    const fields = Object.entries<unknown>(value).filter(
      ([name, each]) => each !== undefined && !OWN_FIELDS.includes(name),
    );
    const { type, offset, end } = value;
    return [{ kind: 'rule', field, name: type, offset, end }, fields as Field[]];
  });
}

function extentOf(values: readonly AstValue[]): { offset: number; end: number } {
  const placed = values.filter((value): value is AstNode | TreeLeaf => !Array.isArray(value));
  return { offset: placed[0]?.offset ?? 0, end: placed.at(-1)?.end ?? 0 };
}

function leafRow({ token, text, inserted, offset, end }: TreeLeaf, terminals: Terminals): Own {
  const isPlain = inserted || text === token || text === terminals.get(token)?.spelling;
  const kind = inserted ? 'inserted' : 'token';
  return { kind, name: token, text: isPlain ? undefined : oneLine(text), offset, end };
}

function oneLine(text: string): string {
  const shown = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
  return shown.replaceAll('\n', '↵');
}
