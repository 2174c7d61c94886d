import { error, type Diagnostic } from '@ellkit/core';
import { groupBy } from '../collections.js';
import type { Bnf } from '../grammar/productions.js';
import { GroupMaker } from './groups.js';
import { addLookahead } from './lookahead.js';
import { popsBar, type Bar, type Fpl, type Group, type Statement } from './model.js';
import { describePreclusions } from './preclusions.js';

// Combined groups can multiply, and so can the pairs of a statement and a bar that it runs under.
const MOST_GROUPS = 50_000;
const MOST_CONTEXTS = 3_000_000;

/** Turns BNF into Floyd productions, or says why they cannot be made deterministic. */
export function construct(bnf: Bnf): { fpl?: Fpl; diagnostics: Diagnostic[] } {
  const maker = new GroupMaker();
  const roots = bnf.roots.map((symbol) => maker.root(symbol));
  if (!explore(maker, roots)) {
    const message = `the grammar is too large: the limit is ${MOST_GROUPS} groups, and ${MOST_CONTEXTS} pairs of a statement and a bar`;
    return { diagnostics: [error(bnf.productions[0]!.span, message)] };
  }
  const { groups, preclusions } = addLookahead(maker.groups, maker.bars);
  numberSplitGroups(groups);
  if (preclusions.length > 0) return { diagnostics: describePreclusions(bnf, preclusions) };
  return { fpl: { bnf, groups, bars: maker.bars, roots }, diagnostics: [] };
}

/** Opens every group that can be reached, and notes the bars under which each statement runs. */
function explore(maker: GroupMaker, roots: Fpl['roots']): boolean {
  const pending: [Statement, Bar][] = [];
  const reach = (statements: readonly Statement[], bar: Bar): void => {
    for (const statement of statements) {
      if (statement.contexts.has(bar)) continue;
      statement.contexts.add(bar);
      pending.push([statement, bar]);
    }
  };
  /** The statements of a group that work under the bar on top, or under the one beneath it. */
  const part = (group: Group, beneath: boolean): Statement[] =>
    maker
      .open(group)
      .flatMap(({ statements }, rank) =>
        statements.filter(
          (each) => beneath === (group.kind === 'Ntb' && (rank > 0 || popsBar(each))),
        ),
      );

  for (const { entry } of roots) reach(part(entry, false), emptyStack(entry));
  for (const [{ effect }, context] of pending) {
    if (pending.length > MOST_CONTEXTS || maker.groups.length > MOST_GROUPS) return false;
    if (effect.kind === 'scan') reach(part(effect.target, false), context);
    if (effect.kind !== 'seek') continue;
    const { bar } = effect;
    if (bar.beneath.size === 0) {
      for (const group of [bar.entry, ...bar.transfers.values()]) reach(part(group, false), bar);
    }
    bar.beneath.add(context);
    for (const { group } of bar.goals) reach(part(group, true), context);
  }
  return true;
}

/** Stands for the empty bar stack, under which Σ is read. */
function emptyStack(entry: Group): Bar {
  const nothing = { heads: new Map(), transfers: new Map(), beneath: new Set<Bar>() };
  return { index: -1, name: '', goals: [], entry, ...nothing };
}

/** The parts of a split Nta-N become Nta-N/1, Nta-N/2 and so on. */
function numberSplitGroups(groups: readonly Group[]): void {
  for (const parts of groupBy(groups, ({ label }) => label).values()) {
    if (parts.length > 1) parts.forEach((part, rank) => (part.label += `/${rank + 1}`));
  }
}
