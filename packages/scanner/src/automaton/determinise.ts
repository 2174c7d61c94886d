import { SCANNER_LIMITS } from '../limits.js';
import { complement, EVERYTHING, isSubset, union } from '../patterns/char-set.js';
import { LINE_ENDS } from '../patterns/classes.js';
import type { Lookahead } from '../patterns/regular.js';
import type { Rule } from '../rules/rule.js';
import { alphabetFor, lettersIn, type Alphabet } from './alphabet.js';
import { append, NO_STATE } from './automaton.js';
import { closureIn, type Closure, type Way } from './closure.js';
import { buildNfa, type Nfa } from './nfa.js';
import { possibleMatches } from './shadows.js';
import type { Match, SubsetAutomaton, SubsetState } from './subsets.js';

/** Thrown when an automaton outgrows the limits. */
export class TooComplex extends Error {
  /** The rule most likely to blame. */
  readonly rule: Rule;

  constructor(message: string, rule: Rule) {
    super(message);
    this.rule = rule;
  }
}

/** The subset construction, for rules that `isRegular` accepts. */
export function determinise(rules: readonly Rule[]): SubsetAutomaton {
  return new SubsetBuilder(rules).build();
}

const AT_END: Lookahead = { phrase: [EVERYTHING], negated: true };

interface Subset {
  readonly ways: readonly Way[];
  /** Set if some ways wait at a lookahead, so that they depend on the next character. */
  readonly waiting?: { readonly atLineStart: boolean };
}

/** Next characters that no lookahead tells apart. */
interface Situation {
  readonly letters: Set<number>;
  readonly holds: (lookahead: Lookahead) => boolean;
}

class SubsetBuilder {
  private readonly rules: readonly Rule[];
  private readonly nfa: Nfa;
  private readonly alphabet: Alphabet;
  private readonly closure: Closure;
  private readonly lettersOfSet: readonly number[][];
  /** The letters after which `^` holds; none if no pattern has it. */
  private readonly lineEnds: ReadonlySet<number>;
  /** The first is that at the end of the input. */
  private readonly situations: readonly Situation[];
  private readonly subsets: Subset[] = [];
  private readonly bySubset = new Map<string, number>();
  private readonly bySeeds = new Map<string, number>();
  /** Equal lookaheads become one object, so that later steps can compare them by identity. */
  private readonly lookaheads = new Map<string, Lookahead>();
  private readonly shared = new Map<Match, Match>();
  private readonly stateLimit: number;
  private steps = 0;

  constructor(rules: readonly Rule[]) {
    const nfa = (this.nfa = buildNfa(rules));
    this.rules = rules;
    this.stateLimit = rules.reduce<number>(
      (sum, { phrase }) => sum + (phrase?.length ?? 0),
      SCANNER_LIMITS.states,
    );
    const tests = new Set(
      nfa.nodes.flatMap((node) => (node.kind === 'ahead' ? [node.lookahead] : [])),
    );
    const lineEnds = nfa.nodes.some(({ kind }) => kind === 'lineStart') ? LINE_ENDS : [];
    const tested = Array.from(tests, ({ phrase }) => phrase[0]!);
    this.alphabet = alphabetFor([...nfa.sets, ...tested, lineEnds], this.spend);
    this.lettersOfSet = nfa.sets.map((set) => lettersIn(this.alphabet, set));
    this.lineEnds = new Set(lettersIn(this.alphabet, lineEnds));
    this.situations = situationsFor([...tests], this.alphabet);
    this.closure = closureIn(nfa, this.spend);
  }

  build(): SubsetAutomaton {
    const seeds = this.nfa.starts.map((node) => 2 * node);
    const lineStart = this.lineEnds.size > 0 ? 1 : 0;
    for (let start = 0; start <= lineStart; start++) {
      const atLineStart = start > 0;
      this.subsets.push({ ways: this.closure(seeds, atLineStart), waiting: { atLineStart } });
    }
    const states: SubsetState[] = [];
    for (const subset of this.subsets) {
      const state = this.stateOf(subset);
      // No way leads back to a start, and the empty text is no match.
      states.push(states.length > lineStart ? state : { ...state, matches: [], outcomes: [] });
    }
    const automaton = { alphabet: this.alphabet, states, lineStart };
    return {
      ...automaton,
      states: states.map((state) => ({
        ...state,
        outcomes: possibleMatches(automaton, state, this.spend),
      })),
    };
  }

  private readonly spend = (count: number): void => {
    this.steps += count;
    if (this.steps > SCANNER_LIMITS.steps) this.giveUp(`${SCANNER_LIMITS.steps} steps to build`);
  };

  private giveUp(excess: string): never {
    throw new TooComplex(excess, mostVaried(this.nfa, this.subsets) ?? this.rules.at(-1)!);
  }

  private stateFrom(seeds: readonly Way[], atLineStart: boolean): number {
    const { subsets, bySeeds, bySubset } = this;
    const mark = atLineStart ? '^' : '';
    const seedKey = mark + seeds.join();
    const known = bySeeds.get(seedKey);
    if (known !== undefined) return known;
    const ways = this.closure(seeds, atLineStart);
    const waits = ways.some((way) => this.nfa.nodes[way >> 1]!.kind === 'ahead');
    const key = (waits ? mark : '') + ways.join();
    if (!bySubset.has(key)) {
      bySubset.set(key, subsets.push({ ways, waiting: waits ? { atLineStart } : undefined }) - 1);
      if (subsets.length > this.stateLimit) this.giveUp(`${SCANNER_LIMITS.states} states`);
    }
    bySeeds.set(seedKey, bySubset.get(key)!);
    return bySubset.get(key)!;
  }

  private stateOf({ ways, waiting }: Subset): SubsetState {
    const next = new Array<number>(this.alphabet.letters.length).fill(NO_STATE);
    this.spend(next.length);
    let matches: Match[];
    if (waiting) {
      const situationsOf = new Map<Match, Situation[]>();
      for (const situation of this.situations) {
        const settled = this.closure(ways, waiting.atLineStart, situation.holds);
        for (const match of this.move(settled, next, situation.letters)) {
          append(situationsOf, match, situation);
        }
      }
      matches = Array.from(situationsOf, ([match, where]) => this.restricted(match, where));
      matches.sort((a, b) => a.rule.rank - b.rule.rank);
      matches.unshift(...this.matchesTakingEnd(ways, waiting.atLineStart));
    } else matches = this.move(ways, next);
    matches = matches.map((match) => this.share(match));
    if (matches.some(takesEnd)) matches.sort((a, b) => Number(takesEnd(b)) - Number(takesEnd(a)));
    return { next, matches, outcomes: matches };
  }

  /** They stand beside any match of the same rule that does not need the end, as they beat more. */
  private matchesTakingEnd(ways: readonly Way[], atLineStart: boolean): Match[] {
    const atEnd = this.situations[0]!;
    const waiting = ways.filter((way) => {
      const node = this.nfa.nodes[way >> 1]!;
      return node.kind === 'ahead' && takesEnd(node);
    });
    return this.closure(waiting, atLineStart, atEnd.holds).flatMap((way) => {
      const node = this.nfa.nodes[way >> 1]!;
      return node.kind === 'match' ? { ...node.match, lookahead: AT_END } : [];
    });
  }

  /** Fills in `next`, for all letters or `only` some, and returns the matches among the ways. */
  private move(ways: readonly Way[], next: number[], only?: ReadonlySet<number>): Match[] {
    const matches: Match[] = [];
    const moves = new Map<number, Way[]>();
    for (const way of ways) {
      const node = this.nfa.nodes[way >> 1]!;
      if (node.kind === 'match') matches.push(node.match);
      if (node.kind !== 'read') continue;
      const letters = this.lettersOfSet[node.set]!;
      for (const letter of letters) append(moves, letter, 2 * node.next + (way & 1));
      this.spend(letters.length);
    }
    for (const [letter, seeds] of moves) {
      if (!only || only.has(letter))
        next[letter] = this.stateFrom(seeds, this.lineEnds.has(letter));
    }
    return matches;
  }

  /** The match, on the condition that what follows it is one of the situations. */
  private restricted(match: Match, where: readonly Situation[]): Match {
    if (where.length === this.situations.length) return match;
    const letters = where.flatMap((situation) => [...situation.letters]);
    const followers = union(letters.map((letter) => this.alphabet.letters[letter]!));
    const negated = where[0] === this.situations[0];
    return {
      ...match,
      lookahead: { phrase: [negated ? complement(followers) : followers], negated },
    };
  }

  private share(match: Match): Match {
    const { lookahead } = match;
    if (!lookahead) return match;
    if (!this.shared.has(match)) {
      const key = JSON.stringify(lookahead);
      if (!this.lookaheads.has(key)) this.lookaheads.set(key, lookahead);
      this.shared.set(match, { ...match, lookahead: this.lookaheads.get(key) });
    }
    return this.shared.get(match)!;
  }
}

/** To ANTLR the end of input is one more character, so a match that needs it is the longer. */
function takesEnd({ rule, lookahead }: Pick<Match, 'rule' | 'lookahead'>): boolean {
  if (!rule.followsAntlr || !lookahead?.negated) return false;
  return lookahead.phrase.length === 1 && isSubset(EVERYTHING, lookahead.phrase[0]!);
}

function situationsFor(tests: readonly Lookahead[], alphabet: Alphabet): Situation[] {
  const members = tests.map(({ phrase }) => new Set(lettersIn(alphabet, phrase[0]!)));
  const situations = new Map<string, Situation>();
  // The letter -1 is in no set, as the end of the input is.
  for (let letter = -1; letter < alphabet.letters.length; letter++) {
    const answers = tests.map(({ negated }, at) => members[at]!.has(letter) !== negated);
    const key = answers.join();
    if (!situations.has(key)) {
      const holding = new Set(tests.filter((_, at) => answers[at]));
      situations.set(key, { letters: new Set(), holds: (test) => holding.has(test) });
    }
    if (letter >= 0) situations.get(key)!.letters.add(letter);
  }
  return [...situations.values()];
}

/** The rule whose share of the latest states takes the most different forms. */
function mostVaried(nfa: Nfa, subsets: readonly Subset[]): Rule | undefined {
  const forms = new Map<Rule, Set<string>>();
  for (const { ways } of subsets.slice(-30)) {
    const shares = new Map<Rule, Way[]>();
    for (const way of ways) append(shares, nfa.nodes[way >> 1]!.rule, way);
    for (const [rule, share] of shares) {
      forms.set(rule, (forms.get(rule) ?? new Set<string>()).add(share.join()));
    }
  }
  return [...forms].sort(([, a], [, b]) => b.size - a.size)[0]?.[0];
}
