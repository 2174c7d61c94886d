import type { Sequence } from '../model/expression.js';
import { hasFlag } from '../model/grammar.js';
import type { Call, Nonterminal, SymbolUse } from '../model/resolved.js';
import type { Analysis } from './facts.js';
import { leadingCalls } from './first-follow.js';
import { components } from './graph.js';
import { partsBefore } from './places.js';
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

/** Rules that reach each other without reading a token. */
export interface RecursiveGroup {
  /** In the order of the grammar. */
  readonly members: readonly Nonterminal[];
  /** The calls by which they do. */
  readonly calls: readonly Call[];
}

export interface LeftRecursion {
  /** All the rules that reach each other without reading a token. */
  readonly members: readonly Nonterminal[];
  /** A shortest chain of calls that ends in the rule where it starts. */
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

/** The directly left-recursive rules of a grammar that has `%leftrec` or `%lookahead`. */
export function findLoopRules(analysis: Analysis): Map<Nonterminal, LoopRule> {
  const loops = new Map<Nonterminal, LoopRule>();
  for (const rule of analysis.grammar.nonterminals) {
    const loop = loopRuleOf(analysis, rule);
    if (loop) loops.set(rule, loop);
  }
  return loops;
}

export function loopRuleOf(analysis: Analysis, rule: Nonterminal): LoopRule | undefined {
  const seeds: Sequence<SymbolUse>[] = [];
  const extensions: Extension[] = [];
  for (const alternative of rule.body.alternatives) {
    const left = selfCallAt('left', alternative, rule);
    if (!left) seeds.push(alternative);
    else {
      const { localFollow, endsRule } = analysis.facts(left);
      extensions.push({ alternative, left, first: localFollow, nullable: endsRule });
    }
  }
  const isLoop = extensions.length > 0 && hasFlag(analysis.grammar.written, 'leftrec');
  return isLoop ? { seeds, extensions } : undefined;
}

/**
 * The groups of mutually left-recursive rules. A group `isDirect` if it is one rule, whose every
 * recursive call opens an outermost alternative: `findLoopRules` then describes it fully.
 */
export function findRecursiveGroups(
  analysis: Analysis,
): (RecursiveGroup & { readonly isDirect: boolean })[] {
  const looped = loopedCalls(analysis);
  return groupsAmong(analysis, () => true).map((group) => ({
    ...group,
    isDirect: group.calls.every((call) => looped.has(call)),
  }));
}

/** The groups that remain if only some of the leading calls count. */
export function groupsAmong(analysis: Analysis, counts: (call: Call) => boolean): RecursiveGroup[] {
  const { nonterminals } = analysis.grammar;
  const edges = nonterminals.map(({ body }) =>
    leadingCalls(analysis, body, 'canBeEmpty').filter(counts),
  );
  return components(nonterminals, ({ index }) => edges[index]!.map((call) => call.nonterminal))
    .map((component) => {
      const inside = new Set(component);
      const members = component.toSorted((a, b) => a.index - b.index);
      const calls = members.flatMap(({ index }) => edges[index]!);
      return { members, calls: calls.filter((call) => inside.has(call.nonterminal)) };
    })
    .filter(({ calls }) => calls.length > 0);
}

/**
 * The left recursion that cannot be parsed. `%leftrec` allows the direct kind, and `%lookahead`
 * all that is not behind a part that can be empty.
 */
export function findLeftRecursion(analysis: Analysis): LeftRecursion[] {
  if (hasFlag(analysis.grammar.written, 'lookahead')) {
    return findRecursiveGroups(analysis).flatMap((group) => {
      const hidden = group.calls.find((call) =>
        partsBefore(analysis, call).some(({ kind }) => kind !== 'action'),
      );
      return hidden
        ? { members: group.members, cycle: shortestCycle(analysis, group, hidden) }
        : [];
    });
  }
  const looped = loopedCalls(analysis);
  return groupsAmong(analysis, (call) => !looped.has(call)).map((group) => ({
    members: group.members,
    cycle: shortestCycle(analysis, group),
  }));
}

function loopedCalls(analysis: Analysis): Set<Call> {
  const loops = [...findLoopRules(analysis).values()];
  return new Set(loops.flatMap(({ extensions }) => extensions.map(({ left }) => left)));
}

/** A shortest cycle that starts with `first`, or else in the group's first rule. */
export function shortestCycle(
  analysis: Analysis,
  { members, calls }: RecursiveGroup,
  first?: Call,
): Call[] {
  const ownerOf = (call: Call): Nonterminal => analysis.facts(call).owner;
  const origin = first ? ownerOf(first) : members[0]!;
  const edges = new Map(members.map((member): [Nonterminal, Call[]] => [member, []]));
  for (const call of calls) edges.get(ownerOf(call))!.push(call);
  if (first) edges.set(origin, [first]);
  const arrivals = new Map<Nonterminal, Call>();
  const queue = [origin];
  for (const rule of queue) {
    for (const call of edges.get(rule)!) {
      if (arrivals.has(call.nonterminal)) continue;
      arrivals.set(call.nonterminal, call);
      queue.push(call.nonterminal);
    }
  }
  const cycle: Call[] = [];
  for (let call = arrivals.get(origin); call;) {
    cycle.push(call);
    call = ownerOf(call) === origin ? undefined : arrivals.get(ownerOf(call));
  }
  return cycle.reverse();
}
