import { Pool } from '@ellkit/core/internal';
import type { CharSet } from '../patterns/char-set.js';
import {
  contains,
  isLazy,
  type Capture,
  type Lookahead,
  type RecursivePart,
  type Regular,
  type Repeat,
} from '../patterns/regular.js';
import type { Rule } from '../rules/rule.js';
import type { Match } from './subsets.js';

type NodeShape =
  | { readonly kind: 'read'; readonly set: number; readonly next: number }
  /** The targets are in the order in which JavaScript would try them. */
  | { readonly kind: 'fork'; readonly targets: number[]; readonly lazy?: boolean }
  | { readonly kind: 'match'; readonly match: Match }
  | { readonly kind: 'lineStart'; readonly next: number }
  | { readonly kind: 'ahead'; readonly lookahead: Lookahead; readonly next: number }
  | { readonly kind: 'call'; readonly part: RecursivePart; readonly next: number }
  | { readonly kind: 'return' }
  | { readonly kind: 'open' | 'close'; readonly capture: Capture; readonly next: number }
  | {
      readonly kind: 'reference';
      readonly capture: Capture;
      readonly anyCase: boolean;
      readonly next: number;
    };

export type NfaNode = NodeShape & { readonly rule: Rule };

/** Thompson's automaton. The nodes of each rule stand together, in the order of the rules. */
export interface Nfa {
  readonly nodes: readonly NfaNode[];
  readonly starts: readonly number[];
  /** The distinct sets that nodes read. */
  readonly sets: readonly CharSet[];
  /** Where the body of each recursive part starts. */
  readonly entries: ReadonlyMap<RecursivePart, number>;
  /** The rules with a lazy part, for which the order of ways matters. */
  readonly ordered: ReadonlySet<Rule>;
}

/** Whether a finite automaton can match the rule. */
export function isRegular(rule: Rule): boolean {
  if (rule.isOutsize) return false;
  if (contains(rule.body, ({ kind }) => kind === 'call' || kind === 'reference')) return false;
  if (!contains(rule.body, ({ kind }) => kind === 'ahead')) return true;
  // An automaton settles inner lookaheads by the next character, which leaves it no second test.
  const { nodes } = buildNfa([rule]);
  const inner = nodes.filter((node) => node.kind === 'ahead');
  const hasFinal = nodes.some((node) => node.kind === 'match' && node.match.lookahead);
  return inner.every(({ lookahead }) => lookahead.phrase.length === 1 && !hasFinal);
}

export function buildNfa(rules: readonly Rule[]): Nfa {
  const builder = new NfaBuilder();
  const starts = rules.map((rule) => builder.addRule(rule));
  const { nodes, sets, entries, ordered } = builder;
  return { nodes, starts, sets: sets.items, entries, ordered };
}

class NfaBuilder {
  readonly nodes: NfaNode[] = [];
  readonly sets = new Pool<CharSet>();
  readonly entries = new Map<RecursivePart, number>();
  readonly ordered = new Set<Rule>();
  private readonly setsByIdentity = new Map<CharSet, number>();
  private rule!: Rule;
  private called = new Set<RecursivePart>();

  addRule(rule: Rule): number {
    this.rule = rule;
    this.called = new Set();
    if (isLazy(rule.body)) this.ordered.add(rule);
    const end = this.add({ kind: 'match', match: { rule, action: rule.action } });
    const start = this.before(rule.body, end);
    for (const part of this.called) {
      this.entries.set(part, this.before(part.body, this.add({ kind: 'return' })));
    }
    return start;
  }

  private add(shape: NodeShape): number {
    return this.nodes.push(Object.assign(shape, { rule: this.rule })) - 1;
  }

  /** The node from which `part` leads to `next`. */
  private before(part: Regular, next: number): number {
    switch (part.kind) {
      case 'set':
        return this.add({ kind: 'read', set: this.numberOf(part.set), next });
      case 'sequence':
        return part.parts.reduceRight((rest, item) => this.before(item, rest), next);
      case 'choice':
        return this.add({
          kind: 'fork',
          targets: part.parts.map((item) => this.before(item, next)),
        });
      case 'repeat':
        return this.repeat(part, next);
      case 'lineStart':
        return this.add({ kind: 'lineStart', next });
      case 'ahead':
        return this.ahead(part.lookahead, next);
      case 'call':
        this.called.add(part.part);
        return this.add({ kind: 'call', part: part.part, next });
      case 'capture': {
        const close = this.add({ kind: 'close', capture: part, next });
        return this.add({ kind: 'open', capture: part, next: this.before(part.body, close) });
      }
      case 'reference':
        return this.add({ ...part, next });
    }
  }

  private repeat({ body, min, max, lazy }: Repeat, next: number): number {
    const ways = (again: number): number[] => (lazy ? [next, again] : [again, next]);
    let start = next;
    let required = min;
    if (max === Infinity) {
      const targets: number[] = [];
      const loop = this.add({ kind: 'fork', targets, lazy });
      const again = this.before(body, loop);
      targets.push(...ways(again));
      start = required-- > 0 ? again : loop;
    } else {
      for (let copy = min; copy < max; copy++) {
        start = this.add({ kind: 'fork', targets: ways(this.before(body, start)), lazy });
      }
    }
    while (required-- > 0) start = this.before(body, start);
    return start;
  }

  /** A final lookahead becomes a condition of the match, unless other ways depend on its answer. */
  private ahead(lookahead: Lookahead, next: number): number {
    const target = this.nodes[next]!;
    const isOrdered = this.ordered.has(this.rule);
    return target.kind === 'match' && !target.match.lookahead && !isOrdered
      ? this.add({ kind: 'match', match: { ...target.match, lookahead } })
      : this.add({ kind: 'ahead', lookahead, next });
  }

  private numberOf(set: CharSet): number {
    const { sets, setsByIdentity } = this;
    if (!setsByIdentity.has(set)) setsByIdentity.set(set, sets.numberOf(set));
    return setsByIdentity.get(set)!;
  }
}
