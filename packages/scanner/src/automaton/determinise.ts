import { SCANNER_LIMITS } from '../limits.js';
import type { Rule } from '../rules.js';
import { alphabetFor, lettersIn } from './alphabet.js';
import { append, NO_STATE, type Automaton, type State } from './automaton.js';
import { buildNfa, type Match, type Nfa } from './nfa.js';
import { possibleMatches } from './shadows.js';

export interface SubsetState extends State {
  readonly outcomes: readonly Match[];
  /** All that end here, in order of priority, including those that can never count. */
  readonly matches: readonly Match[];
}

export interface SubsetAutomaton extends Automaton {
  readonly states: readonly SubsetState[];
}

/** Visiting a node costs about as much as filling this many entries of the table. */
const STEPS_PER_NODE = 4;

/** Thrown when an automaton outgrows the limits. */
export class TooComplex extends Error {
  /** The rule most likely to blame. */
  readonly rule: Rule;

  constructor(message: string, rule: Rule) {
    super(message);
    this.rule = rule;
  }
}

/** The subset construction. */
export function determinise(rules: readonly Rule[]): SubsetAutomaton {
  const nfa = buildNfa(rules);
  const subsets: number[][] = [];
  const stateLimit = rules.reduce<number>(
    (sum, { literal }) => sum + (literal?.phrase.length ?? 0),
    SCANNER_LIMITS.states,
  );
  const giveUp = (excess: string): never => {
    throw new TooComplex(excess, mostVaried(nfa, subsets) ?? rules.at(-1)!);
  };
  let steps = 0;
  const spend = (count: number): void => {
    steps += count;
    if (steps > SCANNER_LIMITS.steps) giveUp(`${SCANNER_LIMITS.steps} steps to build`);
  };
  const alphabet = alphabetFor(nfa.sets, spend);
  const lettersOfSet = nfa.sets.map((set) => lettersIn(alphabet, set));

  const closureOf = closures(nfa, spend);
  const bySubset = new Map<string, number>();
  const bySeeds = new Map<string, number>();
  const stateFrom = (seeds: readonly number[]): number => {
    const seedKey = seeds.join();
    if (!bySeeds.has(seedKey)) {
      const subset = closureOf(seeds);
      const key = subset.join();
      if (!bySubset.has(key)) bySubset.set(key, subsets.push(subset) - 1);
      if (subsets.length > stateLimit) giveUp(`${SCANNER_LIMITS.states} states`);
      bySeeds.set(seedKey, bySubset.get(key)!);
    }
    return bySeeds.get(seedKey)!;
  };

  const states: SubsetState[] = [];
  stateFrom(nfa.starts);
  for (const subset of subsets) {
    const matches: Match[] = [];
    const moves = new Map<number, number[]>();
    for (const index of subset) {
      const node = nfa.nodes[index]!;
      if (node.kind === 'match') matches.push(node.match);
      if (node.kind !== 'read') continue;
      for (const letter of lettersOfSet[node.set]!) append(moves, letter, node.next);
      spend(lettersOfSet[node.set]!.length);
    }
    const next = new Array<number>(alphabet.letters.length).fill(NO_STATE);
    spend(next.length);
    for (const [letter, seeds] of moves) next[letter] = stateFrom(seeds);
    states.push({ next, matches, outcomes: matches });
  }
  return {
    alphabet,
    states: states.map((state) => ({
      ...state,
      outcomes: possibleMatches({ alphabet, states }, state, spend),
    })),
  };
}

/** A function from nodes to all, other than forks, that they lead to without reading; ascending. */
function closures(
  nfa: Nfa,
  spend: (steps: number) => void,
): (seeds: readonly number[]) => number[] {
  const lastVisit = new Int32Array(nfa.nodes.length);
  let visit = 0;
  return (seeds) => {
    visit++;
    const pending = [...seeds];
    const subset: number[] = [];
    let steps = 0;
    for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
      steps += STEPS_PER_NODE;
      if (lastVisit[index] === visit) continue;
      lastVisit[index] = visit;
      const node = nfa.nodes[index]!;
      if (node.kind === 'fork') for (const target of node.targets) pending.push(target);
      else subset.push(index);
    }
    spend(steps);
    return Array.from(Int32Array.from(subset).sort());
  };
}

/** The rule whose share of the latest states takes the most different forms. */
function mostVaried(nfa: Nfa, subsets: readonly number[][]): Rule | undefined {
  const forms = new Map<Rule, Set<string>>();
  for (const subset of subsets.slice(-30)) {
    const shares = new Map<Rule, number[]>();
    for (const index of subset) append(shares, nfa.nodes[index]!.rule, index);
    for (const [rule, share] of shares) {
      forms.set(rule, (forms.get(rule) ?? new Set<string>()).add(share.join()));
    }
  }
  return [...forms].sort(([, a], [, b]) => b.size - a.size)[0]?.[0];
}
