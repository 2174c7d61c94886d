import type { TokenSet } from '@ellkit/core/internal';
import type {
  CallStep,
  ChoiceStep,
  DecisionStep,
  ForkStep,
  Routine,
  Step,
} from '../graph/steps.js';
import type { Plan } from '../plan/plan.js';
import type { Scope } from './scope.js';
import type { Block, Condition, Invocation, Statement, Variable } from './tree.js';

const onlyTakes = ([first, second]: Block): boolean =>
  first?.kind === 'take' && !first.variable && !second;

/** Makes the statements of one procedure. */
export class StatementMaker {
  /** The variables that a `declare` statement covers. */
  readonly declared = new Set<Variable>();
  private used = new Set<Variable>();
  private loopDepth = 0;
  private readonly routine: Routine;
  private readonly plan: Plan;
  private readonly scope: Scope;

  constructor(routine: Routine, plan: Plan, scope: Scope) {
    this.routine = routine;
    this.plan = plan;
    this.scope = scope;
  }

  body(): Block {
    const { role, rule, steps } = this.routine;
    if (role === 'climb') return this.climb(steps[0] as CallStep, steps[1] as ForkStep);
    const [first] = steps;
    const isOutermost =
      first?.kind === 'choice' &&
      rule.body.alternatives.some((node) => node === first.fallback.node);
    return isOutermost
      ? this.choice(first, (own) => this.alternative(own))
      : this.alternative(steps);
  }

  private alternative(steps: readonly Step[]): Block {
    this.used = new Set();
    const block = this.block(steps);
    const variables = [...this.used].filter(
      ({ name }) => !this.plan.attributes.isShared(this.routine.rule, name),
    );
    for (const variable of variables) this.declared.add(variable);
    return variables.length > 0 ? [{ kind: 'declare', variables }, ...block] : block;
  }

  /** Each operator is an application of the rule of its own, so each starts from what was inherited. */
  private climb(operand: CallStep, loop: ForkStep): Block {
    const { own } = this.scope;
    const call = (step: CallStep, left?: Variable): Statement => ({
      kind: 'call',
      routine: step.routine,
      place: this.plan.table.placeOf(step),
      attribute: own,
      follow: this.followFor(step),
      left,
      isRepeated: false,
      span: this.routine.rule.span,
    });
    const operator = loop.body[0] as CallStep;
    const repeat = (second: Block): Statement => ({
      kind: 'loop',
      first: [],
      condition: this.goesOn(loop),
      second,
    });
    if (!own) return [call(operand), repeat([call(operator)])];
    const [inherited, left] = [this.scope.temporary('yyinherited'), this.scope.temporary('yyleft')];
    return [
      { kind: 'assign', to: inherited, from: own, isShared: true },
      call(operand),
      repeat([
        { kind: 'assign', to: left, from: own, isShared: false },
        { kind: 'assign', to: own, from: inherited, isShared: true },
        call(operator, left),
      ]),
    ];
  }

  private block(steps: readonly Step[]): Block {
    return steps.flatMap((step) => this.step(step));
  }

  private repeated(steps: readonly Step[]): Block {
    this.loopDepth++;
    const block = this.block(steps);
    this.loopDepth--;
    return block;
  }

  private step(step: Step): Block {
    if (step.kind === 'action')
      return step.code.text.trim() ? [{ kind: 'action', code: step.code }] : [];
    const place = this.plan.table.placeOf(step);
    switch (step.kind) {
      case 'token': {
        const { terminal, span } = step.use;
        const take: Statement = { kind: 'take', variable: this.variableFor(step) };
        return this.plan.isKnown(step)
          ? [take]
          : [{ kind: 'require', place, terminal, span }, take];
      }
      case 'call': {
        if (step.isJump) return [{ kind: 'again' }];
        const { routine, use } = step;
        const variable = this.variableFor(step);
        const attribute = this.scope.isPassed(use!) ? variable : undefined;
        return [
          {
            kind: 'call',
            routine,
            place,
            attribute,
            follow: this.followFor(step),
            isRepeated: this.loopDepth > 0,
            span: use!.span,
          },
        ];
      }
      case 'guard':
        return this.check(step, step.forbidden);
      case 'choice':
        return this.choice(step, (own) => this.block(own));
      case 'option':
        return [
          { kind: 'if', condition: this.goesOn(step), body: this.block(step.body), otherwise: [] },
        ];
      case 'star':
        return [
          {
            kind: 'loop',
            first: [],
            condition: this.goesOn(step),
            second: this.repeated(step.body),
          },
        ];
      default: {
        const [first, second] = [this.repeated(step.body), this.repeated(step.separator)];
        return [{ kind: 'loop', first, condition: this.goesOn(step), second }];
      }
    }
  }

  private variableFor({ use }: Extract<Step, { kind: 'token' | 'call' }>): Variable | undefined {
    const variable = this.scope.variableFor(use!);
    if (variable) this.used.add(variable);
    return variable;
  }

  private followFor(call: CallStep): Invocation['follow'] {
    const mask = this.plan.followMask;
    if (!mask?.isPassedTo(call.routine)) return undefined;
    return { certain: mask.certainAt(call), open: mask.openAt(call, this.routine) };
  }

  private avoidable(step: DecisionStep): { place: number; open: number } {
    const { table, followMask } = this.plan;
    return { place: table.placeOf(step), open: followMask?.openAt(step, this.routine) ?? 0 };
  }

  private check(step: DecisionStep, forbidden: TokenSet = 0n): Block {
    if (this.plan.isKnown(step)) return [];
    const recover: Statement = { kind: 'recover', ...this.avoidable(step), forbidden };
    const tokens = this.plan.plainTokens(step);
    if (tokens === 0n) return [recover];
    return [{ kind: 'if', condition: { kind: 'notIn', tokens }, body: [recover], otherwise: [] }];
  }

  private choice(step: ChoiceStep, lower: (steps: readonly Step[]) => Block): Block {
    const bodies = new Map(step.branches.map((branch) => [branch, lower(branch.steps)]));
    const cases: { tokens: TokenSet; body: Block }[] = [];
    let bareTokens: (typeof cases)[number] | undefined;
    const otherwise = bodies.get(step.fallback)!;
    for (const [branch, body] of bodies) {
      // Alternatives that are just a token, as in `'+' | '-'`, share their code.
      const isBare = onlyTakes(body);
      if (branch === step.fallback || (isBare && onlyTakes(otherwise))) continue;
      if (isBare && bareTokens) bareTokens.tokens |= branch.tokens;
      else cases.push({ tokens: branch.tokens, body });
      if (isBare) bareTokens ??= cases.at(-1);
    }
    // A switch has no way to write a case that conflicts have left without tokens.
    const tested = cases.length === 1 ? cases : cases.filter(({ tokens }) => tokens === 0n);
    const switched = cases.filter((each) => !tested.includes(each));
    const selection = tested.reduceRight<Block>(
      (rest, { tokens, body }) => [
        { kind: 'if', condition: { kind: 'in', tokens }, body, otherwise: rest },
      ],
      switched.length > 0 ? [{ kind: 'switch', cases: switched, otherwise }] : otherwise,
    );
    return [...this.check(step), ...selection];
  }

  private goesOn(step: ForkStep): Condition {
    const enters: Condition = { kind: 'in', tokens: step.enter };
    if (this.plan.isKnown(step)) return enters;
    const resumes: Condition = {
      kind: 'resumes',
      ...this.avoidable(step),
      tokens: step.resume,
    };
    const leaves = this.plan.plainTokens(step) & ~step.enter;
    const stays: Condition = { kind: 'notIn', tokens: leaves };
    return {
      kind: 'or',
      left: enters,
      right: leaves === 0n ? resumes : { kind: 'and', left: stays, right: resumes },
    };
  }
}
