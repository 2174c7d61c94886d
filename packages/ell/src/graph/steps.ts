// The syntax graph: what a parser does for each rule, whatever runs it.
import type { Action, Call, Node, Nonterminal, TerminalUse, TokenSet } from '@ellkit/core/internal';

/** A step at which an error can be found, or be open in a call. */
interface Place {
  /** The tokens at which classic recovery stops skipping. */
  readonly restart: TokenSet;
}

export interface TokenStep extends Place {
  readonly kind: 'token';
  readonly use: TerminalUse;
}

/** What the rest of a routine does with the next token. Both are filled in once the graph is whole. */
export interface Outlook {
  /** The tokens that it takes, whoever called it. */
  certain: TokenSet;
  /** The tokens with which it ends, so that its caller decides. */
  open: TokenSet;
}

export const NO_OUTLOOK: Readonly<Outlook> = { certain: 0n, open: 0n };

/** Its outlook is that after the call. */
export interface CallStep extends Place, Outlook {
  readonly kind: 'call';
  readonly routine: Routine;
  /** Missing for the calls among the routines of a left-recursive rule. */
  readonly use?: Call;
  /** The rule ends by calling itself and has no attribute in use, so this is a jump. */
  readonly isJump: boolean;
}

/** A step that looks at the next token without taking it. */
interface Decision extends Place, Outlook {
  /** The tokens that are no error here, as far as the grammar can tell without the open calls. */
  accepted: TokenSet;
}

export interface Branch {
  /** No two branches of a choice share a token. */
  tokens: TokenSet;
  readonly steps: readonly Step[];
  /** The alternative in the grammar. */
  readonly node: Node;
}

export interface ChoiceStep extends Decision {
  readonly kind: 'choice';
  readonly branches: readonly Branch[];
  /** The branch with the shortest sentence, which a repair takes. */
  readonly fallback: Branch;
}

/** Goes on with its body or leaves: `[x]`, `x *`, `x +` and `x || s`. */
export interface ForkStep extends Decision {
  readonly kind: 'option' | 'star' | 'plus' | 'list';
  readonly body: readonly Step[];
  /** Empty, except in a list. */
  readonly separator: readonly Step[];
  /** The tokens on which it goes on. */
  enter: TokenSet;
  /** The same after an error. A list also goes on if only its separator is missing. */
  resume: TokenSet;
}

/** Stands after the right operand of a `NONE` operator, and refuses a further one. */
export interface GuardStep extends Decision {
  readonly kind: 'guard';
  readonly forbidden: TokenSet;
}

export type DecisionStep = ChoiceStep | ForkStep | GuardStep;
export type Step = TokenStep | CallStep | DecisionStep | Action;

/**
 * A procedure of the parser. A rule has one. A left-recursive rule has an `operand` for its other
 * alternatives, an `operator` for the left-recursive ones, and for each precedence that an operand
 * can demand a `climb`, which is `operand operator *` over the operators that bind tightly enough.
 */
export interface Routine {
  readonly role: 'rule' | 'operand' | 'operator' | 'climb';
  readonly rule: Nonterminal;
  /** For a climb, the lowest level of `OPER` that it takes. */
  readonly level: number;
  steps: readonly Step[];
}

export interface SyntaxGraph {
  /** Those that a start symbol leads to, in the order of the rules. */
  readonly routines: readonly Routine[];
  /** The first is the default. */
  readonly starts: readonly Routine[];
}

/** The sequences directly within a step. */
function partsOf(step: Step): readonly (readonly Step[])[] {
  if (step.kind === 'choice') return step.branches.map(({ steps }) => steps);
  return 'body' in step ? [step.body, step.separator] : [];
}

export function allSteps(steps: readonly Step[], found: Step[] = []): Step[] {
  for (const step of steps) {
    found.push(step);
    for (const part of partsOf(step)) allSteps(part, found);
  }
  return found;
}
