import type { Call, Node, Nonterminal, ResolvedGrammar } from '../model/resolved.js';
import type { TokenSet } from './token-set.js';

export interface Analysis {
  readonly grammar: ResolvedGrammar;
  /** The nonterminals that a start symbol leads to. */
  readonly reachable: ReadonlySet<Nonterminal>;
  facts(node: Node): Facts;
  /** The parts of its body in the order of the text, the body first. */
  nodesOf(nonterminal: Nonterminal): readonly Node[];
  callsTo(nonterminal: Nonterminal): readonly Call[];
}

/** What is known of one part of a rule. A nonterminal's facts are those of its body. */
export interface Facts {
  readonly owner: Nonterminal;
  readonly parent: Node | undefined;
  readonly nullable: boolean;
  /** Whether it can match without taking a token. Unlike `nullable`, this holds for `%eof`. */
  readonly canBeEmpty: boolean;
  /** The length of its shortest sentence, where `%eof` counts one; `Infinity` if it derives none. */
  readonly shortest: number;
  /** For a choice, an alternative that gives that sentence without going round a cycle. */
  readonly shortestAlternative: Node | undefined;
  readonly first: TokenSet;
  /** Over all uses of its rule. */
  readonly follow: TokenSet;
  /** The part of `follow` that comes from its own rule. */
  readonly localFollow: TokenSet;
  /** Whether its rule can end directly after it. */
  readonly endsRule: boolean;
}

/** Facts while the analysis fills them in. */
export type Draft = { -readonly [Key in keyof Facts]: Facts[Key] };
export type Drafts = (node: Node) => Draft;
export type DraftAnalysis = Omit<Analysis, 'facts'> & { readonly facts: Drafts };

export function blankFacts(owner: Nonterminal, parent: Node | undefined): Draft {
  return {
    owner,
    parent,
    nullable: false,
    canBeEmpty: false,
    shortest: Infinity,
    shortestAlternative: undefined,
    first: 0n,
    follow: 0n,
    localFollow: 0n,
    endsRule: parent === undefined,
  };
}
