import {
  directorSet,
  selfCallAt,
  unionOf,
  type Analysis,
  type LoopRule,
  type Nonterminal,
  type Sequence,
  type SymbolUse,
  type TokenSet,
} from '@ellkit/core/internal';
import { UNRANKED, type Precedence, type Rank } from './precedence.js';
import { NO_OUTLOOK, type Branch, type Routine, type Step } from './steps.js';
import { fork, WHOLE_RULE, type Translator } from './translate.js';

/** Gives a `%leftrec` rule its routines, and returns them all. `entry` is the climb of level 0. */
export function expandLeftRecursion(
  entry: Routine,
  loop: LoopRule,
  analysis: Analysis,
  precedence: Precedence,
  translator: Translator,
): Routine[] {
  const { rule } = entry;
  const operand = newRoutine('operand', rule);
  const operator = newRoutine('operator', rule);
  const operators = unionOf(loop.extensions.map(({ first }) => first));
  const operatorsFrom = (least: number): TokenSet =>
    unionOf(
      precedence
        .split(operators)
        .flatMap(({ rank, tokens }) => (rank.level >= least ? tokens : [])),
    );
  const { follow } = analysis.facts(rule.body);
  // Levels that admit the same operators share a routine.
  const routines = new Map<TokenSet, Routine>([
    [operators, entry],
    [0n, operand],
  ]);

  const rightOperand = ({ level, associativity }: Rank): Routine => {
    const least = associativity === 'RIGHT' ? level : level + 1;
    const tokens = operatorsFrom(least);
    if (!routines.has(tokens)) routines.set(tokens, newRoutine('climb', rule, least));
    return routines.get(tokens)!;
  };

  const branches = (
    alternative: Sequence<SymbolUse>,
    director: TokenSet,
    skip: number,
  ): Branch[] => {
    const items = alternative.items.slice(skip);
    const right = selfCallAt('right', alternative, rule);
    if (!right) {
      return [
        { tokens: director, steps: translator.sequence(items, WHOLE_RULE), node: alternative },
      ];
    }
    // Without a rank of its own, as in `e ( '+' | '*' ) e`, it has that of the token that starts it.
    const own = precedence.ofRule(alternative);
    const variants =
      own || director === 0n
        ? [{ rank: own ?? UNRANKED, tokens: director }]
        : precedence.split(director);
    return variants.map(({ rank, tokens }) => {
      const routine = rightOperand(rank);
      const steps = translator.sequence(items, WHOLE_RULE, (call) =>
        call === right ? routine : undefined,
      );
      const forbidden = rank.associativity === 'NONE' ? operatorsFrom(rank.level) : 0n;
      if (forbidden !== 0n) {
        const after = steps.findLastIndex(({ kind }) => kind === 'call') + 1;
        const accepted = follow & ~forbidden;
        steps.splice(after, 0, { kind: 'guard', forbidden, restart: 0n, accepted, ...NO_OUTLOOK });
      }
      return { tokens, steps, node: alternative };
    });
  };

  const seeds = loop.seeds.flatMap((seed) => branches(seed, directorSet(analysis, seed), 0));
  operand.steps = translator.choice(seeds, analysis.facts(rule.body).first);
  const extensions = loop.extensions.flatMap(({ alternative, first }) =>
    branches(alternative, first, 1),
  );
  operator.steps = translator.choice(extensions, operators);

  routines.delete(0n);
  for (const [tokens, climb] of routines) {
    const call = (routine: Routine): Step => ({
      kind: 'call',
      routine,
      restart: tokens,
      isJump: false,
      ...NO_OUTLOOK,
    });
    climb.steps = [call(operand), fork('star', tokens, follow, tokens, [call(operator)])];
  }
  return [...[...routines.values()].sort((a, b) => a.level - b.level), operand, operator];
}

export function newRoutine(role: Routine['role'], rule: Nonterminal, level = 0): Routine {
  return { role, rule, level, steps: [] };
}
