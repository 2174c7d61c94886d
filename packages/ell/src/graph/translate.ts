import {
  decisionsAt,
  END_OF_INPUT,
  hasFlag,
  tokenSet,
  tokensIn,
  unionOf,
  type Analysis,
  type Call,
  type Decision,
  type Item,
  type Node,
  type Nonterminal,
  type SymbolUse,
  type TokenSet,
} from '@ellkit/core/internal';
import type { AttributeUse } from './attribute-use.js';
import type { SoftKeywords } from './soft-keywords.js';
import {
  newWay,
  NO_EFFECT,
  type CallStep,
  type ForkStep,
  type GuardStep,
  type Routine,
  type Step,
  type Way,
} from './steps.js';

/** What surrounds a part of a rule. */
export interface Context {
  /** The share of a restart set that comes from the enclosing parts. */
  readonly restart: TokenSet;
  /** Whether nothing, not even an action, comes after it in its rule. */
  readonly isLast: boolean;
}

export const WHOLE_RULE: Context = { restart: 0n, isLast: true };
export const ALL_TOKENS: TokenSet = -1n;

/** The rounds of a repetition or list after the first. */
export interface LaterRounds {
  readonly kind: 'later';
  readonly of: Extract<Node, { kind: 'repetition' | 'list' }>;
}

export type Part = Item<SymbolUse> | LaterRounds;

/** A way of a choice, and the length of its shortest sentence. */
export type Branch = readonly [way: Way, shortest: number];

/** Turns parts of rules into steps. What their decisions do with each token is settled later. */
export class Translator {
  readonly looksAhead: boolean;
  readonly analysis: Analysis;
  readonly soft: SoftKeywords;
  private readonly attributes: AttributeUse;
  private readonly entryOf: (rule: Nonterminal) => Routine;

  constructor(
    analysis: Analysis,
    attributes: AttributeUse,
    soft: SoftKeywords,
    entryOf: Translator['entryOf'],
  ) {
    this.analysis = analysis;
    this.attributes = attributes;
    this.soft = soft;
    this.entryOf = entryOf;
    this.looksAhead = hasFlag(analysis.grammar.written, 'lookahead');
  }

  /** `routineFor` can send one of the parts' own calls to another routine than the rule's entry. */
  sequence(
    parts: readonly Part[],
    context: Context,
    routineFor?: (call: Call) => Routine | undefined,
  ): Step[] {
    let { restart, isLast } = context;
    const translated = parts.toReversed().map((part) => {
      const steps =
        part.kind === 'call'
          ? [this.call(part, { restart, isLast }, routineFor?.(part))]
          : part.kind === 'later'
            ? [this.laterRounds(part, restart)]
            : this.node(part, { restart, isLast });
      restart |= this.anchorsOf(part.kind === 'later' ? part.of : part);
      isLast = false;
      return steps;
    });
    return translated.reverse().flat();
  }

  node(node: Node, context: Context): Step[] {
    const { facts, grammar } = this.analysis;
    const restart = context.restart | this.anchorsOf(node);
    const place = { restart, effect: NO_EFFECT };
    switch (node.kind) {
      case 'action': {
        if (node.role !== 'test') return [node];
        const standsAlone = this.attributes.standsAlone(node, facts(node).owner);
        return [{ kind: 'test', test: node, standsAlone, ...place }];
      }
      case 'terminal': {
        const { terminal } = node;
        const tokens = this.soft.hosts.get(terminal) ?? tokenSet(terminal.index);
        return [{ kind: 'token', use: node, terminal, tokens, ...place }];
      }
      case 'any': {
        const tokens = facts(node).first;
        const terminal = grammar.terminals[tokensIn(tokens)[0]!]!;
        return [{ kind: 'token', use: node, terminal, tokens, ...place }];
      }
      case 'end':
        return [guard(~END_OF_INPUT, END_OF_INPUT)];
      case 'call':
        return [this.call(node, context)];
      case 'sequence':
        return this.sequence(node.items, context);
      case 'choice': {
        const allowed = node.alternatives.length > 1 ? this.allowedAt(node) : () => ALL_TOKENS;
        const branches = node.alternatives.map((alternative, index): Branch => [
          newWay(alternative, this.node(alternative, context), allowed(index)),
          facts(alternative).shortest,
        ]);
        return choice(node, branches, restart);
      }
      case 'option':
        return [this.fork('option', node, restart, this.node(node.body, context))];
      case 'repetition': {
        const body = this.node(node.body, { ...context, isLast: false });
        return [this.fork(node.minimum === 0 ? 'star' : 'plus', node, restart, body)];
      }
      case 'list': {
        const within = (part: Node, other: Node): Step[] =>
          this.node(part, {
            restart: context.restart | this.soft.widen(facts(other).first),
            isLast: false,
          });
        const body = within(node.body, node.separator);
        return [this.fork('list', node, restart, body, within(node.separator, node.body))];
      }
    }
  }

  /** The tokens that each way of a node's decision is allowed, by its index in the decision. */
  allowedAt(node: Node, kind?: Decision['kind']): (index: number) => TokenSet {
    if (this.looksAhead) return () => ALL_TOKENS;
    const { ways } = decisionsAt(this.analysis, node).find((each) => !kind || each.kind === kind)!;
    if (this.soft.hosts.size === 0) return (index) => ways[index]!.gets;
    // A keyword goes to the way that has it as a literal, if there is one.
    const literal = unionOf(ways.map(({ wants }) => wants));
    return (index) => ways[index]!.gets | (this.soft.widen(ways[index]!.gets) & ~literal);
  }

  private fork(
    kind: ForkStep['kind'],
    node: Extract<Node, { kind: 'option' | 'repetition' | 'list' }>,
    restart: TokenSet,
    body: Step[],
    separator: Step[] = [],
  ): ForkStep {
    const isLazy = node.kind !== 'list' && node.lazy === true;
    const allowed = this.allowedAt(node);
    const enter = newWay(node, [...separator, ...body], allowed(isLazy ? 1 : 0));
    const leave = newWay(node, [], allowed(isLazy ? 0 : 1));
    const ways = isLazy ? [leave, enter] : [enter, leave];
    return { ...fork(kind, enter, leave, restart), ways, body, separator };
  }

  private laterRounds({ of }: LaterRounds, after: TokenSet): Step {
    const parts = of.kind === 'list' ? [of.separator, of.body] : [of.body];
    const body = this.sequence(parts, { restart: after, isLast: false });
    return this.fork('star', of, after | this.anchorsOf(of), body);
  }

  /** The tokens that a part adds to restart sets. */
  private anchorsOf(node: Node): TokenSet {
    const { facts } = this.analysis;
    const separator = node.kind === 'list' ? facts(node.separator).first : 0n;
    return this.soft.widen(facts(node).first | separator);
  }

  private call(use: Call, { restart, isLast }: Context, special?: Routine): Step {
    const routine = special ?? this.entryOf(use.nonterminal);
    const isJump =
      isLast &&
      routine.role === 'rule' &&
      routine.rule === this.analysis.facts(use).owner &&
      !this.attributes.usesOwn(routine.rule) &&
      !this.attributes.isNamed(use) &&
      !hasFlag(this.analysis.grammar.written, 'ast');
    return { use, ...call(routine, restart, isJump) };
  }
}

export function call(routine: Routine, restart: TokenSet, isJump = false): CallStep {
  return { kind: 'call', routine, restart, isJump, effect: NO_EFFECT, after: NO_EFFECT };
}

export function guard(forbidden: TokenSet, accepted: TokenSet, isImplied = false): GuardStep {
  return { kind: 'guard', forbidden, accepted, isImplied, restart: 0n, effect: NO_EFFECT };
}

/** A single branch needs no decision. */
export function choice(node: Node, branches: readonly Branch[], restart: TokenSet): Step[] {
  const ways = branches.map(([way]) => way);
  if (ways.length === 1) return [...ways[0]!.steps];
  const [fallback] = branches.reduce((best, each) => (each[1] < best[1] ? each : best));
  const rest = { restart, accepted: 0n, cases: [], effect: NO_EFFECT };
  return [{ kind: 'choice', node, ways, fallback, ...rest }];
}

export function fork(kind: ForkStep['kind'], enter: Way, leave: Way, restart: TokenSet): ForkStep {
  const parts = { node: enter.node, body: enter.steps, separator: [], enter, fallback: leave };
  const rest = { restart, accepted: 0n, resume: 0n, cases: [], effect: NO_EFFECT };
  return { kind, ways: [enter, leave], ...parts, ...rest };
}
