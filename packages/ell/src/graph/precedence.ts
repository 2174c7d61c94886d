import {
  displayReference,
  tokenSet,
  unionOf,
  type PrecedenceLevel,
  type Reference,
  type ResolvedGrammar,
  type Sequence,
  type SymbolUse,
  type TokenSet,
} from '@ellkit/core/internal';

export interface Rank {
  /** From 1 for the first line of `OPER`. An operator that it does not list has 0. */
  readonly level: number;
  readonly associativity: PrecedenceLevel['associativity'];
}

export const UNRANKED: Rank = { level: 0, associativity: 'LEFT' };

/** What `OPER` and `PREC` say of tokens and alternatives. */
export class Precedence {
  /** The tokens that `OPER` lists. */
  readonly ranked: TokenSet;
  private readonly grammar: ResolvedGrammar;
  private readonly byName = new Map<string, Rank>();
  private readonly levels: { rank: Rank; tokens: TokenSet }[];

  constructor(grammar: ResolvedGrammar) {
    this.grammar = grammar;
    this.levels = grammar.written.precedence.map(({ associativity, operators }, index) => {
      const rank = { level: index + 1, associativity };
      for (const operator of operators) this.byName.set(this.nameOf(operator), rank);
      const terminals = operators.flatMap((operator) => grammar.terminalOf(operator) ?? []);
      return { rank, tokens: unionOf(terminals.map((terminal) => tokenSet(terminal.index))) };
    });
    this.ranked = unionOf(this.levels.map(({ tokens }) => tokens));
    this.levels.unshift({ rank: UNRANKED, tokens: ~this.ranked });
  }

  ofReference(operator: Reference): Rank | undefined {
    return this.byName.get(this.nameOf(operator));
  }

  /** That of its `PREC`, or else of its right-most operator outside brackets. */
  ofRule(alternative: Sequence<SymbolUse>): Rank | undefined {
    if (alternative.precedence) return this.ofReference(alternative.precedence) ?? UNRANKED;
    return alternative.items
      .map((item) => (item.kind === 'terminal' ? this.ofReference(item.written) : undefined))
      .findLast((rank) => rank !== undefined);
  }

  /** Divides a set by level, from the lowest. */
  split(set: TokenSet): { rank: Rank; tokens: TokenSet }[] {
    return this.levels
      .map(({ rank, tokens }) => ({ rank, tokens: tokens & set }))
      .filter(({ tokens }) => tokens !== 0n);
  }

  /** `PLUS` and `'+'` may be one token. */
  private nameOf(operator: Reference): string {
    return String(this.grammar.terminalOf(operator)?.index ?? displayReference(operator));
  }
}
