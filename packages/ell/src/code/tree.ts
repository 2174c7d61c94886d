// The code tree: a parser in statements that Modula-2 has, and so every target.
import type { Code, Mention, Nonterminal, Span, Terminal, TokenSet } from '@ellkit/core/internal';
import type { Slot } from '../ast/shapes.js';
import type { Facility } from '../graph/attribute-use.js';
import type { Routine } from '../graph/steps.js';
import type { Mask } from '../plan/follow-mask.js';

export type AttributedSymbol =
  | { readonly kind: 'terminal'; readonly terminal: Terminal }
  | { readonly kind: 'rule'; readonly rule: Nonterminal };

export interface Variable {
  readonly name: string;
  /** The symbol whose attribute it holds. */
  readonly symbol: AttributedSymbol;
  /**
   * `own` is the procedure's attribute, which goes in and out. `left` only goes in. A `label`
   * belongs to one alternative, and is not among the procedure's variables.
   */
  readonly role: 'own' | 'left' | 'local' | 'label';
  /** Where the user's code names it. */
  readonly mentions: readonly Mention[];
  /** For a label: the further symbols that it stands on, and whether code can meet it unmatched. */
  readonly others?: readonly AttributedSymbol[];
  readonly isOptional?: boolean;
}

/** A variable for a value of `%ast`: that of a slot, or of a whole rule. */
export type Holder =
  | { readonly name: string; readonly slot: Slot }
  | { readonly name: string; readonly rule: Nonterminal };

/** The bits of the procedure's own follow mask that count somewhere. */
export type PassedBits = Mask | 'all';

/** A call of recovery. It is needless for a token that has one of the bits `passed`. */
interface Avoidable {
  readonly place: number;
  readonly passed?: PassedBits;
}

/** A call of the run-time that simulates a decision, and gives the number of a way. */
export interface Forecast {
  readonly decision: number;
  readonly place: number;
  /** Each test that fails adds its bit to the last argument. */
  readonly tests: readonly { readonly code: Code; readonly bit: number }[];
}

export type Condition =
  /** Of the current token, or of the one at `distance` after it. */
  | { readonly kind: 'in' | 'notIn'; readonly tokens: TokenSet; readonly distance?: number }
  | { readonly kind: 'or' | 'and'; readonly left: Condition; readonly right: Condition }
  /** The user's `%test`. It holds for a token that a repair has made up. */
  | { readonly kind: 'test'; readonly code: Code; readonly negated: boolean }
  | { readonly kind: 'predicts'; readonly forecast: Forecast; readonly way: number }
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

/** An integer variable of a procedure: the way that a decision has chosen, or the stage of a climb. */
export type Selector = 'yyway' | 'yystage';

export type Statement =
  | {
      readonly kind: 'if';
      readonly condition: Condition;
      readonly body: Block;
      readonly otherwise: Block;
    }
  | { readonly kind: 'switch'; readonly cases: readonly Case[]; readonly otherwise: Block }
  | {
      readonly kind: 'dispatch';
      readonly selector: Selector;
      readonly cases: readonly { value: number; remark: string; body: Block }[];
      readonly otherwise: Block;
    }
  | {
      readonly kind: 'select';
      readonly selector: Selector;
      readonly value: number | Forecast;
      readonly remark?: string;
    }
  /** Runs `first`, leaves unless the condition holds, runs `second`, and starts over. */
  | {
      readonly kind: 'loop';
      readonly first: Block;
      readonly condition: Condition;
      readonly second: Block;
    }
  /** Starts the procedure's body over. Nothing follows it, and no loop is around it. */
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
  /** Reports that the tests leave no way for the token. */
  | { readonly kind: 'reject' }
  | Take
  | Invocation
  /** `isShared` if `from` stays in use, so that a target with references must copy. */
  | {
      readonly kind: 'assign';
      readonly to: Variable;
      readonly from: Variable;
      readonly isShared: boolean;
    }
  /** The variables of one alternative, for targets that gain from declaring them late. */
  | { readonly kind: 'declare'; readonly variables: readonly Variable[] }
  /** Declares labels for the rest of its block. Those that are optional start as unmatched. */
  | { readonly kind: 'bind'; readonly variables: readonly Variable[] }
  /** Makes labels unmatched again. */
  | { readonly kind: 'unbind'; readonly variables: readonly Variable[] }
  /** Brings `yystart` and `yyend` up to date, for the user's code that follows. */
  | { readonly kind: 'measure' }
  | TreeStatement
  | AstStatement;

export type AstStatement =
  /** Declares the holders of one alternative. */
  | { readonly kind: 'hold'; readonly holders: readonly Holder[] }
  /** Stores or appends the current token as a leaf, or the left operand of a growth. */
  | {
      readonly kind: 'keep';
      readonly holder: Holder;
      readonly source: 'token' | 'left';
      readonly terminal?: Terminal;
    }
  /** Makes a holder's content the procedure's value. */
  | { readonly kind: 'pass'; readonly holder: Holder }
  /** Makes a new node the procedure's value. A field without a holder is `undefined`. */
  | {
      readonly kind: 'build';
      readonly type: string;
      readonly fields: readonly { readonly name: string; readonly holder?: Holder }[];
      readonly canBeEmpty: boolean;
    };

/** Keeps the token's attribute if there is a variable for it, and goes to the next token. */
export interface Take {
  readonly kind: 'take';
  readonly variable?: Variable;
  /** The tokens that it can be, for a comment. */
  readonly tokens: TokenSet;
  /** For a scanner with contextual tokens: the place after it, to be kept with the depth. */
  readonly context?: number;
}

export type TreeStatement =
  /**
   * Opens a node. A `first` one starts a procedure, and with `wraps` its first child is the node
   * closed last. Any other is opened each time that a rule runs its own last call as a loop.
   */
  | { readonly kind: 'open'; readonly isFirst: boolean; readonly wraps: boolean }
  /** Closes all the nodes that the procedure has opened. */
  | { readonly kind: 'close'; readonly rule: Nonterminal }
  /** Adds the current token. A soft keyword is added as the `terminal` that it stands for. */
  | { readonly kind: 'leaf'; readonly terminal?: Terminal };

export interface Invocation {
  readonly kind: 'call';
  readonly routine: Routine;
  /** To be kept in `sites`. Missing if nothing can ask for it. */
  readonly place?: number;
  /** Missing if the routine has no attribute. */
  readonly attribute?: Variable;
  readonly left?: Variable;
  /** Its follow mask, if it takes one: the bits `taken`, and those `passed` of the caller's. */
  readonly follow?: { readonly taken: Mask; readonly passed?: PassedBits };
  /** Where its `%ast` value goes, and for a growth that of its left operand. */
  readonly holder?: Holder;
  readonly leftHolder?: Holder;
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
  /** They start as 0. */
  readonly selectors: readonly Selector[];
  /** The LOCAL code of the grammar, then that of the rule. */
  readonly locals: readonly Code[];
  readonly hasFollowMask: boolean;
  /** Whether it has an `again`. A rule then starts with new variables, and a climb keeps its own. */
  readonly loops: boolean;
  /** What its code names of all that the parser offers. */
  readonly facilities: ReadonlySet<Facility>;
  /** Whether it must know where its phrase starts. A growth is told by its climb. */
  readonly knowsStart: boolean;
  /** With `%ast`, the holders of its result and, in a climb, of the other rules that it parses. */
  readonly results: readonly Holder[];
  /** What comes before and after the body, outside the loop for `again`. */
  readonly prologue: Block;
  readonly body: Block;
  readonly epilogue: Block;
}

export interface Program {
  readonly procedures: readonly Procedure[];
  readonly starts: readonly Procedure[];
  /** For each token its bit in a follow mask. Empty if no procedure takes one. */
  readonly followBits: readonly number[];
}

/** The blocks directly within a statement. */
export function blocksOf(statement: Statement): Block[] {
  if (statement.kind === 'if') return [statement.body, statement.otherwise];
  if (statement.kind === 'loop') return [statement.first, statement.second];
  return 'cases' in statement
    ? [...statement.cases.map(({ body }) => body), statement.otherwise]
    : [];
}

/** All statements, at any depth. */
export function allStatements(block: Block, found: Statement[] = []): Statement[] {
  for (const statement of block) {
    found.push(statement);
    for (const inner of blocksOf(statement)) allStatements(inner, found);
  }
  return found;
}

/** Whether a set is so small that comparisons are quicker than a look-up. */
export function isCompared(tokens: TokenSet): boolean {
  const rest = tokens & (tokens - 1n);
  return tokens > 0n && (rest & (rest - 1n)) === 0n;
}

/** The conditions that `and` and `or` join. */
export function simpleConditions(condition: Condition): Condition[] {
  return 'left' in condition
    ? [condition.left, condition.right].flatMap(simpleConditions)
    : [condition];
}

/** The user's code in a statement itself, not in the blocks within it. */
export function codeIn(statement: Statement): Code[] {
  if (statement.kind === 'action') return [statement.code];
  if (statement.kind !== 'select' && !('condition' in statement)) return [];
  const conditions = 'condition' in statement ? simpleConditions(statement.condition) : [];
  const forecasts = [
    ...(statement.kind === 'select' && typeof statement.value === 'object'
      ? [statement.value]
      : []),
    ...conditions.flatMap((each) => (each.kind === 'predicts' ? each.forecast : [])),
  ];
  return [
    ...conditions.flatMap((each) => (each.kind === 'test' ? each.code : [])),
    ...forecasts.flatMap(({ tests }) => tests.map(({ code }) => code)),
  ];
}
