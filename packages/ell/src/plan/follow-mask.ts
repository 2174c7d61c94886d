import {
  END_OF_INPUT,
  tokenSet,
  tokensIn,
  workList,
  type Analysis,
  type TokenSet,
} from '@ellkit/core/internal';
import {
  allSteps,
  type CallStep,
  type Outlook,
  type Routine,
  type SyntaxGraph,
} from '../graph/steps.js';

/** So many bits fit the small integers of every JavaScript engine. */
const BITS = 30;

/**
 * Search recovery must know, before a rule ends, that the next token can really follow this very
 * call. So a call passes those tokens as the bits of one number. Tokens that always go together
 * share a bit. A token that gets none is still judged rightly, by a slower walk over the open calls.
 */
export interface FollowMask {
  /** For each token its bit, or 0. */
  readonly bitOf: readonly number[];
  isPassedTo(routine: Routine): boolean;
  /** The bits that a call sets, whatever follows its caller. */
  certainAt(call: CallStep): number;
  /** The bits of the routine's own mask that count at a step: -1 for all. */
  openAt(step: Outlook, routine: Routine): number;
}

export function planFollowMask({ routines }: SyntaxGraph, analysis: Analysis): FollowMask {
  const followOf = ({ rule }: Routine): TokenSet => analysis.facts(rule.body).follow;
  const stepsOf = new Map(routines.map((routine) => [routine, allSteps(routine.steps)]));
  const openCallers = new Map(routines.map((routine) => [routine, [] as Routine[]]));
  const needy = new Set<Routine>();
  const blocked: TokenSet[] = [];
  for (const [routine, steps] of stepsOf) {
    for (const step of steps) {
      if (!('open' in step) || step.open === 0n) continue;
      if (step.kind === 'call') openCallers.get(step.routine)!.push(routine);
      else needy.add(routine);
      blocked.push(followOf(routine) & ~(step.open | step.certain));
    }
  }
  workList([...needy], (routine) =>
    openCallers.get(routine)!.filter((caller) => !needy.has(caller) && needy.add(caller)),
  );

  const passed = [...stepsOf.values()]
    .flat()
    .flatMap((step) => (step.kind === 'call' && needy.has(step.routine) ? step.certain : []));
  const tokenCount = analysis.grammar.terminals.length;
  const classes = groupTokens(tokenCount, [END_OF_INPUT, ...passed], blocked);
  const bitOf = Array<number>(tokenCount).fill(0);
  classes.forEach((tokens, bit) => tokensIn(tokens).forEach((token) => (bitOf[token] = 1 << bit)));
  const maskOf = (set: TokenSet): number =>
    classes.reduce((mask, tokens, bit) => ((tokens & ~set) === 0n ? mask | (1 << bit) : mask), 0);

  return {
    bitOf,
    isPassedTo: (routine) => needy.has(routine),
    certainAt: ({ certain }) => maskOf(certain),
    openAt({ open, certain }, routine) {
      const refused = followOf(routine) & ~(open | certain);
      return open === 0n ? 0 : refused === 0n ? -1 : maskOf(~refused);
    },
  };
}

/** Classes of tokens that no set tells apart. If they are too many, those in the most sets stay. */
function groupTokens(
  count: number,
  passed: readonly TokenSet[],
  blocked: readonly TokenSet[],
): TokenSet[] {
  const each = Array.from({ length: count }, (_, token) => token);
  if (count <= BITS) return each.map(tokenSet);
  const memberships = each.map((): number[] => []);
  [...passed, ...blocked].forEach((set, number) => {
    if (set !== 0n) for (const token of tokensIn(set)) memberships[token]!.push(number);
  });
  const classes = new Map<string, { tokens: TokenSet; weight: number }>();
  memberships.forEach((sets, token) => {
    if (sets.length === 0) return;
    const key = sets.join();
    classes.set(key, {
      tokens: (classes.get(key)?.tokens ?? 0n) | tokenSet(token),
      weight: sets.length,
    });
  });
  return [...classes.values()]
    .sort((a, b) => b.weight - a.weight)
    .slice(0, BITS)
    .map(({ tokens }) => tokens);
}
