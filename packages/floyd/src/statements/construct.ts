import { error, type Diagnostic } from '@ellkit/core/internal';
import { groupBy } from '../collections.js';
import type { Bnf } from '../grammar/productions.js';
import { GroupMaker } from './groups.js';
import { addLookahead } from './lookahead.js';
import { popsBar, type Bar, type Fpl, type Group, type Statement } from './model.js';
import { describePreclusions } from './preclusions.js';

/** The most pairs of a statement and a bar that it runs under. */
const MOST_CONTEXTS = 3_000_000;

/** Real grammars have fewer groups than descriptors, but combined groups can multiply. */
function mostGroups({ productions }: Bnf): number {
  const size = productions.reduce((sum, { descriptors }) => sum + descriptors.length, 0);
  return Math.min(50_000, 5000 + 2 * size);
}

/** Turns BNF into Floyd productions, or says why they cannot be made deterministic. */
export function construct(bnf: Bnf): { fpl?: Fpl; diagnostics: Diagnostic[] } {
  const maker = new GroupMaker();
  const roots = bnf.roots.map((symbol) => maker.root(symbol));
  const excess = explore(maker, roots, mostGroups(bnf));
  if (excess) {
    const message = `the parser would be too large: it needs more than ${excess}`;
    const hint = 'where many rules can begin alike, each set of them gets groups of its own';
    return {
      diagnostics: [error(bnf.productions[0]!.span, message, { code: 'parser-too-large', hint })],
    };
  }
  const { groups, preclusions, isCutShort } = addLookahead(maker.groups, maker.bars);
  numberSplitGroups(groups);
  if (preclusions.length > 0)
    return { diagnostics: describePreclusions(bnf, preclusions, isCutShort) };
  return { fpl: { bnf, groups, bars: maker.bars, roots }, diagnostics: [] };
}

/**
 * Opens every group that can be reached, and notes the bars under which each statement runs.
 * Returns the limit that stopped it, if one did.
 */
function explore(maker: GroupMaker, roots: Fpl['roots'], groupLimit: number): string | undefined {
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
    if (maker.groups.length > groupLimit) return `${groupLimit} groups`;
    if (pending.length > MOST_CONTEXTS) return `${MOST_CONTEXTS} pairs of a statement and a bar`;
    if (effect.kind === 'scan') reach(part(effect.target, false), context);
    if (effect.kind !== 'seek') continue;
    const { bar } = effect;
    if (bar.beneath.size === 0) {
      for (const group of [bar.entry, ...bar.transfers.values()]) reach(part(group, false), bar);
    }
    bar.beneath.add(context);
    for (const { group } of bar.goals) reach(part(group, true), context);
  }
  return undefined;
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
