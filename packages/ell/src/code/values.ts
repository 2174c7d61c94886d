import type { Node, Nonterminal } from '@ellkit/core/internal';
import { usesIn, type AstShapes, type Shape, type Slot } from '../ast/shapes.js';
import type { CallStep, Routine, TokenStep } from '../graph/steps.js';
import { labelsOf, type Label } from './labels.js';
import type { Scope } from './scope.js';
import type { Block, Holder, Statement, Variable } from './tree.js';

/** The statements that give an alternative's labels their attributes, and build its `%ast` value. */
export class AlternativeValues {
  private readonly scope: Scope;
  private readonly routine: Routine;
  private readonly ast: AstShapes | undefined;
  private readonly shape: Shape | undefined;
  private readonly labels = new Map<Node, { label: Label; variable: Variable }>();
  private readonly holders = new Map<Slot, Holder>();
  private readonly canBeEmpty: boolean;

  constructor(
    alternative: Node,
    canBeEmpty: boolean,
    routine: Routine,
    scope: Scope,
    { ast, keywords }: { ast?: AstShapes; keywords: ReadonlySet<string> },
  ) {
    this.scope = scope;
    this.routine = routine;
    this.ast = ast;
    this.shape = ast?.shapeOf(alternative);
    this.canBeEmpty = canBeEmpty;
    for (const label of labelsOf(alternative, keywords)) {
      const variable = scope.label(label);
      for (const use of label.uses) this.labels.set(use, { label, variable });
    }
    for (const slot of this.shape?.slots ?? []) {
      const isWhole = !slot.label && slot.count === 'one';
      const name = slot.label ? `yy_${slot.label}` : 'yyitems';
      this.holders.set(slot, isWhole ? resultOf(routine.rule, routine) : { name, slot });
    }
  }

  /** What comes before the alternative's own statements. */
  opening(): Block {
    const variables = [...new Set(Array.from(this.labels.values(), ({ variable }) => variable))];
    const holders = [...this.holders.values()].filter((holder) => 'slot' in holder);
    const { left } = this.routine;
    const label = left && this.labels.get(left)?.variable;
    const holder = left && this.holderFor(left);
    return [
      ...(variables.length > 0 ? [{ kind: 'bind', variables } as const] : []),
      ...(holders.length > 0 ? [{ kind: 'hold', holders } as const] : []),
      ...(label ? [assign(label, this.scope.left!)] : []),
      ...(holder ? [{ kind: 'keep', holder, source: 'left' } as const] : []),
    ];
  }

  closing(): Block {
    const { shape, ast, canBeEmpty } = this;
    if (!shape) return [];
    const holders = shape.slots.map((slot) => this.holders.get(slot)!);
    if (shape.type === undefined)
      return 'slot' in holders[0]! ? [{ kind: 'pass', holder: holders[0] }] : [];
    const fields = Array.from(ast!.types.get(shape.type)!.fields, (name) => ({
      name,
      holder: holders[shape.slots.findIndex(({ label }) => label === name)],
    }));
    return [{ kind: 'build', type: shape.type, fields, canBeEmpty }];
  }

  /** What starts a round of a loop: the labels in `part` have not matched in it yet. */
  round(part: Node): Block {
    const labels =
      this.labels.size > 0 ? usesIn(part).flatMap((use) => this.labels.get(use) ?? []) : [];
    const variables = labels
      .filter(({ label }) => label.isOptional)
      .map(({ variable }) => variable);
    return variables.length > 0 ? [{ kind: 'unbind', variables: [...new Set(variables)] }] : [];
  }

  holderFor(use: Node): Holder | undefined {
    const slot = this.ast?.slotOf(use);
    return slot && this.holders.get(slot);
  }

  /** The variable that a step fills, and the statements before and after it that serve its label. */
  around(step: TokenStep | CallStep): { variable?: Variable; before: Block; after: Block } {
    const found = this.labels.get(step.use!);
    const designator = this.scope.variableFor(step, found?.label.mentions);
    if (!found || !designator)
      return { variable: designator ?? found?.variable, before: [], after: [] };
    const before = found.label.isPrepared ? [assign(designator, found.variable)] : [];
    return { variable: designator, before, after: [assign(found.variable, designator)] };
  }
}

/** Where a procedure keeps the `%ast` value of `rule`: its own result, or that of a stage. */
export function resultOf(rule: Nonterminal, procedure: Routine): Holder {
  return { name: rule === procedure.rule ? 'yyast' : `yyast_${rule.name}`, rule };
}

function assign(to: Variable, from: Variable): Statement {
  return { kind: 'assign', to, from, isShared: false };
}
