import type { Span } from '@ellkit/core/internal';
import { groupBy, obtain } from '../collections.js';
import type { Draft, GrammarSymbol } from './productions.js';

/**
 * The two revisions of section 3. Where productions share a non-empty prefix, a dummy takes the
 * place of (a) a terminal that competes with a nonterminal, and (b) a nonterminal that is a head
 * of its competitor. After that, one bar can seek whatever follows the prefix.
 */
export function revise(
  drafts: readonly Draft[],
  makeDummy: (symbol: GrammarSymbol, span: Span) => Draft,
): Draft[] {
  const headsOf = headFinder(drafts);
  const revised = drafts.map((draft) => ({ ...draft, right: [...draft.right] }));
  const dummies: Draft[] = [];
  const written = revised.filter(({ origin }) => origin);
  const pending = [{ sharing: written, position: 0 }];
  for (const { sharing, position } of pending) {
    const bySymbol = groupBy(
      sharing.filter(({ right }) => position < right.length),
      ({ right }) => right[position]!,
    );
    const goals = [...bySymbol.keys()].filter(({ kind }) => kind === 'nonterminal');
    const competes = (symbol: GrammarSymbol): boolean =>
      goals.some(
        (goal) => goal !== symbol && (symbol.kind === 'terminal' || headsOf(goal).has(symbol)),
      );
    for (const [symbol, users] of bySymbol) {
      if (users.length > 1) pending.push({ sharing: users, position: position + 1 });
      if (position === 0 || !competes(symbol)) continue;
      const dummy = makeDummy(symbol, users[0]!.span);
      dummies.push(dummy);
      for (const { right } of users) right[position] = dummy.left;
    }
  }
  return [...revised, ...dummies];
}

/** Gives a symbol together with its head symbols. */
function headFinder(drafts: readonly Draft[]): (symbol: GrammarSymbol) => Set<GrammarSymbol> {
  const byLeft = groupBy(drafts, ({ left }): GrammarSymbol => left);
  const known = new Map<GrammarSymbol, Set<GrammarSymbol>>();
  return (symbol) =>
    obtain(known, symbol, () => {
      const heads = new Set([symbol]);
      for (const head of heads) {
        for (const { right } of byLeft.get(head) ?? []) if (right[0]) heads.add(right[0]);
      }
      return heads;
    });
}
