import { membersOf, sizeOf } from '../patterns/char-set.js';
import { contains, shortestPhrase, type Phrase } from '../patterns/regular.js';
import { isContextual, type Action, type Rule } from '../rules/rule.js';
import { ANY_CASE, ASCII_CASES, EXACT_CASE, foldCase } from '../runtime/keywords.js';
import { lettersIn } from './alphabet.js';
import { append, isConditional, NO_STATE } from './automaton.js';
import { determinise } from './determinise.js';
import type { SubsetAutomaton } from './subsets.js';

export interface Keyword {
  readonly action: Action;
  /** In ASCII; in lower case unless `cases` is `EXACT_CASE`. */
  readonly text: string;
  readonly cases: number;
}

/** The keywords that one pattern matches. */
export interface KeywordTable {
  readonly host: Action;
  readonly keywords: readonly Keyword[];
}

export interface Reduction {
  /** The automaton of the rules that remain. */
  readonly automaton: SubsetAutomaton;
  readonly tables: readonly KeywordTable[];
  /** Keywords that surely win, and are too long to bear on the sample or the fate of their host. */
  readonly settled: ReadonlySet<Rule>;
}

/** Longer words stay in the automaton, so that C can copy any keyword into a small buffer. */
export const LONGEST_KEYWORD = 64;
const MOST_COMPARED = 80;

/**
 * Takes the words that a pattern matches too out of the automaton, to be looked up after that
 * pattern has matched. A state for each of their letters would multiply the size of the code.
 */
export function extractKeywords(rules: readonly Rule[]): Reduction {
  const candidates = candidatesAmong(rules);
  const patterns = determinise(rules.filter((rule) => !candidates.has(rule)));
  const hostsOf = hostFinder(patterns);
  const guests = new Map<Action, Keyword[]>();
  const settled = new Set<Rule>();
  const reaches = new Map<Rule, number>();
  const reachOf = (host: Rule): number => {
    if (!reaches.has(host))
      reaches.set(host, isUnbounded(host) ? shortestPhrase(host.body)!.length + 1 : Infinity);
    return reaches.get(host)!;
  };

  const remaining = rules.filter((rule) => {
    const keyword = candidates.get(rule);
    const hosts = keyword ? hostsOf(rule.phrase!) : [];
    const action = hosts[0]?.action;
    const yields = (host: Rule): boolean => host.action === action && host.rank > rule.rank;
    if (action?.kind !== 'token' || !hosts.every(yields)) return true;
    if (action !== rule.action) append(guests, action, keyword!);
    if (hosts.every((host) => keyword!.text.length > reachOf(host))) settled.add(rule);
    return false;
  });
  const isComplete = remaining.length + candidates.size === rules.length;
  return {
    automaton: isComplete ? patterns : determinise(remaining),
    tables: Array.from(guests, ([host, keywords]) => ({ host, keywords })),
    settled,
  };
}

/** The ASCII characters that a keyword can start with. */
export function initialsOf({ text, cases }: Keyword): number[] {
  const initials = cases === EXACT_CASE ? [text] : [text.toUpperCase(), text];
  return [...new Set(initials.map((word) => word.charCodeAt(0)))];
}

/** A few words are best compared in place. Many, or those with wide letters, are looked up by hash. */
export function isHashed({ keywords }: KeywordTable): boolean {
  return keywords.length > MOST_COMPARED || keywords.some(({ cases }) => cases === ANY_CASE);
}

function isUnbounded({ body }: Rule): boolean {
  return contains(body, (part) => part.kind === 'repeat' && part.max === Infinity && !part.lazy);
}

/** The rules that are a word, and that no other rule of fixed length might share a text with. */
function candidatesAmong(rules: readonly Rule[]): Map<Rule, Keyword> {
  const byText = new Map<string, [Rule, Keyword][]>();
  for (const rule of rules) {
    const keyword = keywordOf(rule);
    if (keyword) append(byText, keyword.text.toLowerCase(), [rule, keyword]);
  }
  const isDistinct = (group: readonly [Rule, Keyword][]): boolean =>
    group.length === 1 ||
    new Set(group.flatMap(([, { cases, text }]) => (cases === EXACT_CASE ? text : []))).size ===
      group.length;
  return new Map([...byText.values()].filter(isDistinct).flat());
}

/** The word that a rule is, if it can be looked up. */
export function keywordOf({ action, phrase }: Rule): Keyword | undefined {
  if (action.kind !== 'token' || isContextual(action)) return undefined;
  if (!phrase || phrase.length > LONGEST_KEYWORD) return undefined;
  if (phrase.some((set) => set[0]! >= 0x80 || sizeOf(set) > 3)) return undefined;
  const members = phrase.map(membersOf);
  for (const cases of [EXACT_CASE, ASCII_CASES, ANY_CASE]) {
    const codes = members.map(([first]) => foldCase(first!, cases));
    const fits = (set: number[], at: number): boolean =>
      set.length === variantsOf(codes[at]!, cases) &&
      set.every((c) => foldCase(c, cases) === codes[at]);
    if (members.every(fits)) return { action, text: String.fromCharCode(...codes), cases };
  }
  return undefined;
}

/** How many characters fold to `code`. */
function variantsOf(code: number, cases: number): number {
  if (cases === EXACT_CASE || code < 0x61 || code > 0x7a) return 1;
  return cases === ANY_CASE && 'ks'.includes(String.fromCharCode(code)) ? 3 : 2;
}

/** Gives the rules that can win on a text of the phrase; none if some text is not surely matched. */
function hostFinder({ alphabet, states, lineStart }: SubsetAutomaton): (phrase: Phrase) => Rule[] {
  return (phrase) => {
    let reached = [0, lineStart];
    for (const set of phrase) {
      const letters = lettersIn(alphabet, set);
      reached = [...new Set(reached.flatMap((at) => letters.map((by) => states[at]!.next[by]!)))];
      if (reached.includes(NO_STATE)) return [];
    }
    const winners = reached.map((at) => states[at]!.outcomes[0]);
    return winners.every((winner) => winner && !isConditional(winner))
      ? winners.map((winner) => winner!.rule)
      : [];
  };
}
