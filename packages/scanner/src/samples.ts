import type { Terminal } from '@ellkit/core/internal';
import { NO_STATE } from './automaton/automaton.js';
import type { SubsetAutomaton } from './automaton/determinise.js';
import {
  charactersOf,
  complement,
  EVERYTHING,
  intersection,
  SURROGATES,
  union,
  type CharSet,
} from './patterns/char-set.js';
import { shortestPhrase } from './patterns/regular.js';
import type { Rule } from './rules.js';

const BYTE_ORDER_MARK = charactersOf('\ufeff');

/** From best to worst. Every conversion takes a digit, and 1 can also be divided by. */
const PREFERENCES: readonly CharSet[] = [
  [0x31, 0x3a],
  charactersOf('0'),
  [0x61, 0x7b],
  [0x41, 0x5b],
  charactersOf('_'),
  [0x21, 0x7f],
  charactersOf(' '),
  charactersOf('\n'),
  complement(union([[0, 0xc0], SURROGATES, BYTE_ORDER_MARK])),
  complement(union([[0, 1], SURROGATES, BYTE_ORDER_MARK])),
  EVERYTHING,
];

interface Text {
  readonly text: string;
  /** In code points. */
  readonly length: number;
  readonly cost: number;
}

function bestIn(set: CharSet): Text {
  const rank = PREFERENCES.findIndex((preferred) => intersection(preferred, set).length > 0);
  const character = intersection(PREFERENCES[rank]!, set)[0]!;
  // The character itself only breaks ties.
  return { text: String.fromCodePoint(character), length: 1, cost: rank + character / 2 ** 32 };
}

/** For each state, the most pleasant of the shortest texts that lead to it; shortest first. */
export function textsToStates({ alphabet, states }: SubsetAutomaton): Map<number, Text> {
  const letters = alphabet.letters.map(bestIn);
  const texts = new Map([[0, { text: '', length: 0, cost: 0 }]]);
  for (const [state, { text, length, cost }] of texts) {
    states[state]!.next.forEach((target, index) => {
      if (target === NO_STATE) return;
      const letter = letters[index]!;
      const known = texts.get(target);
      if (known && (known.length <= length || known.cost <= cost + letter.cost)) return;
      texts.set(target, { text: text + letter.text, length: length + 1, cost: cost + letter.cost });
    });
  }
  return texts;
}

/** For each terminal, a shortest text that scans as it. */
export function findSamples(
  terminals: readonly Terminal[],
  rules: readonly Rule[],
  automaton: SubsetAutomaton,
): string[] {
  const best = new Map<Terminal, { text: string; rank: readonly number[] }>();
  const offer = ({ action }: Rule, text: string, ...rank: number[]): void => {
    if (action.kind !== 'token') return;
    const known = best.get(action.terminal)?.rank;
    const lead = known && rank.map((value, at) => value - known[at]!).find((gap) => gap !== 0);
    if (!known || (lead ?? 0) < 0) best.set(action.terminal, { text, rank });
  };
  const [ALONE, IN_CONTEXT, NEVER] = [0, 1, 2];
  for (const [state, { text, length, cost }] of textsToStates(automaton)) {
    const { outcomes } = automaton.states[state]!;
    const atEnd = outcomes.find(({ lookahead }) => lookahead?.negated !== false);
    for (const outcome of outcomes) {
      const { rule } = outcome;
      const scans = outcome === atEnd && !text.startsWith('\ufeff') ? ALONE : IN_CONTEXT;
      offer(rule, rule.literal?.text ?? text, scans, length, rule.literal ? -1 : cost);
    }
  }
  for (const rule of rules) {
    if (rule.action.kind !== 'token' || best.has(rule.action.terminal)) continue;
    const phrase = shortestPhrase({ kind: 'choice', parts: rule.branches.map(({ body }) => body) });
    offer(rule, rule.literal?.text ?? phrase!.map((set) => bestIn(set).text).join(''), NEVER);
  }
  return terminals.map((terminal) => best.get(terminal)?.text ?? '');
}
