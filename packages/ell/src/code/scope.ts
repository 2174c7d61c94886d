import type { Mention, SymbolUse } from '@ellkit/core/internal';
import type { AttributeUse } from '../graph/attribute-use.js';
import type { Routine } from '../graph/steps.js';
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
    const { rule, role } = routine;
    if (!attributes.usesOwn(rule)) return;
    this.own = this.ofRule(`${rule.name}0`, 'own');
    if (role === 'operator') this.left = this.ofRule(`${rule.name}1`, 'left');
  }

  get variables(): Variable[] {
    return [...this.byName.values()];
  }

  /** The variable for a symbol, if the user's code or the rule that it calls needs one. */
  variableFor(use: SymbolUse): Variable | undefined {
    const { attributes } = this;
    const name = attributes.designatorOf(use);
    const mentions = attributes.mentionsOf(use);
    if (!name || (mentions.length === 0 && !this.isPassed(use))) return undefined;
    const symbol =
      use.kind === 'call'
        ? ({ kind: 'rule', rule: use.nonterminal } as const)
        : ({ kind: 'terminal', terminal: use.terminal } as const);
    // Alternatives share a name, and a target may declare it once for all of them.
    const earlier = this.byName.get(name);
    if (earlier) earlier.mentions.push(...mentions);
    else this.byName.set(name, { name, symbol, role: 'local', mentions: [...mentions] });
    return this.byName.get(name);
  }

  /** A further variable of the rule's own type. */
  temporary(name: string): Variable {
    this.byName.set(name, { ...this.ofRule(name, 'local'), mentions: [] });
    return this.byName.get(name)!;
  }

  isPassed(use: SymbolUse): boolean {
    return use.kind === 'call' && this.attributes.usesOwn(use.nonterminal);
  }

  private ofRule(name: string, role: Variable['role']): Variable {
    return { name, symbol: { kind: 'rule', rule: this.routine.rule }, role, mentions: [] };
  }
}
