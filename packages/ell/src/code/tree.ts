// The code tree: a parser in statements that Modula-2 has, and so every target.
import type { Code, Mention, Nonterminal, Span, Terminal, TokenSet } from '@ellkit/core/internal';
import type { Routine } from '../graph/steps.js';

export interface Variable {
  readonly name: string;
  /** The symbol whose attribute it holds. */
  readonly symbol:
    | { readonly kind: 'terminal'; readonly terminal: Terminal }
    | { readonly kind: 'rule'; readonly rule: Nonterminal };
  /** `own` is the procedure's attribute, which goes in and out. `left` only goes in. */
  readonly role: 'own' | 'left' | 'local';
  /** Where the user's code names it. */
  readonly mentions: readonly Mention[];
}

/** A call of recovery. It is needless for a token that has one of the bits `open` in the follow mask. */
interface Avoidable {
  readonly place: number;
  readonly open: number;
}

export type Condition =
  | { readonly kind: 'in' | 'notIn'; readonly tokens: TokenSet }
  | { readonly kind: 'or' | 'and'; readonly left: Condition; readonly right: Condition }
  /** Recovers, and then holds if the token is in the set. */
  | Resumption;

export interface Resumption extends Avoidable {
  readonly kind: 'resumes';
  readonly tokens: TokenSet;
}

export interface Case {
  readonly tokens: TokenSet;
  readonly body: Block;
}

export type Statement =
  | {
      readonly kind: 'if';
      readonly condition: Condition;
      readonly body: Block;
      readonly otherwise: Block;
    }
  | { readonly kind: 'switch'; readonly cases: readonly Case[]; readonly otherwise: Block }
  /** Runs `first`, leaves unless the condition holds, runs `second`, and starts over. */
  | {
      readonly kind: 'loop';
      readonly first: Block;
      readonly condition: Condition;
      readonly second: Block;
    }
  /** Starts the procedure over. Nothing follows it, and no loop is around it. */
  | { readonly kind: 'again' }
  | { readonly kind: 'action'; readonly code: Code }
  /** Afterwards the token is not in `forbidden`. */
  | (Avoidable & { readonly kind: 'recover'; readonly forbidden: TokenSet })
  /** Afterwards the token is `terminal`, if need be an inserted one. */
  | {
      readonly kind: 'require';
      readonly place: number;
      readonly terminal: Terminal;
      readonly span: Span;
    }
  /** Keeps the token's attribute if there is a variable for it, and goes to the next token. */
  | { readonly kind: 'take'; readonly variable?: Variable }
  | Invocation
  /** `isShared` if `from` stays in use, so that a target with references must copy. */
  | {
      readonly kind: 'assign';
      readonly to: Variable;
      readonly from: Variable;
      readonly isShared: boolean;
    }
  /** The variables of one alternative, for targets that gain from declaring them late. */
  | { readonly kind: 'declare'; readonly variables: readonly Variable[] };

export interface Invocation {
  readonly kind: 'call';
  readonly routine: Routine;
  readonly place: number;
  /** Missing if the routine has no attribute. */
  readonly attribute?: Variable;
  readonly left?: Variable;
  /** Its follow mask, if it takes one: `certain`, and the bits `open` of the caller's. */
  readonly follow?: { readonly certain: number; readonly open: number };
  readonly isRepeated: boolean;
  readonly span: Span;
}

export type Block = readonly Statement[];

export interface Procedure {
  readonly routine: Routine;
  /** The rule as written, without actions. */
  readonly syntax: readonly string[];
  readonly own?: Variable;
  readonly left?: Variable;
  readonly variables: readonly Variable[];
  /** Those of `variables` that no `declare` covers. */
  readonly early: readonly Variable[];
  /** The LOCAL code of the grammar, then that of the rule. */
  readonly locals: readonly Code[];
  readonly hasFollowMask: boolean;
  /** Whether it has an `again`. */
  readonly loops: boolean;
  readonly body: Block;
}

export interface Program {
  readonly procedures: readonly Procedure[];
  readonly starts: readonly Procedure[];
  /** For each token its bit in a follow mask. Empty if no procedure takes one. */
  readonly followBits: readonly number[];
}
