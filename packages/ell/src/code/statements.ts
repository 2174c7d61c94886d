import { tokenSet, unionOf, type Nonterminal, type TokenSet } from '@ellkit/core/internal';
import type {
  CallStep,
  CheckStep,
  ChoiceStep,
  ForkStep,
  Routine,
  Step,
  TokenStep,
  Way,
} from '../graph/steps.js';
import type { Plan } from '../plan/plan.js';
import { and, asCondition, byToken, DecisionCode, or } from './decisions.js';
import { describeWay } from './describe.js';
import type { Scope } from './scope.js';
import type { Block, Condition, Invocation, PassedBits, Statement, Variable } from './tree.js';

/** Whether a block only takes a token, as those of `'+' | '-'` do. All such blocks do the same. */
const onlyTakes = (block: Block): boolean =>
  block.length > 0 &&
  block.every((each, at) =>
    at === block.length - 1
      ? each.kind === 'take' && !each.variable
      : each.kind === 'leaf' && !each.terminal,
  );

/** Makes the statements of one procedure. */
export class StatementMaker {
  /** The variables that a `declare` statement covers. */
  readonly declared = new Set<Variable>();
  private used = new Set<Variable>();
  private loopDepth = 0;
  /** The routine whose steps are being made: the procedure's own, or one of its stages. */
  private routine: Routine;
  private readonly procedure: Routine;
  private readonly plan: Plan;
  private readonly scope: Scope;
  private readonly hasTree: boolean;

  constructor(routine: Routine, plan: Plan, scope: Scope, hasTree: boolean) {
    this.procedure = this.routine = routine;
    this.plan = plan;
    this.scope = scope;
    this.hasTree = hasTree;
  }

  body(): Block {
    const { role, steps, alternatives, stages } = this.procedure;
    if (stages.length > 0) return this.stages();
    if (role === 'climb') return this.block(steps);
    const [first] = steps;
    const isOutermost =
      steps.length === 1 &&
      first?.kind === 'choice' &&
      alternatives.some((node) => node === first.fallback.node);
    return isOutermost
      ? this.choice(first, (own) => this.alternative(own))
      : this.alternative(steps);
  }

  private stages(): Block {
    const { steps, stages } = this.procedure;
    const otherwise = this.block(steps);
    const cases = stages.map((stage, index) => {
      this.routine = stage;
      return {
        value: index + 1,
        remark: `after ${stage.rule.name}`,
        body: this.block(stage.steps),
      };
    });
    return [{ kind: 'dispatch', selector: 'yystage', cases, otherwise }];
  }

  private alternative(steps: readonly Step[]): Block {
    this.used = new Set();
    const block = this.block(steps);
    const variables = [...this.used].filter(
      ({ name, role }) =>
        role === 'local' && !this.plan.attributes.isShared(this.routine.rule, name),
    );
    for (const variable of variables) this.declared.add(variable);
    return variables.length > 0 ? [{ kind: 'declare', variables }, ...block] : block;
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
    switch (step.kind) {
      case 'action':
        return step.code.text.trim() ? [{ kind: 'action', code: step.code }] : [];
      case 'test': {
        if (this.plan.hasHeld(step)) return [];
        const condition = { kind: 'test', code: step.test.code, negated: true } as const;
        return [{ kind: 'if', condition, body: [{ kind: 'reject' }], otherwise: [] }];
      }
      case 'token':
        return [...this.require(step), ...this.take(step)];
      case 'call':
        return step.isJump ? this.jump(step) : step.use ? [this.call(step)] : this.grow(step);
      case 'guard':
        return this.check(step, step.forbidden);
      case 'choice':
        return this.choice(step, (own) => this.block(own));
      default:
        return this.fork(step);
    }
  }

  private require(step: TokenStep): Block {
    if (this.plan.isKnown(step)) return [];
    const { terminal, tokens, use } = step;
    const place = this.plan.table.placeOf(step);
    const require: Statement = { kind: 'require', place, terminal, span: use.span };
    if (tokens === tokenSet(terminal.index)) return [require];
    const unless = (...body: Statement[]): Statement => ({
      kind: 'if',
      condition: { kind: 'notIn', tokens },
      body,
      otherwise: [],
    });
    if (this.plan.strategy === 'restart') return [unless(require)];
    return [unless({ kind: 'recover', place, forbidden: 0n }, unless(require))];
  }

  private take(step: TokenStep): Block {
    const { table, tables } = this.plan;
    const { terminal, tokens, use } = step;
    const context = tables.hasContextualTokens ? table.rows[table.placeOf(step)]!.next : undefined;
    const take: Statement = { kind: 'take', variable: this.variableFor(step), tokens, context };
    const standsFor = use.kind === 'terminal' && terminal.soft ? terminal : undefined;
    return this.hasTree ? [{ kind: 'leaf', terminal: standsFor }, take] : [take];
  }

  private jump({ routine }: CallStep): Block {
    const stage = this.procedure.stages.indexOf(routine) + 1;
    const before: Block =
      stage > 0
        ? [
            {
              kind: 'select',
              selector: 'yystage',
              value: stage,
              remark: `after ${routine.rule.name}`,
            },
          ]
        : this.hasTree
          ? [{ kind: 'open', isFirst: false, wraps: false }]
          : [];
    return [...before, { kind: 'again' }];
  }

  private call(step: CallStep): Invocation {
    const variable = this.variableFor(step);
    return {
      ...this.invocation(step),
      attribute: this.plan.attributes.usesOwn(step.routine.rule) ? variable : undefined,
      isRepeated: this.loopDepth > 0,
    };
  }

  /**
   * A call of a seed or a growth. Each is an application of its rule of its own, so each starts from
   * what was inherited.
   */
  private grow(step: CallStep): Block {
    const { scope, plan } = this;
    const { rule, left: recursive, role } = step.routine;
    const goal = this.procedure.rule;
    const valueOf = (parsed: Nonterminal): Variable =>
      (parsed === goal && scope.own) || scope.temporary('value', parsed);
    const block: Statement[] = [];
    let left: Variable | undefined;
    if (recursive && plan.attributes.mentionsOf(recursive).length > 0) {
      left = valueOf(recursive.nonterminal);
      if (recursive.nonterminal === rule) {
        const from = left;
        left = scope.temporary('left', rule);
        block.push({ kind: 'assign', to: left, from, isShared: false });
      }
    }
    const attribute = plan.attributes.usesOwn(rule) ? valueOf(rule) : undefined;
    if (attribute && (role === 'growth' || rule !== goal)) {
      const from = scope.temporary(rule === goal ? 'inherited' : 'blank', rule);
      block.push({ kind: 'assign', to: attribute, from, isShared: true });
    }
    return [...block, { ...this.invocation(step), attribute, left }];
  }

  private invocation(step: CallStep): Invocation {
    const { table, followMask: mask, needsSite } = this.plan;
    const { routine, use, after } = step;
    return {
      kind: 'call',
      routine,
      place: needsSite(routine) ? table.placeOf(step) : undefined,
      follow: mask?.isPassedTo(routine)
        ? { taken: mask.takenAfter(step), passed: mask.passedBy(after, this.routine) }
        : undefined,
      isRepeated: false,
      span: (use ?? routine.rule).span,
    };
  }

  private variableFor(step: TokenStep | CallStep): Variable | undefined {
    const variable = this.scope.variableFor(step);
    if (variable) this.used.add(variable);
    return variable;
  }

  private avoidable(step: CheckStep): { place: number; passed?: PassedBits } {
    const { table, followMask } = this.plan;
    return { place: table.placeOf(step), passed: followMask?.passedBy(step.effect, this.routine) };
  }

  private check(step: CheckStep, forbidden: TokenSet = 0n): Block {
    if (this.plan.isKnown(step)) return [];
    const recover: Statement = { kind: 'recover', ...this.avoidable(step), forbidden };
    const tokens = this.plan.soundTokens(step);
    if (tokens === 0n) return [recover];
    const condition: Condition =
      tokens < 0n ? { kind: 'in', tokens: ~tokens } : { kind: 'notIn', tokens };
    return [{ kind: 'if', condition, body: [recover], otherwise: [] }];
  }

  private choice(step: ChoiceStep, lower: (steps: readonly Step[]) => Block): Block {
    const { ways, fallback } = step;
    const bodies = new Map(ways.map((way) => [way, lower(way.steps)]));
    const bare = ways.filter((way) => way.contested === 0n && onlyTakes(bodies.get(way)!));
    const shared = bare.includes(fallback) ? fallback : bare[0];
    const isBare = new Set(bare);
    const merged = (way: Way): Way => (isBare.has(way) ? shared! : way);
    const bareTokens = unionOf(bare.map(({ tokens }) => tokens));
    const bodyOf = (way: Way): Block =>
      bodies
        .get(way)!
        .map((each) =>
          way === shared && each.kind === 'take' ? { ...each, tokens: bareTokens } : each,
        );
    const others = ways.filter((way) => way !== fallback && merged(way) === way);
    const otherwise = bodyOf(fallback);
    const code = new DecisionCode(step, this.plan);
    if (step.cases.length === 0) {
      const cases = others.map((way) => ({
        tokens: way === shared ? bareTokens : way.tokens,
        body: bodyOf(way),
      }));
      return [...this.check(step), ...byToken(cases, otherwise)];
    }
    if (ways.length === 2) {
      const condition = asCondition(code.takes(others[0]!));
      return [...this.check(step), { kind: 'if', condition, body: bodyOf(others[0]!), otherwise }];
    }
    const cases = others.map((way) => ({
      value: ways.indexOf(way),
      remark: describeWay(way),
      body: bodyOf(way),
    }));
    const dispatch: Statement = { kind: 'dispatch', selector: 'yyway', cases, otherwise };
    return [...this.check(step), ...code.select(merged), dispatch];
  }

  private fork(step: ForkStep): Block {
    const { kind, body, separator } = step;
    const [check, condition] = this.goesOn(step);
    if (kind === 'option')
      return [...check, { kind: 'if', condition, body: this.block(body), otherwise: [] }];
    if (kind === 'star')
      return [{ kind: 'loop', first: check, condition, second: this.repeated(body) }];
    const [first, second] = [[...this.repeated(body), ...check], this.repeated(separator)];
    return [{ kind: 'loop', first, condition, second }];
  }

  /** The condition on which a fork goes on, and any test for an error that must come before it. */
  private goesOn(step: ForkStep): [check: Block, condition: Condition] {
    const enters = new DecisionCode(step, this.plan).takes(step.enter);
    if (this.plan.isKnown(step)) return [[], asCondition(enters)];
    if (step.cases.length > 0) return [this.check(step), asCondition(enters)];
    const tokens = this.plan.resumeTokens(step);
    const resumes: Condition = { kind: 'resumes', ...this.avoidable(step), tokens };
    const leaves = this.plan.soundTokens(step) & ~step.enter.tokens;
    const stays = leaves === 0n || ({ kind: 'notIn', tokens: leaves } as const);
    return [[], asCondition(or(enters, and(stays, resumes)))];
  }
}
