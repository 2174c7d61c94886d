import { workList, type TokenSet } from '@ellkit/core/internal';
import { obtain } from '../collections.js';
import type { Descriptor, NonterminalSymbol } from '../grammar/productions.js';
import type { Bar } from './model.js';

/** The tokens that can come next at any of `descriptors`, begun under any of `contexts`. */
export type NextTokens = (descriptors: readonly Descriptor[], contexts: Iterable<Bar>) => TokenSet;

/** Works out the lookahead of one symbol. */
export function nextTokenFinder(bars: readonly Bar[]): NextTokens {
  // What can follow each nonterminal, when it is found under a given bar.
  const follow = new Map(bars.map((bar) => [bar, new Map<NonterminalSymbol, TokenSet>()]));
  const above = new Map<Bar, Bar[]>();
  for (const bar of bars) for (const lower of bar.beneath) obtain(above, lower, () => []).push(bar);

  const after: NextTokens = (descriptors, contexts) => {
    let tokens = 0n;
    for (const { first, nullable, production } of descriptors) {
      tokens |= first;
      if (!nullable) continue;
      for (const bar of contexts) tokens |= follow.get(bar)?.get(production.left) ?? 0n;
    }
    return tokens;
  };

  workList(bars, (bar) => {
    const sets = follow.get(bar)!;
    const grows = (symbol: NonterminalSymbol, tokens: TokenSet): boolean => {
      const before = sets.get(symbol);
      sets.set(symbol, (before ?? 0n) | tokens);
      return sets.get(symbol) !== before;
    };
    const grown = bar.goals
      .filter(({ symbol, descriptors }) => grows(symbol, after(descriptors, bar.beneath)))
      .map(({ symbol }) => symbol);
    workList(grown, ({ productions }) =>
      productions.flatMap(({ right: [head], descriptors }) =>
        head?.kind === 'nonterminal' && grows(head, after([descriptors[1]!], [bar])) ? head : [],
      ),
    );
    return grown.length > 0 ? (above.get(bar) ?? []) : [];
  });
  return after;
}
