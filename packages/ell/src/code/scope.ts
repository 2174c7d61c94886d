import type { Analysis, Mention, Nonterminal } from '@ellkit/core/internal';
import type { AttributeUse } from '../graph/attribute-use.js';
import type { CallStep, Routine, TokenStep } from '../graph/steps.js';
import type { Label } from './labels.js';
import type { AttributedSymbol, Variable } from './tree.js';

/** The parameters and variables of one procedure. */
export class Scope {
  readonly own?: Variable;
  readonly left?: Variable;
  private readonly byName = new Map<string, Variable & { mentions: Mention[] }>();
  private readonly analysis: Analysis;
  private readonly routine: Routine;
  private readonly attributes: AttributeUse;

  constructor(routine: Routine, attributes: AttributeUse, analysis: Analysis) {
    this.analysis = analysis;
    this.routine = routine;
    this.attributes = attributes;
    const { rule, left } = routine;
    if (attributes.usesOwn(rule)) this.own = ofRule(`${rule.name}0`, rule, 'own');
    if (left && attributes.isNamed(left)) {
      this.left = ofRule(attributes.designatorOf(left)!, left.nonterminal, 'left');
    }
  }

  get variables(): Variable[] {
    return [...this.byName.values()];
  }

  label({ name, uses, mentions, isOptional }: Label): Variable {
    const { terminals } = this.analysis.grammar;
    const [symbol, ...others] = uses.map((use): AttributedSymbol =>
      use.kind === 'call'
        ? { kind: 'rule', rule: use.nonterminal }
        : { kind: 'terminal', terminal: use.kind === 'any' ? terminals[0]! : use.terminal },
    );
    return { name, symbol: symbol!, others, role: 'label', mentions, isOptional };
  }

  /**
   * The variable for a symbol, if the user's code or the rule that it calls needs one. A rule's
   * attribute reaches its label by way of that variable, which then has the label's mentions too.
   */
  variableFor(step: TokenStep | CallStep, byLabel: readonly Mention[] = []): Variable | undefined {
    const { attributes } = this;
    const name = attributes.designatorOf(step.use!);
    const own = attributes.mentionsOf(step.use!);
    const isPassed =
      step.kind === 'call' && (attributes.usesOwn(step.routine.rule) || byLabel.length > 0);
    if (!name || (own.length === 0 && !isPassed)) return undefined;
    const mentions = [...own, ...byLabel];
    if (name === this.left?.name) return this.left;
    const symbol =
      step.kind === 'call'
        ? ({ kind: 'rule', rule: step.routine.rule } as const)
        : ({ kind: 'terminal', terminal: step.terminal } as const);
    // Alternatives share a name, and a target may declare it once for all of them.
    const earlier = this.byName.get(name);
    if (earlier) earlier.mentions.push(...mentions);
    else this.byName.set(name, { name, symbol, role: 'local', mentions: [...mentions] });
    return this.byName.get(name);
  }

  /** A further variable for the attribute of `rule`. */
  temporary(purpose: string, rule: Nonterminal): Variable {
    const name = `yy${purpose}${rule === this.routine.rule ? '' : `_${rule.name}`}`;
    if (!this.byName.has(name))
      this.byName.set(name, { ...ofRule(name, rule, 'local'), mentions: [] });
    return this.byName.get(name)!;
  }
}

function ofRule(name: string, rule: Nonterminal, role: Variable['role']): Variable {
  return { name, symbol: { kind: 'rule', rule }, role, mentions: [] };
}
