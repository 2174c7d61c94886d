import type {
  Action,
  Nonterminal,
  Rule,
  Sequence,
  Span,
  SymbolUse,
  TokenSet,
} from '@ellkit/core/internal';

interface SymbolFacts {
  /** Terminals and nonterminals are numbered apart. */
  readonly index: number;
  readonly name: string;
  readonly first: TokenSet;
  readonly nullable: boolean;
}

export interface TerminalSymbol extends SymbolFacts {
  readonly kind: 'terminal';
  /** Whether it stands for many texts, as an identifier or a number does. */
  readonly isClass: boolean;
}

export interface NonterminalSymbol extends SymbolFacts {
  readonly kind: 'nonterminal';
  /** Missing for Σ and for dummies. */
  readonly declared?: Nonterminal;
  readonly productions: Production[];
}

export type GrammarSymbol = TerminalSymbol | NonterminalSymbol;

/** The alternative that a production was made from, with the code at its end. */
export interface Origin {
  readonly rule: Rule;
  readonly alternative: Sequence<SymbolUse>;
  readonly tests: readonly Action[];
  readonly checks: readonly Action[];
  readonly actions: readonly Action[];
}

export interface Production {
  /** From 1, which is Σ ::= ⊥ S ⊥. */
  readonly number: number;
  readonly left: NonterminalSymbol;
  readonly right: readonly GrammarSymbol[];
  readonly span: Span;
  /** Missing for Σ and for dummies. */
  readonly origin?: Origin;
  /** One for each position, from 0 to the length of `right`. */
  readonly descriptors: readonly Descriptor[];
}

/** The paper's (π, n): the first n symbols of production π are on the stack. */
export interface Descriptor {
  readonly production: Production;
  readonly position: number;
  /** The symbol that is still to come next, if any. */
  readonly next: GrammarSymbol | undefined;
  /** The tokens that the rest of the production can begin with. */
  readonly first: TokenSet;
  /** Whether the rest of the production can be empty. */
  readonly nullable: boolean;
}

export type Draft = Omit<Production, 'descriptors'>;

/** A grammar in plain BNF, with end markers and after the two revisions. */
export interface Bnf {
  readonly terminals: readonly TerminalSymbol[];
  readonly nonterminals: readonly NonterminalSymbol[];
  /** Those that a start symbol leads to. */
  readonly productions: readonly Production[];
  /** The Σ of each start symbol. */
  readonly roots: readonly NonterminalSymbol[];
}

/** The descriptor one symbol further on. */
export function advanced({ production, position }: Descriptor): Descriptor {
  return production.descriptors[position + 1]!;
}

export function descriptorName({ production, position }: Descriptor): string {
  return `(${production.number},${position})`;
}

export function isTested({ origin }: Production): boolean {
  return origin !== undefined && origin.tests.length > 0;
}

/** The tests, checks and actions of a production. */
export function codeOf({ origin }: Production): Action[] {
  return origin ? [...origin.tests, ...origin.checks, ...origin.actions] : [];
}
