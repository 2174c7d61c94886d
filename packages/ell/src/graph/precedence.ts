import {
  descendants,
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
import type { Form } from './forms.js';

export interface Rank {
  /** From 1 for the first line of `OPER`. An operator that it does not list has 0. */
  readonly level: number;
  readonly associativity: PrecedenceLevel['associativity'];
}

export interface RankedTokens {
  readonly rank: Rank;
  readonly tokens: TokenSet;
}

export const UNRANKED: Rank = { level: 0, associativity: 'LEFT' };

/** What `OPER` and `PREC` say of tokens and alternatives. */
export class Precedence {
  /** The tokens that `OPER` lists. */
  readonly ranked: TokenSet;
  private readonly grammar: ResolvedGrammar;
  private readonly byName = new Map<string, Rank>();
  private readonly levels: RankedTokens[];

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

  /**
   * The levels at which the `tokens` that continue a left-recursive alternative compete. Each has
   * its own. With `%lookahead` the alternative's counts instead for a token that `OPER` does not
   * list, or that belongs to a rule, as the first of `e` does in `e e PREC Apply`.
   */
  ofOperators(
    { alternative, parts }: Pick<Form, 'alternative' | 'parts'>,
    tokens: TokenSet,
    looksAhead: boolean,
  ): RankedTokens[] {
    const rank = looksAhead && this.ofRule(alternative);
    if (!rank) return this.split(tokens);
    const first = parts.find(({ kind }) => kind !== 'action');
    const written = (first && first.kind !== 'later' ? descendants<SymbolUse>(first) : []).flatMap(
      (node) => (node.kind === 'terminal' ? tokenSet(node.terminal.index) : []),
    );
    const own = tokens & this.ranked & unionOf(written);
    return [...this.split(own), { rank, tokens: tokens & ~own }];
  }

  /** Divides a set by level, from the lowest. */
  split(set: TokenSet): RankedTokens[] {
    return this.levels
      .map(({ rank, tokens }) => ({ rank, tokens: tokens & set }))
      .filter(({ tokens }) => tokens !== 0n);
  }

  /** `PLUS` and `'+'` may be one token. */
  private nameOf(operator: Reference): string {
    return String(this.grammar.terminalOf(operator)?.index ?? displayReference(operator));
  }
}
