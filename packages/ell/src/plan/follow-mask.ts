import {
  END_OF_INPUT,
  tokenSet,
  tokensIn,
  unionOf,
  workList,
  type Analysis,
  type TokenSet,
} from '@ellkit/core/internal';
import {
  allSteps,
  type CallStep,
  type Effect,
  type Routine,
  type SyntaxGraph,
} from '../graph/steps.js';

/** So many bits fit the small integers of every JavaScript engine. */
const BITS = 30;

/** Some bits of a follow mask, and the tokens that they stand for. */
export interface Mask {
  readonly bits: number;
  readonly tokens: TokenSet;
}

/**
 * Search recovery must know, before a rule ends, that the next token can really follow this very
 * call. So a call passes those tokens as the bits of one number. Tokens that always go together
 * share a bit. A token that gets none is still checked, by a slower walk over the open calls.
 */
export interface FollowMask {
  /** For each token its bit, or 0. */
  readonly bitOf: readonly number[];
  isPassedTo(routine: Routine): boolean;
  /** The bits that a call sets, whatever follows its caller. */
  takenAfter(call: CallStep): Mask;
  /** The bits of the routine's own mask that count after steps with this effect, if any do. */
  passedBy(effect: Effect, routine: Routine): Mask | 'all' | undefined;
}

export function planFollowMask({ routines }: SyntaxGraph, analysis: Analysis): FollowMask {
  const stepsOf = new Map(routines.map((routine) => [routine, allSteps(routine.steps)]));
  const passingCallers = new Map(routines.map((routine) => [routine, [] as Routine[]]));
  const receivers = new Set<Routine>();
  const refusals: TokenSet[] = [];
  for (const [routine, steps] of stepsOf) {
    for (const step of steps) {
      const effect = step.kind === 'call' ? step.after : 'accepted' in step && step.effect;
      if (!effect || effect.passes === 0n || ('isImplied' in step && step.isImplied)) continue;
      if (step.kind === 'call') passingCallers.get(step.routine)!.push(routine);
      else receivers.add(routine);
      refusals.push(refusedBy(effect, routine));
    }
  }
  workList([...receivers], (routine) =>
    passingCallers
      .get(routine)!
      .filter((caller) => !receivers.has(caller) && receivers.add(caller)),
  );

  const handedOn = [...stepsOf.values()]
    .flat()
    .flatMap((step) =>
      step.kind === 'call' && receivers.has(step.routine) ? step.after.takes : [],
    );
  const tokenCount = analysis.grammar.terminals.length;
  const classes = groupTokens(tokenCount, [END_OF_INPUT, ...handedOn], refusals);
  const bitOf = Array<number>(tokenCount).fill(0);
  classes.forEach((tokens, bit) => tokensIn(tokens).forEach((token) => (bitOf[token] = 1 << bit)));
  const maskOf = (set: TokenSet): Mask => {
    const inside = classes.map((tokens) => ((tokens & set) === tokens ? tokens : 0n));
    const bits = inside.reduce((mask, tokens, bit) => (tokens ? mask | (1 << bit) : mask), 0);
    return { bits, tokens: unionOf(inside) };
  };

  return {
    bitOf,
    isPassedTo: (routine) => receivers.has(routine),
    takenAfter: ({ after }) => maskOf(after.takes),
    passedBy(effect, routine) {
      if (effect.passes === 0n) return undefined;
      const refused = refusedBy(effect, routine);
      return refused === 0n ? 'all' : maskOf(~refused);
    },
  };
}

function refusedBy({ takes, passes }: Effect, { follow }: Routine): TokenSet {
  return passes === -1n ? 0n : follow & ~(takes | passes);
}

/** Classes of tokens that no set tells apart. If they are too many, those in the most sets stay. */
function groupTokens(
  count: number,
  handedOn: readonly TokenSet[],
  refusals: readonly TokenSet[],
): TokenSet[] {
  const each = Array.from({ length: count }, (_, token) => token);
  if (count <= BITS) return each.map(tokenSet);
  const memberships = each.map((): number[] => []);
  [...handedOn, ...refusals].forEach((set, number) => {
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
