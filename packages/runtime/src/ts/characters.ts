// For a grammar with `%characters`, whose terminals are classes that mean nothing to its users.
import { quoteStray } from './parse-error.js';
import { TreeBuilder, type RuleNode, type TreeLeaf } from './tree-builder.js';

/** Lists the characters of some tokens. `sets` has each token's ranges, as a start and an end. */
export function characterLister(
  sets: readonly (readonly number[])[],
): (isChosen: (token: number) => unknown) => string[] {
  const quoted = (code: number): string => quoteStray(String.fromCodePoint(code));
  return (isChosen) => {
    const ranges: [number, number][] = [];
    sets.forEach((set, token) => {
      if (!isChosen(token)) return;
      for (let at = 0; at < set.length; at += 2) ranges.push([set[at]!, set[at + 1]!]);
    });
    ranges.sort((a, b) => a[0] - b[0]);
    const names = isChosen(0) ? ['<EOF>'] : [];
    for (let at = 0; at < ranges.length; at++) {
      const first = ranges[at]![0];
      while (ranges[at + 1]?.[0] === ranges[at]![1]) at++;
      const last = ranges[at]![1] - 1;
      if (last > first + 1) names.push(`${quoted(first)}..${quoted(last)}`);
      else for (let code = first; code <= last; code++) names.push(quoted(code));
    }
    return names;
  };
}

/** Makes one leaf of the neighbouring characters of a rule. One that a repair made up stays apart. */
export class CharacterTreeBuilder extends TreeBuilder {
  override root(): RuleNode {
    const root = super.root();
    const pending = [root];
    for (let node; (node = pending.pop());) {
      const parts = node.children;
      let count = 0;
      let run: TreeLeaf | undefined;
      for (const part of parts) {
        if ('rule' in part) {
          pending.push(part);
          parts[count++] = part;
          run = undefined;
        } else if (run && !run.inserted && !part.inserted && run.end === part.offset) {
          run.text += part.text;
          run.end = part.end;
        } else parts[count++] = run = { ...part, token: 'characters' };
      }
      if (count < parts.length) node.children = parts.slice(0, count);
    }
    return root;
  }
}
