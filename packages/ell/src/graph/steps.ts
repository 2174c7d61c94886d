// The syntax graph: what a parser does for each rule, whatever runs it.
import type {
  Action,
  Call,
  Node,
  Nonterminal,
  Sequence,
  SymbolUse,
  Terminal,
  TokenSet,
} from '@ellkit/core/internal';

/** What some steps do with the next token. */
export interface Effect {
  /** The tokens that they take, whoever called their routine. */
  readonly takes: TokenSet;
  /** The tokens with which they can end, having taken none. */
  readonly passes: TokenSet;
}

/** That of no step at all. It also stands in until the graph is whole and the effects are known. */
export const NO_EFFECT: Effect = { takes: 0n, passes: -1n };

/** A step at which an error can be found, or be open in a call. */
interface Place {
  /** The tokens at which classic recovery stops skipping. */
  readonly restart: TokenSet;
  /** Of this step and the rest of its routine. */
  effect: Effect;
}

export interface TokenStep extends Place {
  readonly kind: 'token';
  readonly use: Extract<Node, { kind: 'terminal' | 'any' }>;
  /** The terminal that it stands for; for `~`, the one that a repair inserts. */
  readonly terminal: Terminal;
  /** More than that terminal for `~`, and for a terminal with soft keywords. */
  readonly tokens: TokenSet;
}

export interface CallStep extends Place {
  readonly kind: 'call';
  readonly routine: Routine;
  /** Missing for the calls among the routines of a left-recursive rule. */
  readonly use?: Call;
  /** Nothing comes after it and it stays in its procedure, so it needs no depth. */
  readonly isJump: boolean;
  /** Of the rest of its routine. */
  after: Effect;
}

/** A `%test`. If it fails here, no decision had another way, and that is a syntax error. */
export interface TestStep extends Place {
  readonly kind: 'test';
  readonly test: Action;
  /** Whether it names no attribute or local variable, so that other rules can evaluate it. */
  readonly standsAlone: boolean;
}

/** A step that looks at the next token without taking it. */
interface Check extends Place {
  /** The tokens that are no error here, as far as the grammar can tell without the open calls. */
  accepted: TokenSet;
}

/** Refuses some tokens: a further `NONE` operator, or for `%eof` all but the end of input. */
export interface GuardStep extends Check {
  readonly kind: 'guard';
  readonly forbidden: TokenSet;
  /** The decision before it has already seen to that, so it needs no code. */
  readonly isImplied: boolean;
}

/** One of the things that the parser can do at a decision. */
export interface Way {
  /** The alternative; for the two ways of an option or a loop, that part. */
  readonly node: Node;
  readonly steps: readonly Step[];
  /** The tokens that earlier ways leave to it. With `%lookahead` they leave all. */
  readonly allowed: TokenSet;
  /** Of its steps alone, and of them with the rest of the routine. */
  own: Effect;
  effect: Effect;
  /** The tokens that settle the decision for it at once. No two ways share one. */
  tokens: TokenSet;
  /** The tokens on which it competes with other ways. */
  contested: TokenSet;
}

/** How a decision goes on from a token that does not settle it. */
export type Outcome =
  | { readonly kind: 'way'; readonly way: Way }
  /** The first applies if any of the tests holds. */
  | {
      readonly kind: 'test';
      readonly tests: readonly TestStep[];
      readonly holds: Outcome;
      readonly fails: Outcome;
    }
  /** Looks at the token `distance` after the current one. */
  | {
      readonly kind: 'peek';
      readonly distance: number;
      readonly cases: readonly Case[];
      readonly otherwise: Outcome;
    }
  /** Evaluates the tests, and simulates the ways on the tokens ahead. */
  | { readonly kind: 'simulate'; readonly tests: readonly TestStep[] };

export interface Case {
  readonly tokens: TokenSet;
  readonly outcome: Outcome;
}

/** For each token a way, a further test, or a simulation. */
interface Decision extends Check {
  readonly node: Node;
  /** In order of priority. */
  readonly ways: readonly Way[];
  /** The way with the shortest sentence. It is taken for any token that no way wants. */
  readonly fallback: Way;
  /** For the tokens that several ways contest. */
  cases: readonly Case[];
}

export interface ChoiceStep extends Decision {
  readonly kind: 'choice';
}

/** Goes on with its body or leaves, which is its fallback: `[x]`, `x *`, `x +` and `x || s`. */
export interface ForkStep extends Decision {
  readonly kind: 'option' | 'star' | 'plus' | 'list';
  readonly body: readonly Step[];
  /** Empty, except in a list. */
  readonly separator: readonly Step[];
  /** The way through the separator and the body. */
  readonly enter: Way;
  /** The tokens on which it goes on after an error. A list does if only its separator is missing. */
  resume: TokenSet;
}

export type DecisionStep = ChoiceStep | ForkStep;
export type CheckStep = DecisionStep | GuardStep;
export type PlaceStep = TokenStep | CallStep | TestStep | CheckStep;
export type Step = PlaceStep | Action;

/**
 * A sequence of steps that can be called. An ordinary rule has one. A left-recursive rule has a
 * `seed` for its alternatives that do not start with a recursive call, a `growth` for each that
 * does, and for each precedence that an operand can demand a `climb`, which parses a seed and grows
 * it. Where several rules start with one another, the climb has a `stage` for each of them, to which
 * it jumps when it has parsed that rule.
 */
export interface Routine {
  readonly role: 'rule' | 'seed' | 'growth' | 'climb' | 'stage';
  readonly rule: Nonterminal;
  /** For a climb, the lowest level of `OPER` that it takes. */
  readonly level: number;
  /** The outermost alternatives that it parses. */
  readonly alternatives: readonly Sequence<SymbolUse>[];
  /** For a growth, the recursive call, which has already been parsed. */
  readonly left?: Call;
  readonly stages: Routine[];
  steps: readonly Step[];
  effect: Effect;
  /** The tokens that can come after it. */
  follow: TokenSet;
}

export interface SyntaxGraph {
  /** Those that a start symbol leads to, in the order of the rules. */
  readonly routines: readonly Routine[];
  /** The first is the default. */
  readonly starts: readonly Routine[];
  /** Whether every conflict is left to the tokens ahead, as `%lookahead` asks. */
  readonly looksAhead: boolean;
}

export function newRoutine(
  role: Routine['role'],
  rule: Nonterminal,
  details: Partial<Routine> = {},
): Routine {
  return {
    role,
    rule,
    level: 0,
    alternatives: [],
    stages: [],
    steps: [],
    effect: NO_EFFECT,
    follow: 0n,
    ...details,
  };
}

export function newWay(node: Node, steps: readonly Step[], allowed: TokenSet): Way {
  return { node, steps, allowed, own: NO_EFFECT, effect: NO_EFFECT, tokens: 0n, contested: 0n };
}

export function isDecision(step: Step): step is DecisionStep {
  return 'ways' in step;
}

export function allSteps(steps: readonly Step[], found: Step[] = []): Step[] {
  for (const step of steps) {
    found.push(step);
    if (step.kind === 'choice') for (const way of step.ways) allSteps(way.steps, found);
    else if (isDecision(step)) allSteps(step.separator, allSteps(step.body, found));
  }
  return found;
}

/** An outcome, and all within it. */
export function allOutcomes(outcome: Outcome): Outcome[] {
  const inner =
    outcome.kind === 'test'
      ? [outcome.holds, outcome.fails]
      : outcome.kind === 'peek'
        ? [...outcome.cases.map((each) => each.outcome), outcome.otherwise]
        : [];
  return [outcome, ...inner.flatMap(allOutcomes)];
}

export function outcomesOf({ cases }: DecisionStep): Outcome[] {
  return cases.flatMap(({ outcome }) => allOutcomes(outcome));
}
