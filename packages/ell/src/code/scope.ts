import type { Mention, Nonterminal } from '@ellkit/core/internal';
import type { AttributeUse } from '../graph/attribute-use.js';
import type { CallStep, Routine, TokenStep } from '../graph/steps.js';
import type { Variable } from './tree.js';

/** The parameters and variables of one procedure. */
export class Scope {
  readonly own?: Variable;
  readonly left?: Variable;
  private readonly byName = new Map<string, Variable & { mentions: Mention[] }>();
  private readonly routine: Routine;
  private readonly attributes: AttributeUse;

  constructor(routine: Routine, attributes: AttributeUse) {
    this.routine = routine;
    this.attributes = attributes;
    const { rule, left } = routine;
    if (attributes.usesOwn(rule)) this.own = ofRule(`${rule.name}0`, rule, 'own');
    if (left && attributes.mentionsOf(left).length > 0) {
      this.left = ofRule(attributes.designatorOf(left)!, left.nonterminal, 'left');
    }
  }

  get variables(): Variable[] {
    return [...this.byName.values()];
  }

  /** The variable for a symbol, if the user's code or the rule that it calls needs one. */
  variableFor(step: TokenStep | CallStep): Variable | undefined {
    const { attributes } = this;
    const name = attributes.designatorOf(step.use!);
    const mentions = attributes.mentionsOf(step.use!);
    const isPassed = step.kind === 'call' && attributes.usesOwn(step.routine.rule);
    if (!name || (mentions.length === 0 && !isPassed)) return undefined;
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
