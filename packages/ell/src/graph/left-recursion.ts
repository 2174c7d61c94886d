import {
  directorSet,
  selfCallAt,
  setKey,
  unionOf,
  workList,
  type Nonterminal,
  type RecursiveGroup,
  type TokenSet,
} from '@ellkit/core/internal';
import { formsOf, type Form } from './forms.js';
import { UNRANKED, type Precedence, type Rank, type RankedTokens } from './precedence.js';
import { newRoutine, newWay, type Routine, type Step } from './steps.js';
import {
  ALL_TOKENS,
  call,
  choice,
  fork,
  guard,
  WHOLE_RULE,
  type Branch,
  type Translator,
} from './translate.js';

/** A form, or its share of the tokens if they give it different precedences. */
interface Variant {
  readonly form: Form;
  readonly tokens: TokenSet;
  /** That which its right operand has to exceed. */
  readonly rank: Rank;
  /** For a direct growth, the level of each token with which it can start. */
  readonly operators?: readonly RankedTokens[];
}

/** Makes the routines of a group of left-recursive rules: a seed is parsed, and then grown. */
export class LeftRecursion {
  private readonly translator: Translator;
  private readonly precedence: Precedence;
  /** Has a routine's steps made, once every routine that is being made has been returned. */
  private readonly schedule: (routine: Routine, steps: () => readonly Step[]) => Routine;
  private readonly members: readonly Nonterminal[];
  private readonly seeds: Variant[] = [];
  private readonly growths: Variant[] = [];
  private readonly routines = new Map<Variant | string, Routine>();

  constructor(
    { members, calls }: RecursiveGroup,
    translator: Translator,
    precedence: Precedence,
    schedule: LeftRecursion['schedule'],
  ) {
    this.translator = translator;
    this.precedence = precedence;
    this.schedule = schedule;
    this.members = members;
    for (const rule of members) {
      const forms = formsOf(rule, new Set(calls));
      const add = (variants: Variant[], kind: 'seed' | 'growth'): void => {
        const allowed = translator.allowedAt(rule.body, kind);
        forms
          .filter(({ left }) => (left ? 'growth' : 'seed') === kind)
          .forEach((form, index) => variants.push(...this.variantsOf(form, allowed(index))));
      };
      add(this.seeds, 'seed');
      add(this.growths, 'growth');
    }
  }

  /** The routine that parses `goal` with only the operators from the level `least` on. */
  entryOf(goal: Nonterminal, least = 0): Routine {
    const admitted = this.growths.map((growth) => this.admitted(growth, goal, least));
    if (least > 0 && admitted.every((tokens) => tokens === 0n)) return this.allSeeds(goal);
    // Levels that admit the same operators share a routine.
    const isWhole = this.growths.every((each, at) => this.admitted(each, goal, 0) === admitted[at]);
    return this.once(`${goal.name} ${admitted.map(setKey)}`, () => {
      const climb = newRoutine('climb', goal, { level: isWhole ? 0 : least });
      return this.schedule(climb, () =>
        this.members.length > 1 ? this.stages(climb, admitted) : this.loop(goal, admitted),
      );
    });
  }

  private once(key: Variant | string, make: () => Routine): Routine {
    if (!this.routines.has(key)) this.routines.set(key, make());
    return this.routines.get(key)!;
  }

  private variantsOf(form: Form, allowed: TokenSet): Variant[] {
    const { precedence } = this;
    const { analysis, soft, looksAhead } = this.translator;
    const { rule, alternative, left } = form;
    const first = left ? analysis.facts(left).localFollow : directorSet(analysis, alternative);
    const tokens = allowed & soft.widen(first);
    const isDirect = left?.nonterminal === rule;
    const own = precedence.ofRule(alternative);
    const operatorsAmong = (some: TokenSet): RankedTokens[] | undefined =>
      isDirect ? precedence.ofOperators(form, some, looksAhead) : undefined;
    // Without a rank of its own, as in `e ( '+' | '*' ) e`, it has that of the token that starts it.
    const shares = own || !this.rightOperandOf(form) ? [] : precedence.split(tokens);
    if (shares.length > 1) {
      return shares.map((share) => ({ form, ...share, operators: operatorsAmong(share.tokens) }));
    }
    const rank = own ?? shares[0]?.rank ?? UNRANKED;
    return [{ form, tokens: allowed, rank, operators: operatorsAmong(tokens) }];
  }

  /** `OPER` applies to direct recursion only. */
  private rightOperandOf({ rule, alternative, left, parts }: Form): Form['left'] {
    const right = selfCallAt('right', alternative, rule);
    const isDirect = !left || left.nonterminal === rule;
    return isDirect && right && parts.includes(right) ? right : undefined;
  }

  private admitted(
    { form, tokens, operators }: Variant,
    goal: Nonterminal,
    least: number,
  ): TokenSet {
    if (!operators) return tokens;
    const counts = ({ rank }: RankedTokens): boolean => form.rule !== goal || rank.level >= least;
    return unionOf(operators.filter(counts).map((each) => each.tokens));
  }

  private stepsOf({ form, rank }: Variant): Step[] {
    const { rule, parts } = form;
    const { translator } = this;
    const right = this.rightOperandOf(form);
    const least = rank.associativity === 'RIGHT' ? rank.level : rank.level + 1;
    const steps = translator.sequence(parts, WHOLE_RULE, (use) =>
      use === right ? this.entryOf(rule, least) : undefined,
    );
    if (!right || rank.associativity !== 'NONE') return steps;
    const own = this.growths.filter((each) => each.operators && each.form.rule === rule);
    const forbidden = unionOf(own.map((each) => this.admitted(each, rule, rank.level)));
    const follow = translator.soft.widen(translator.analysis.facts(rule.body).follow);
    const after = steps.findLastIndex(({ kind }) => kind === 'call') + 1;
    return forbidden === 0n
      ? steps
      : steps.toSpliced(after, 0, guard(forbidden, follow & ~forbidden));
  }

  private lengthOf({ form }: Variant): number {
    const { facts } = this.translator.analysis;
    return form.parts.reduce(
      (sum, part) => sum + (part.kind === 'later' ? 0 : facts(part).shortest),
      0,
    );
  }

  /** A way that only `tokens` may take. A simulation tries every way, so it needs a guard. */
  private branch(variant: Variant, tokens: TokenSet, steps: Step[], further = 0): Branch {
    const { form, operators } = variant;
    const whole =
      operators &&
      this.translator.soft.widen(this.translator.analysis.facts(form.left!).localFollow);
    const isLimited = this.translator.looksAhead && tokens !== ALL_TOKENS && tokens !== whole;
    const guarded = isLimited ? [guard(~tokens, tokens, true), ...steps] : steps;
    const allowed = this.translator.looksAhead ? ALL_TOKENS : tokens;
    return [newWay(form.alternative, guarded, allowed), this.lengthOf(variant) + further];
  }

  private routineOf(variant: Variant): Routine {
    const { rule, alternative, left } = variant.form;
    return this.once(variant, () => {
      const routine = newRoutine(left ? 'growth' : 'seed', rule, {
        alternatives: [alternative],
        left,
      });
      return this.schedule(routine, () => this.stepsOf(variant));
    });
  }

  /** One routine for the seeds of a rule that is left-recursive by itself. */
  private allSeeds(rule: Nonterminal): Routine {
    const { analysis, soft } = this.translator;
    return this.once('', () => {
      const alternatives = [...new Set(this.seeds.map(({ form }) => form.alternative))];
      return this.schedule(newRoutine('seed', rule, { alternatives }), () => {
        const branches = this.seeds.map((seed) =>
          this.branch(seed, seed.tokens, this.stepsOf(seed)),
        );
        return choice(rule.body, branches, soft.widen(analysis.facts(rule.body).first));
      });
    });
  }

  /** `seed growth *`. */
  private loop(rule: Nonterminal, admitted: readonly TokenSet[]): Step[] {
    const { analysis, soft, looksAhead } = this.translator;
    const operators = unionOf(admitted);
    const branches = this.growths.flatMap((growth, at) =>
      admitted[at] === 0n
        ? []
        : [this.branch(growth, admitted[at]!, [call(this.routineOf(growth), operators)])],
    );
    const follow = soft.widen(analysis.facts(rule.body).follow);
    const enter = newWay(
      rule.body,
      choice(rule.body, branches, operators),
      looksAhead ? ALL_TOKENS : operators,
    );
    const leave = newWay(rule.body, [], looksAhead ? ALL_TOKENS : follow & ~operators);
    return [call(this.allSeeds(rule), operators), fork('star', enter, leave, operators)];
  }

  /** Each seed and each growth is followed by a jump to the stage of the rule that it completes. */
  private stages(climb: Routine, admitted: readonly TokenSet[]): Step[] {
    const { analysis, soft } = this.translator;
    const goal = climb.rule;
    const distances = this.distancesTo(goal);
    const firstAfter = ({ form }: Variant): TokenSet => analysis.facts(form.left!).localFollow;
    const restart = soft.widen(unionOf(this.growths.map(firstAfter)));
    const onward = (variant: Variant, tokens: TokenSet): Branch => {
      const { rule } = variant.form;
      const stage = climb.stages[this.members.indexOf(rule)]!;
      const steps = [call(this.routineOf(variant), restart), call(stage, 0n, true)];
      return this.branch(variant, tokens, steps, distances.get(rule));
    };
    for (const rule of this.members) {
      const stage = this.schedule(newRoutine('stage', rule), () => {
        const branches = this.growths.flatMap((growth, at) =>
          growth.form.left!.nonterminal === rule && admitted[at] !== 0n
            ? [onward(growth, admitted[at]!)]
            : [],
        );
        if (rule === goal) branches.push([newWay(rule.body, [], ALL_TOKENS), -1]);
        return choice(rule.body, branches, restart);
      });
      climb.stages.push(stage);
    }
    const seeds = this.seedsOf(goal).map((seed) => onward(seed, seed.tokens));
    return choice(goal.body, seeds, soft.widen(analysis.facts(goal.body).first));
  }

  /** In the order in which a descent from `rule` meets them. */
  private seedsOf(rule: Nonterminal, visited = new Set<Nonterminal>()): Variant[] {
    if (visited.has(rule)) return [];
    visited.add(rule);
    const own = [...this.seeds, ...this.growths].filter(({ form }) => form.rule === rule);
    return own
      .sort((a, b) => a.form.order - b.form.order)
      .flatMap((each) =>
        each.form.left ? this.seedsOf(each.form.left.nonterminal, visited) : each,
      );
  }

  /** For each member, the fewest tokens that grow it into `goal`. */
  private distancesTo(goal: Nonterminal): Map<Nonterminal, number> {
    const distances = new Map([[goal, 0]]);
    workList([goal], (rule) =>
      this.growths.flatMap((growth) => {
        const from = growth.form.left!.nonterminal;
        const distance = this.lengthOf(growth) + distances.get(rule)!;
        if (growth.form.rule !== rule || distance >= (distances.get(from) ?? Infinity)) return [];
        distances.set(from, distance);
        return from;
      }),
    );
    return distances;
  }
}
