import type { Sequence } from '../model/expression.js';
import { hasFlag } from '../model/grammar.js';
import type { Call, Node, Nonterminal, SymbolUse } from '../model/resolved.js';
import type { Analysis } from './analyse.js';
import { leadingParts } from './first-follow.js';
import { components } from './graph.js';
import type { TokenSet } from './token-set.js';

/** An alternative that starts with its own nonterminal, and so extends what is already parsed. */
export interface Extension {
  readonly alternative: Sequence<SymbolUse>;
  readonly left: Call;
  /** FIRST of what comes after `left`. */
  readonly first: TokenSet;
  readonly nullable: boolean;
}

/** A rule that `%leftrec` turns into a loop: one seed, then any number of extensions. */
export interface LoopRule {
  readonly seeds: readonly Sequence<SymbolUse>[];
  readonly extensions: readonly Extension[];
}

export interface LeftRecursion {
  /** All the rules that reach each other without reading a token. */
  readonly members: readonly Nonterminal[];
  /** A shortest chain of calls from the first member back to it. */
  readonly cycle: readonly Call[];
}

/** The call of `nonterminal` that is the first or last item of `alternative`, actions aside. */
export function selfCallAt(
  side: 'left' | 'right',
  alternative: Sequence<SymbolUse>,
  nonterminal: Nonterminal,
): Call | undefined {
  const item = alternative.items
    .filter(({ kind }) => kind !== 'action')
    .at(side === 'left' ? 0 : -1);
  return item?.kind === 'call' && item.nonterminal === nonterminal ? item : undefined;
}

/** The directly left-recursive rules of a grammar that has `%leftrec`. */
export function findLoopRules(analysis: Analysis): Map<Nonterminal, LoopRule> {
  const loops = new Map<Nonterminal, LoopRule>();
  if (!hasFlag(analysis.grammar.written, 'leftrec')) return loops;
  for (const nonterminal of analysis.grammar.nonterminals) {
    const seeds: Sequence<SymbolUse>[] = [];
    const extensions: Extension[] = [];
    for (const alternative of nonterminal.body.alternatives) {
      const left = selfCallAt('left', alternative, nonterminal);
      if (!left) seeds.push(alternative);
      else {
        const { localFollow, endsRule } = analysis.facts(left);
        extensions.push({ alternative, left, first: localFollow, nullable: endsRule });
      }
    }
    if (extensions.length > 0) loops.set(nonterminal, { seeds, extensions });
  }
  return loops;
}

/** The calls that a node can make before it reads a token. */
export function leadingCalls(analysis: Analysis, node: Node): Call[] {
  if (node.kind === 'call') return [node];
  return leadingParts(node, analysis.facts).flatMap((part) => leadingCalls(analysis, part));
}

/** Left recursion of any kind, except the calls that `%leftrec` turns into loops. */
export function findLeftRecursion(analysis: Analysis): LeftRecursion[] {
  const { nonterminals } = analysis.grammar;
  const looped = new Set(
    [...findLoopRules(analysis).values()].flatMap((loop) =>
      loop.extensions.map(({ left }) => left),
    ),
  );
  const edges = nonterminals.map(({ body }) =>
    leadingCalls(analysis, body).filter((call) => !looped.has(call)),
  );
  return components(nonterminals, ({ index }) => edges[index]!.map((call) => call.nonterminal))
    .map((component) => component.toSorted((a, b) => a.index - b.index))
    .map((members) => ({ members, cycle: shortestCycle(analysis, members, edges) }))
    .filter(({ cycle }) => cycle.length > 0);
}

function shortestCycle(
  analysis: Analysis,
  members: readonly Nonterminal[],
  edges: readonly (readonly Call[])[],
): Call[] {
  const origin = members[0]!;
  const unvisited = new Set(members);
  const arrivals = new Map<Nonterminal, Call>();
  const queue = [origin];
  for (const { index } of queue) {
    for (const call of edges[index]!) {
      if (!unvisited.delete(call.nonterminal)) continue;
      arrivals.set(call.nonterminal, call);
      queue.push(call.nonterminal);
    }
  }
  const cycle: Call[] = [];
  for (let call = arrivals.get(origin); call;) {
    cycle.push(call);
    const { owner } = analysis.facts(call);
    call = owner === origin ? undefined : arrivals.get(owner);
  }
  return cycle.reverse();
}
