import {
  tokenSet,
  unionOf,
  type Analysis,
  type Node,
  type Nonterminal,
  type TokenSet,
} from '@ellkit/core/internal';
import type { AstShapes } from '../ast/shapes.js';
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
import {
  codeIn,
  type Block,
  type Condition,
  type Invocation,
  type PassedBits,
  type Statement,
  type Variable,
} from './tree.js';
import { AlternativeValues, resultOf } from './values.js';

/** What the code is to build besides attributes, and what its target cannot name. */
export interface Extras {
  readonly analysis: Analysis;
  readonly hasTree: boolean;
  readonly ast?: AstShapes;
  readonly keywords: ReadonlySet<string>;
}

/** A key that is equal for blocks which do the same with their one token, as those of `'+' | '-'`. */
function bareKey(block: Block): string | undefined {
  const keys = block.map((each, at) => {
    if (at === block.length - 1)
      return each.kind === 'take' ? (each.variable?.name ?? '') : undefined;
    const isLeaf = (each.kind === 'leaf' || each.kind === 'keep') && !each.terminal;
    return isLeaf ? (each.kind === 'keep' ? each.holder.name : 'leaf') : undefined;
  });
  return keys.length === 0 || keys.includes(undefined) ? undefined : keys.join();
}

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
  private readonly extras: Extras;
  /** Those of the alternative that is being made. A climb has none. */
  private values: AlternativeValues | undefined;

  constructor(routine: Routine, plan: Plan, scope: Scope, extras: Extras) {
    this.procedure = this.routine = routine;
    this.plan = plan;
    this.scope = scope;
    this.extras = extras;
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
      ? this.choice(first, (way) => this.alternative(way.node, way.steps))
      : this.alternative(alternatives[0]!, steps);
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

  private alternative(node: Node, steps: readonly Step[]): Block {
    const { extras } = this;
    const { canBeEmpty } = extras.analysis.facts(node);
    const values = new AlternativeValues(node, canBeEmpty, this.routine, this.scope, extras);
    this.values = values;
    this.used = new Set();
    const block = [...values.opening(), ...this.block(steps), ...values.closing()];
    const variables = [...this.used].filter(
      ({ name, role }) =>
        role === 'local' && !this.plan.attributes.isShared(this.routine.rule, name),
    );
    for (const variable of variables) this.declared.add(variable);
    return variables.length > 0 ? [{ kind: 'declare', variables }, ...block] : block;
  }

  private block(steps: readonly Step[]): Block {
    return steps
      .flatMap((step) => this.step(step))
      .flatMap((statement): Block => {
        const measures = codeIn(statement).some(({ mentions }) =>
          mentions.some(({ name }) => name === 'yyend' || name === 'yystart'),
        );
        return measures ? [{ kind: 'measure' }, statement] : [statement];
      });
  }

  private repeated(steps: readonly Step[], part: Node | undefined): Block {
    this.loopDepth++;
    const block = [...((part && this.values?.round(part)) ?? []), ...this.block(steps)];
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
        return step.isJump ? this.jump(step) : step.use ? this.call(step) : this.grow(step);
      case 'guard':
        return this.check(step, step.forbidden);
      case 'choice':
        return this.choice(step, (way) => this.block(way.steps));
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
    const { variable, after } = this.around(step);
    const standsFor = use.kind === 'terminal' && terminal.soft ? terminal : undefined;
    const holder = this.values!.holderFor(use);
    return [
      ...(this.extras.hasTree ? [{ kind: 'leaf', terminal: standsFor } as const] : []),
      ...(holder ? [{ kind: 'keep', holder, source: 'token', terminal: standsFor } as const] : []),
      { kind: 'take', variable, tokens, context },
      ...after,
    ];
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
        : this.extras.hasTree
          ? [{ kind: 'open', isFirst: false, wraps: false }]
          : [];
    return [...before, { kind: 'again' }];
  }

  private call(step: CallStep): Block {
    const { variable, before, after } = this.around(step);
    const call: Invocation = {
      attribute: this.plan.attributes.usesOwn(step.routine.rule) ? variable : undefined,
      holder: this.values!.holderFor(step.use!),
      ...this.invocation(step),
      isRepeated: this.loopDepth > 0,
    };
    return [...before, call, ...after];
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
    if (recursive && plan.attributes.isNamed(recursive)) {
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
    const [holder, leftHolder] = [rule, recursive?.nonterminal].map(
      (each) => each && this.extras.ast && resultOf(each, this.procedure),
    );
    return [...block, { attribute, left, holder, leftHolder, ...this.invocation(step) }];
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

  private around(step: TokenStep | CallStep): ReturnType<AlternativeValues['around']> {
    const found = this.values!.around(step);
    if (found.variable) this.used.add(found.variable);
    return found;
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

  private choice(step: ChoiceStep, lower: (way: Way) => Block): Block {
    const { ways, fallback } = step;
    const bodies = new Map(ways.map((way) => [way, lower(way)]));
    const keys = new Map(
      ways.map((way) => [way, way.contested === 0n ? bareKey(bodies.get(way)!) : undefined]),
    );
    const key = keys.get(fallback) ?? [...keys.values()].find((each) => each !== undefined);
    const bare = ways.filter((way) => key !== undefined && keys.get(way) === key);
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
    const { kind, body, separator, node } = step;
    // The later rounds of a list, which left recursion can split off, start with their separator.
    const parts = node.kind === 'list' && kind === 'list' ? [node.body, node.separator] : [node];
    const [check, condition] = this.goesOn(step);
    if (kind === 'option')
      return [...check, { kind: 'if', condition, body: this.block(body), otherwise: [] }];
    if (kind === 'star')
      return [{ kind: 'loop', first: check, condition, second: this.repeated(body, parts[0]) }];
    const [first, second] = [
      [...this.repeated(body, parts[0]), ...check],
      this.repeated(separator, parts[1]),
    ];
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
