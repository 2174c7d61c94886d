import { tokenSet, type TokenSet } from '@ellkit/core/internal';
import { obtain } from '../collections.js';
import { advanced, type Descriptor, type NonterminalSymbol } from '../grammar/productions.js';
import type { Bar, Statement } from './model.js';
import type { NextTokens } from './next-tokens.js';

export const LONGEST_LOOKAHEAD = 3;

/** What all searches for lookahead in one grammar share. */
export interface Search {
  readonly nextTokens: NextTokens;
  /** The number of items that have been looked at. */
  effort: number;
}

/** A production under way. It began within the lookahead, or before it under a bar. */
type Item = readonly [descriptor: Descriptor, began: Continuations | Bar];

/**
 * The strings that can follow a statement, unfolded one token at a time and only on request, so
 * that long lookahead costs nothing where a shorter one decides. This is Earley's method.
 */
export class Continuations {
  /** The tokens that can come next. */
  tokens: TokenSet = 0n;
  private readonly byToken = new Map<number, Item[]>();
  private readonly byNonterminal = new Map<NonterminalSymbol, Item[]>();
  private readonly unfolded = new Map<number, Continuations>();
  private readonly search: Search;
  /** Which token of the lookahead this is, from 1. */
  private readonly level: number;

  static of({ descriptors, contexts }: Statement, search: Search): Continuations {
    return new Continuations(
      descriptors.flatMap((descriptor) => [...contexts].map((bar): Item => [descriptor, bar])),
      search,
      1,
    );
  }

  private constructor(seeds: readonly Item[], search: Search, level: number) {
    this.search = search;
    this.level = level;
    const items: Item[] = [];
    const seen = new Map<Item[1], Set<Descriptor | NonterminalSymbol>>();
    const isNew = (what: Descriptor | NonterminalSymbol, began: Item[1]): boolean => {
      const known = obtain(seen, began, () => new Set());
      return known.size < known.add(what).size;
    };
    const add = (item: Item): void => {
      search.effort++;
      if (isNew(...item)) items.push(item);
    };
    seeds.forEach(add);
    for (const [descriptor, began] of items) {
      const { next, production } = descriptor;
      if (level === LONGEST_LOOKAHEAD && !(began instanceof Continuations)) {
        // Nothing is unfolded after this token, so the bars beneath need not be walked.
        this.tokens |= search.nextTokens([descriptor], [began]);
        continue;
      }
      if (!next) {
        if (isNew(production.left, began)) this.awaiting(production.left, began).forEach(add);
        continue;
      }
      const moved: Item = [advanced(descriptor), began];
      if (next.kind === 'terminal') {
        this.tokens |= tokenSet(next.index);
        obtain(this.byToken, next.index, () => []).push(moved);
        continue;
      }
      if (obtain(this.byNonterminal, next, () => []).push(moved) === 1) {
        for (const { descriptors } of next.productions) add([descriptors[0]!, this]);
      }
      if (next.nullable) add(moved);
    }
  }

  after(token: number): Continuations {
    return obtain(
      this.unfolded,
      token,
      () => new Continuations(this.byToken.get(token) ?? [], this.search, this.level + 1),
    );
  }

  /** The items that move on when `symbol`, which began at `began`, is complete. */
  private awaiting(symbol: NonterminalSymbol, began: Item[1]): readonly Item[] {
    if (began instanceof Continuations) return began.byNonterminal.get(symbol) ?? [];
    const seeking = began.goals.find((goal) => goal.symbol === symbol)?.descriptors ?? [];
    return [
      ...(began.heads.get(symbol) ?? []).map(({ descriptors }): Item => [descriptors[1]!, began]),
      ...seeking.flatMap((descriptor) => [...began.beneath].map((bar): Item => [descriptor, bar])),
    ];
  }
}
