import type { Lookahead } from '../patterns/regular.js';
import type { Rule } from '../rules/rule.js';
import type { Nfa } from './nfa.js';

/** A way through a pattern: twice the node that it has got to, plus 1 if it has passed a lazy part. */
export type Way = number;

/** Visiting a node costs about as much as filling this many entries of the table. */
const STEPS_PER_NODE = 4;

/** Follows ways as far as they go without reading. If `holds` is missing, they wait at lookaheads. */
export type Closure = (
  seeds: readonly Way[],
  atLineStart: boolean,
  holds?: (lookahead: Lookahead) => boolean,
) => Way[];

/**
 * The ways of a rule with a lazy part keep their order, and a match drops the later ones that have
 * passed such a part. That is ANTLR's rule. The ways of other rules are sorted, so equal sets are
 * equal lists.
 */
export function closureIn({ nodes, ordered }: Nfa, spend: (steps: number) => void): Closure {
  const lastVisit = new Int32Array(2 * nodes.length);
  let visit = 0;
  const ruleOf = (way: Way): Rule => nodes[way >> 1]!.rule;
  const compare = (a: Way, b: Way): number =>
    ruleOf(a) === ruleOf(b) && ordered.has(ruleOf(a)) ? 0 : a - b;

  return (seeds, atLineStart, holds) => {
    visit++;
    const pending = seeds.toReversed();
    const ways: Way[] = [];
    let matched: Rule | undefined;
    let steps = 0;
    for (let way = pending.pop(); way !== undefined; way = pending.pop()) {
      steps += STEPS_PER_NODE;
      const node = nodes[way >> 1]!;
      const lazy = way & 1;
      if (lastVisit[way] === visit || (lazy && matched === node.rule)) continue;
      lastVisit[way] = visit;
      if (node.kind === 'fork') {
        for (let at = node.targets.length - 1; at >= 0; at--) {
          pending.push(2 * node.targets[at]! + (node.lazy ? 1 : lazy));
        }
      } else if (node.kind === 'lineStart') {
        if (atLineStart) pending.push(2 * node.next + lazy);
      } else if (node.kind === 'ahead' && holds) {
        if (holds(node.lookahead)) pending.push(2 * node.next + lazy);
      } else if (node.kind !== 'match') ways.push(way);
      else if (matched !== node.rule || !ordered.has(matched)) {
        ways.push(way - lazy);
        matched = node.rule;
      }
    }
    spend(steps);
    return ordered.size > 0 ? ways.sort(compare) : Array.from(Int32Array.from(ways).sort());
  };
}
