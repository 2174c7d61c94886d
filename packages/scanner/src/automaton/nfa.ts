import type { CharSet } from '../patterns/char-set.js';
import type { Lookahead, Regular } from '../patterns/regular.js';
import type { Rule } from '../rules.js';
import type { Outcome } from './automaton.js';

/** An outcome that still knows which rule it comes from. */
export interface Match extends Outcome {
  readonly rule: Rule;
}

export type NfaNode = { readonly rule: Rule } & (
  | { readonly kind: 'read'; readonly set: number; readonly next: number }
  | { readonly kind: 'fork'; readonly targets: number[] }
  | { readonly kind: 'match'; readonly match: Match }
);

/** Thompson's automaton. Its `match` nodes stand in order of priority. */
export interface Nfa {
  readonly nodes: readonly NfaNode[];
  readonly starts: readonly number[];
  /** The distinct sets that nodes read. */
  readonly sets: readonly CharSet[];
}

export function buildNfa(rules: readonly Rule[]): Nfa {
  const nodes: NfaNode[] = [];
  const add = (node: NfaNode): number => nodes.push(node) - 1;
  const sets: CharSet[] = [];
  const setsByText = new Map<string, number>();
  const setsByIdentity = new Map<CharSet, number>();
  const numberOf = (set: CharSet): number => {
    if (!setsByIdentity.has(set)) {
      const text = set.join();
      if (!setsByText.has(text)) setsByText.set(text, sets.push(set) - 1);
      setsByIdentity.set(set, setsByText.get(text)!);
    }
    return setsByIdentity.get(set)!;
  };

  /** The node from which `part` leads to `next`. */
  const before = (part: Regular, next: number, rule: Rule): number => {
    const fork = (targets: number[]): number => add({ kind: 'fork', targets, rule });
    switch (part.kind) {
      case 'set':
        return add({ kind: 'read', set: numberOf(part.set), next, rule });
      case 'sequence':
        return part.parts.reduceRight((rest, item) => before(item, rest, rule), next);
      case 'choice':
        return fork(part.parts.map((item) => before(item, next, rule)));
      case 'repeat': {
        let start = next;
        let required = part.min;
        if (part.max === Infinity) {
          const targets = [next];
          const loop = fork(targets);
          targets.push(before(part.body, loop, rule));
          start = required-- > 0 ? targets[1]! : loop;
        } else {
          for (let copy = part.min; copy < part.max; copy++) {
            start = fork([before(part.body, start, rule), next]);
          }
        }
        while (required-- > 0) start = before(part.body, start, rule);
        return start;
      }
    }
  };

  // Equal lookaheads become one object, so that later steps can compare them by identity.
  const lookaheads = new Map<string, Lookahead>();
  const shared = (lookahead: Lookahead): Lookahead => {
    const key = JSON.stringify(lookahead);
    if (!lookaheads.has(key)) lookaheads.set(key, lookahead);
    return lookaheads.get(key)!;
  };
  const starts = rules.flatMap((rule) =>
    rule.branches.map(({ body, lookahead }) => {
      const match = { rule, action: rule.action, lookahead: lookahead && shared(lookahead) };
      return before(body, add({ kind: 'match', match, rule }), rule);
    }),
  );
  return { nodes, starts, sets };
}
