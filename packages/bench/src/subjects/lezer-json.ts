import { parser } from '@lezer/json';
import type { Subject } from '../harness/subject.js';

type Tree = ReturnType<typeof parser.parse>;

function countLeaves(tree: Tree): number {
  let leaves = 0;
  const cursor = tree.cursor();
  do if (!cursor.node.firstChild) leaves++;
  while (cursor.next());
  return leaves;
}

/** Lezer's own JSON grammar. In strict mode it throws at the first error. */
export function treeBuilder(): Subject<Tree> {
  const strict = parser.configure({ strict: true });
  return {
    run(text) {
      try {
        return strict.parse(text);
      } catch {
        return undefined;
      }
    },
    describe: countLeaves,
  };
}
