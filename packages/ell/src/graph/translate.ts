import {
  directorSet,
  repeatSet,
  type Analysis,
  type Call,
  type Item,
  type Node,
  type Nonterminal,
  type SymbolUse,
  type TokenSet,
} from '@ellkit/core/internal';
import type { AttributeUse } from './attribute-use.js';
import {
  NO_OUTLOOK,
  type Branch,
  type ChoiceStep,
  type ForkStep,
  type Routine,
  type Step,
} from './steps.js';

/** What surrounds a part of a rule. */
export interface Context {
  /** The share of a restart set that comes from the enclosing parts. */
  readonly restart: TokenSet;
  /** Whether nothing, not even an action, comes after it in its rule. */
  readonly isLast: boolean;
}

export const WHOLE_RULE: Context = { restart: 0n, isLast: true };

/** Turns parts of rules into steps. Their sets are still those of the plain analysis. */
export class Translator {
  private readonly analysis: Analysis;
  private readonly attributes: AttributeUse;
  private readonly entryOf: (rule: Nonterminal) => Routine;

  constructor(analysis: Analysis, attributes: AttributeUse, entryOf: Translator['entryOf']) {
    this.analysis = analysis;
    this.attributes = attributes;
    this.entryOf = entryOf;
  }

  /** `routineFor` can send one of the items' own calls to another routine than the rule's entry. */
  sequence(
    items: readonly Item<SymbolUse>[],
    context: Context,
    routineFor?: (call: Call) => Routine | undefined,
  ): Step[] {
    let { restart, isLast } = context;
    const parts = items.toReversed().map((item) => {
      const steps =
        item.kind === 'call'
          ? [this.call(item, { restart, isLast }, routineFor?.(item))]
          : this.node(item, { restart, isLast });
      restart |= this.anchorsOf(item);
      isLast = false;
      return steps;
    });
    return parts.reverse().flat();
  }

  node(node: Node, context: Context): Step[] {
    const { facts } = this.analysis;
    const restart = context.restart | this.anchorsOf(node);
    switch (node.kind) {
      case 'action':
        return [node];
      case 'any':
      case 'end':
        throw new Error('the graph has no step for ~ and %eof');
      case 'terminal':
        return [{ kind: 'token', use: node, restart }];
      case 'call':
        return [this.call(node, context)];
      case 'sequence':
        return this.sequence(node.items, context);
      case 'choice': {
        const branches = node.alternatives.map((alternative) => ({
          tokens: directorSet(this.analysis, alternative),
          steps: this.node(alternative, context),
          node: alternative,
        }));
        return this.choice(branches, restart);
      }
      case 'option':
        return [
          fork(
            'option',
            repeatSet(node, facts),
            facts(node).follow,
            restart,
            this.node(node.body, context),
          ),
        ];
      case 'repetition': {
        const body = this.node(node.body, { ...context, isLast: false });
        const kind = node.minimum === 0 ? 'star' : 'plus';
        return [fork(kind, repeatSet(node, facts), facts(node).follow, restart, body)];
      }
      case 'list': {
        const [bodyFirst, separatorFirst] = [facts(node.body).first, facts(node.separator).first];
        const within = (part: Node, extra: TokenSet): Step[] =>
          this.node(part, { restart: context.restart | extra, isLast: false });
        const body = within(node.body, separatorFirst);
        const list = fork('list', repeatSet(node, facts), facts(node).follow, restart, body);
        return [{ ...list, separator: within(node.separator, bodyFirst) }];
      }
    }
  }

  /** A single branch needs no decision. */
  choice(branches: readonly Branch[], restart: TokenSet): Step[] {
    if (branches.length === 1) return [...branches[0]!.steps];
    const length = ({ node }: Branch): number => this.analysis.facts(node).shortest;
    const fallback = branches.reduce((best, each) => (length(each) < length(best) ? each : best));
    const step: ChoiceStep = {
      kind: 'choice',
      branches,
      fallback,
      restart,
      accepted: 0n,
      ...NO_OUTLOOK,
    };
    return [step];
  }

  /** The tokens that a part adds to restart sets. */
  private anchorsOf(node: Node): TokenSet {
    const { facts } = this.analysis;
    return facts(node).first | (node.kind === 'list' ? facts(node.separator).first : 0n);
  }

  private call(use: Call, { restart, isLast }: Context, special?: Routine): Step {
    const routine = special ?? this.entryOf(use.nonterminal);
    const isJump =
      isLast &&
      routine.role === 'rule' &&
      routine.rule === this.analysis.facts(use).owner &&
      !this.attributes.usesOwn(routine.rule) &&
      this.attributes.mentionsOf(use).length === 0;
    return { kind: 'call', routine, use, restart, isJump, ...NO_OUTLOOK };
  }
}

export function fork(
  kind: ForkStep['kind'],
  enter: TokenSet,
  follow: TokenSet,
  restart: TokenSet,
  body: readonly Step[],
): ForkStep {
  const accepted = enter | follow;
  return { kind, body, separator: [], enter, resume: enter, restart, accepted, ...NO_OUTLOOK };
}
