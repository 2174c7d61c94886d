import { complement, difference, isSubset, EVERYTHING } from '../patterns/char-set.js';
import type { Lookahead, Phrase } from '../patterns/regular.js';
import { isContextual } from '../rules/rule.js';
import { lettersIn } from './alphabet.js';
import { isSure, NO_STATE } from './automaton.js';
import type { Match, SubsetAutomaton, SubsetState } from './subsets.js';

/** The matches of a state, without those that an earlier or a longer one is seen to always beat. */
export function possibleMatches(
  automaton: SubsetAutomaton,
  state: SubsetState,
  spend: (steps: number) => void,
): Match[] {
  const possible: Match[] = [];
  // What can still follow, given that no match so far has held: characters, and the end of input.
  let followers = EVERYTHING;
  let mayEnd = true;
  for (const match of state.matches) {
    const { lookahead } = match;
    if (isContextual(match.action)) {
      if (followers.length > 0 || mayEnd) possible.push(match);
      continue;
    }
    if (!lookahead) return followers.length > 0 || mayEnd ? [...possible, match] : possible;
    spend(possible.length + followers.length);
    if (
      possible.some(
        (earlier) => !isContextual(earlier.action) && implies(lookahead, earlier.lookahead!),
      )
    )
      continue;
    const { phrase, negated } = lookahead;
    if (!negated && leadsToLongerMatch(automaton, state, phrase, spend)) continue;
    if (phrase.length === 1) {
      const rest = difference(followers, negated ? complement(phrase[0]!) : phrase[0]!);
      if (isSubset(followers, rest) && !(negated && mayEnd)) continue;
      followers = rest;
      mayEnd &&= !negated;
    }
    possible.push(match);
  }
  return possible;
}

function implies(a: Lookahead, b: Lookahead): boolean {
  const [narrow, wide] = a.negated ? [b.phrase, a.phrase] : [a.phrase, b.phrase];
  return a.negated === b.negated && wide.every((set, at) => isSubset(narrow[at] ?? [-1, 0], set));
}

function leadsToLongerMatch(
  { alphabet, states }: SubsetAutomaton,
  from: SubsetState,
  phrase: Phrase,
  spend: (steps: number) => void,
): boolean {
  let open = [from];
  for (const set of phrase) {
    const letters = lettersIn(alphabet, set);
    spend(set.length + open.length * letters.length);
    const targets = new Set(open.flatMap(({ next }) => letters.map((letter) => next[letter]!)));
    if (targets.has(NO_STATE)) return false;
    open = Array.from(targets, (target) => states[target]!).filter(
      ({ matches }) => !matches.some((match) => isSure({ outcomes: [match] })),
    );
  }
  return open.length === 0;
}
