import type { Terminal } from '@ellkit/core/internal';
import { lettersIn } from '../automaton/alphabet.js';
import { append, isSure, NO_STATE, type Automaton } from '../automaton/automaton.js';
import { determinise } from '../automaton/determinise.js';
import { minimise } from '../automaton/minimise.js';
import type { Scanner } from '../build.js';
import { ASCII, isSubset, membersOf, sizeOf } from '../patterns/char-set.js';
import type { Phrase } from '../patterns/regular.js';
import type { Rule } from '../rules.js';

export interface Keyword {
  readonly terminal: Terminal;
  /** In ASCII; in lower case if `anyCase` is set. */
  readonly text: string;
  /** Whether a character after the first has two cases. */
  readonly anyCase: boolean;
}

/** The keywords that one pattern matches, grouped by their first character. */
export interface KeywordTable {
  readonly host: Terminal;
  readonly groups: readonly { readonly initials: number[]; readonly keywords: Keyword[] }[];
}

export interface Reduction {
  readonly automaton: Automaton;
  readonly tables: readonly KeywordTable[];
}

/**
 * Takes the literals that a pattern matches too out of the automaton, to be looked up after that
 * pattern has matched. A state for each of their letters would multiply the size of the code.
 */
export function extractKeywords({ rules, automaton }: Scanner): Reduction {
  const patterns = determinise(rules.filter(({ literal }) => !literal));
  const openers = new Set(
    rules.flatMap(({ action, literal }) =>
      action.kind === 'comment' ? [literal!.phrase.join(' ')] : [],
    ),
  );
  const guests = new Map<Terminal, Rule[]>();
  const remaining = rules.filter((rule) => {
    const phrase = rule.literal?.phrase;
    if (!phrase || !isPlainWord(phrase) || openers.has(phrase.join(' '))) return true;
    const host = hostOf(phrase, patterns);
    if (host) append(guests, host, rule);
    return !host;
  });
  return {
    automaton: guests.size > 0 ? minimise(determinise(remaining)) : automaton,
    tables: Array.from(guests, ([host, literals]) => tabulate(host, literals)).filter(
      ({ groups }) => groups.length > 0,
    ),
  };
}

/** Whether every target can compare it with a string, unit by unit. C99 limits their length. */
function isPlainWord(phrase: Phrase): boolean {
  return phrase.length <= 4095 && phrase.every((set) => isSubset(set, ASCII));
}

/** The terminal that the patterns make of `phrase`, if that is the same in every case. */
function hostOf(phrase: Phrase, { alphabet, states }: Automaton): Terminal | undefined {
  let reached = [0];
  for (const set of phrase) {
    const letters = lettersIn(alphabet, set);
    reached = [...new Set(reached.flatMap((at) => letters.map((by) => states[at]!.next[by]!)))];
    if (reached.includes(NO_STATE)) return undefined;
  }
  const ends = reached.map((at) => states[at]!);
  const [action, other] = new Set(ends.flatMap((end) => end.outcomes.map(({ action }) => action)));
  return ends.every(isSure) && !other && action?.kind === 'token' ? action.terminal : undefined;
}

function tabulate(host: Terminal, literals: readonly Rule[]): KeywordTable {
  const groups = new Map<number, { initials: number[]; keywords: Keyword[] }>();
  for (const { action, literal } of literals) {
    if (action.kind !== 'token' || action.terminal === host) continue;
    const { text, phrase } = literal!;
    const anyCase = phrase.slice(1).some((set) => sizeOf(set) > 1);
    const initials = membersOf(phrase[0]!);
    if (!groups.has(initials[0]!)) groups.set(initials[0]!, { initials, keywords: [] });
    const keyword = { terminal: action.terminal, text: anyCase ? text.toLowerCase() : text };
    groups.get(initials[0]!)!.keywords.push({ ...keyword, anyCase });
  }
  return { host, groups: [...groups].sort(([a], [b]) => a - b).map(([, group]) => group) };
}
