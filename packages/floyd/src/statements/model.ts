import type { TokenSet } from '@ellkit/core/internal';
import type {
  Bnf,
  Descriptor,
  NonterminalSymbol,
  Production,
  TerminalSymbol,
} from '../grammar/productions.js';

/** A bar symbol: N(π,n), or N*(p) if several productions seek N at once. */
export interface Goal {
  readonly name: string;
  readonly symbol: NonterminalSymbol;
  /** Where the productions will stand once the symbol is found. */
  readonly descriptors: readonly Descriptor[];
  /** Its type b subgroup. */
  readonly group: Group;
}

/** An entry of the bar stack: one bar symbol, or the combined list (p) of several. */
export interface Bar {
  readonly index: number;
  readonly name: string;
  readonly goals: readonly Goal[];
  /** The group that begins the search. */
  readonly entry: Group;
  /** The productions that can lead to its goals, by their first symbol where that is a nonterminal. */
  readonly heads: ReadonlyMap<NonterminalSymbol, readonly Production[]>;
  /** Where DNt-N leads while this bar is on top. */
  readonly transfers: Map<NonterminalSymbol, Group>;
  /** The bars that can lie directly beneath it. */
  readonly beneath: Set<Bar>;
}

export type Effect =
  /** `→N DNt-N`. A tested statement that was moved ahead of the pop does the popping itself. */
  | { readonly kind: 'reduce'; readonly production: Production; readonly pops: boolean }
  /** `* label` */
  | { readonly kind: 'scan'; readonly target: Group }
  /** `←bar * label` */
  | { readonly kind: 'seek'; readonly bar: Bar }
  | { readonly kind: 'pop' }
  | { readonly kind: 'exit' };

/** Strings of tokens as a tree. A string ends with a token of `ends`, or goes on in a branch. */
export interface Lookahead {
  readonly ends: TokenSet;
  readonly branches: readonly (readonly [token: number, rest: Lookahead])[];
}

export interface Statement {
  readonly descriptors: readonly Descriptor[];
  readonly effect: Effect;
  /** The bars under which the productions of its descriptors can have begun. */
  readonly contexts: Set<Bar>;
  lookahead?: Lookahead;
}

/** Statements with the same stack comparison, of which each would preclude those after it. */
export interface Rivals {
  /** The scanned terminal that they test for, in a group that tests the stack. */
  readonly top?: TerminalSymbol;
  readonly statements: readonly Statement[];
  /** Where lookahead is needed, the tokens that can come next: the early check of section 5. */
  allowed?: TokenSet;
}

/**
 * `Nh` and `t` stand for `ch` and `ct` as well, and `Ntb` for `cNtb`. `Ne` is not in the paper: it
 * comes before `Nh` where a goal can begin with an empty production, and is entered without a scan.
 */
export type GroupKind = 'start' | 'Ne' | 'Nh' | 'Nta' | 'Ntb' | 't' | 'exit';

export interface Group {
  readonly kind: GroupKind;
  label: string;
  /** The nonterminal just found, in a type a or type b subgroup. */
  readonly symbol?: NonterminalSymbol;
  /** In a type b subgroup, the second of these comes after the pop. */
  readonly rivals: Rivals[];
}

/** A parser in Floyd production language. */
export interface Fpl {
  readonly bnf: Bnf;
  readonly groups: readonly Group[];
  readonly bars: readonly Bar[];
  /** For each start symbol, its Nh-Σ and its Nta-Σ. */
  readonly roots: readonly { readonly entry: Group; readonly exit: Group }[];
}

export function statementsOf(group: Group): Statement[] {
  return group.rivals.flatMap(({ statements }) => statements);
}

/** Whether the statement ends or leaves the search of the top bar, rather than carries it on. */
export function popsBar({ effect }: Statement): boolean {
  return effect.kind === 'pop' || (effect.kind === 'reduce' && effect.pops);
}

/** Whether this is a t(π,n) group, whose one statement is in-lined where it is used. */
export function isInLine({ kind, rivals }: Group): boolean {
  return kind === 't' && rivals.flatMap(descriptorsOf).length === 1;
}

export function descriptorsOf({ statements }: Rivals): Descriptor[] {
  return statements.flatMap(({ descriptors }) => descriptors);
}
