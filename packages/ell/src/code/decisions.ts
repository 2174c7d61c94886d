// Turns the data of a decision into conditions and statements.
import { tokensIn, unionOf, type TokenSet } from '@ellkit/core/internal';
import type { DecisionStep, Outcome, Way } from '../graph/steps.js';
import type { Plan } from '../plan/plan.js';
import type { Block, Case, Condition, Forecast } from './tree.js';

/** A case with more tokens than this is tested as a set. */
const MOST_LABELS = 16;

type Truth = Condition | boolean;

export function or(left: Truth, right: Truth): Truth {
  if (left === true || right === true) return true;
  return left === false ? right : right === false ? left : { kind: 'or', left, right };
}

export function and(left: Truth, right: Truth): Truth {
  if (left === false || right === false) return false;
  return left === true ? right : right === true ? left : { kind: 'and', left, right };
}

/** `yes` where a test holds, and `no` where it fails. The test is given in both senses. */
function either(holds: Truth, fails: Truth, yes: Truth, no: Truth): Truth {
  if (yes === true) return or(holds, no);
  if (no === true) return or(fails, yes);
  return or(and(holds, yes), and(fails, no));
}

export function isIn(tokens: TokenSet): Truth {
  return tokens !== 0n && { kind: 'in', tokens };
}

/** Every language has a way to write a test that is never true: that for the empty set. */
export function asCondition(truth: Truth): Condition {
  return typeof truth === 'object' ? truth : { kind: truth ? 'notIn' : 'in', tokens: 0n };
}

/** Runs the body whose case has the token at `distance`. */
export function byToken(cases: readonly Case[], otherwise: Block, distance = 0): Block {
  const possible = cases.filter(({ tokens }) => tokens !== 0n);
  const small = possible.filter(({ tokens }) => tokensIn(tokens).length <= MOST_LABELS);
  const switched = small.length > 1 && distance === 0 ? small : [];
  // The code of a way that conflicts have left without tokens is still written.
  const rest = cases
    .filter((each) => !switched.includes(each))
    .reduceRight<Block>(
      (later, { tokens, body }) => [
        { kind: 'if', condition: { kind: 'in', tokens, distance }, body, otherwise: later },
      ],
      otherwise,
    );
  return switched.length > 0 ? [{ kind: 'switch', cases: switched, otherwise: rest }] : rest;
}

export class DecisionCode {
  private readonly step: DecisionStep;
  private readonly plan: Plan;

  constructor(step: DecisionStep, plan: Plan) {
    this.step = step;
    this.plan = plan;
  }

  /** The condition on which a decision of two ways takes `way`, which is not its fallback. */
  takes(way: Way): Truth {
    return this.step.cases.reduce<Truth>(
      (earlier, { tokens, outcome }) => or(earlier, and(isIn(tokens), this.leadsTo(outcome, way))),
      isIn(way.tokens),
    );
  }

  /** Sets `yyway` to the number of the way to take. Ways that `merged` joins get one number. */
  select(merged: (way: Way) => Way): Block {
    const { ways, cases, fallback } = this.step;
    const plain = [...new Set(ways.map(merged))]
      .filter((way) => way !== merged(fallback))
      .map((way) => ({
        tokens: unionOf(ways.map((each) => (merged(each) === way ? each.tokens : 0n))),
        outcome: { kind: 'way', way } as const,
      }));
    const all = [...plain, ...cases].filter(({ tokens }) => tokens !== 0n);
    return byToken(
      all.map(({ tokens, outcome }) => ({ tokens, body: this.selectBy(outcome) })),
      this.selectBy({ kind: 'way', way: fallback }),
    );
  }

  private selectBy(outcome: Outcome): Block {
    switch (outcome.kind) {
      case 'way':
        return [{ kind: 'select', selector: 'yyway', value: this.numberOf(outcome.way) }];
      case 'simulate':
        return [{ kind: 'select', selector: 'yyway', value: this.forecast(outcome) }];
      case 'peek': {
        const cases = outcome.cases.map((each) => ({ ...each, body: this.selectBy(each.outcome) }));
        return byToken(cases, this.selectBy(outcome.otherwise), outcome.distance);
      }
      case 'test': {
        const [body, otherwise] = [this.selectBy(outcome.holds), this.selectBy(outcome.fails)];
        return [{ kind: 'if', condition: asCondition(this.anyHolds(outcome)), body, otherwise }];
      }
    }
  }

  private leadsTo(outcome: Outcome, way: Way): Truth {
    switch (outcome.kind) {
      case 'way':
        return outcome.way === way;
      case 'simulate':
        return { kind: 'predicts', forecast: this.forecast(outcome), way: this.numberOf(way) };
      case 'peek':
        return outcome.cases.reduceRight(
          (later, { tokens, outcome: inner }) => {
            const test = { tokens, distance: outcome.distance };
            const yes = this.leadsTo(inner, way);
            if (yes === later) return later;
            return either({ kind: 'in', ...test }, { kind: 'notIn', ...test }, yes, later);
          },
          this.leadsTo(outcome.otherwise, way),
        );
      case 'test': {
        const allFail = outcome.tests
          .map(({ test }): Truth => ({ kind: 'test', code: test.code, negated: true }))
          .reduce(and, true);
        const [yes, no] = [this.leadsTo(outcome.holds, way), this.leadsTo(outcome.fails, way)];
        return either(this.anyHolds(outcome), allFail, yes, no);
      }
    }
  }

  private anyHolds({ tests }: Extract<Outcome, { kind: 'test' }>): Truth {
    return tests
      .map(({ test }): Truth => ({ kind: 'test', code: test.code, negated: false }))
      .reduce(or, false);
  }

  private forecast(outcome: Extract<Outcome, { kind: 'simulate' }>): Forecast {
    const { number, tests } = this.plan.tables.predictions.get(this.step)!;
    return {
      decision: number,
      place: this.plan.table.placeOf(this.step),
      tests: outcome.tests.map((each) => ({ code: each.test.code, bit: 1 << tests.indexOf(each) })),
    };
  }

  private numberOf(way: Way): number {
    return this.step.ways.indexOf(way);
  }
}
