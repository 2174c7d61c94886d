import type { Terminal } from '@ellkit/core/internal';
import { NO_STATE } from './automaton/automaton.js';
import type { Survey } from './automaton/mode.js';
import type { SubsetAutomaton } from './automaton/subsets.js';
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
import { isContextual, type Rule } from './rules/rule.js';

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
function textsToStates({ alphabet, states, lineStart }: SubsetAutomaton): Map<number, Text> {
  const letters = alphabet.letters.map(bestIn);
  const texts = new Map([0, lineStart].map((start) => [start, { text: '', length: 0, cost: 0 }]));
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

/** From best to worst: a text scans as its terminal alone, before the right text, or never. */
const [ALONE, IN_CONTEXT, NEVER] = [0, 1, 2];

/** For each terminal, a shortest text that scans as it. */
export function findSamples(
  terminals: readonly Terminal[],
  rules: readonly Rule[],
  surveys: readonly Survey[],
): string[] {
  const best = new Map<Terminal, { text: string; rank: readonly number[] }>();
  const openings = surveys.map((_, mode) => openingOf(mode, rules));
  const offer = ({ action, literal }: Rule, mode: number, scans: number, found: Text): void => {
    if (action.kind !== 'token') return;
    const rank = [scans, openings[mode]!.length + found.length, literal ? -1 : found.cost];
    const known = best.get(action.terminal)?.rank;
    const lead = known && rank.map((value, at) => value - known[at]!).find((gap) => gap !== 0);
    const text = openings[mode]! + (literal ?? found.text);
    if (!known || (lead ?? 0) < 0) best.set(action.terminal, { text, rank });
  };
  surveys.forEach(({ automaton }, mode) => {
    for (const [state, found] of textsToStates(automaton)) {
      let isTaken = found.text.startsWith('\ufeff');
      for (const { rule, action, lookahead } of automaton.states[state]!.outcomes) {
        const holdsAtEnd = lookahead?.negated !== false;
        offer(
          rule,
          mode,
          holdsAtEnd && (!isTaken || isContextual(action)) ? ALONE : IN_CONTEXT,
          found,
        );
        isTaken ||= holdsAtEnd;
      }
    }
  });
  const surveyed = new Set(surveys.flatMap((survey) => survey.rules));
  for (const rule of rules) {
    offer(rule, rule.modes[0]!, surveyed.has(rule) ? NEVER : ALONE, shortestText(rule));
  }
  return terminals.map((terminal) => best.get(terminal)?.text ?? '');
}

function shortestText({ body, literal }: Rule): Text {
  if (literal) return { text: literal, length: [...literal].length, cost: 0 };
  const characters = shortestPhrase(body)!.map(bestIn);
  return {
    text: characters.map(({ text }) => text).join(''),
    length: characters.length,
    cost: characters.reduce((sum, { cost }) => sum + cost, 0),
  };
}

/** The text with which the tokens of a mode start, if only `%more` leads into it. */
function openingOf(mode: number, rules: readonly Rule[]): string {
  const entrances = rules.filter(({ action }) =>
    action.commands.some((command) => command.kind !== 'pop' && command.mode === mode),
  );
  const isInside = mode > 0 && entrances.every(({ action }) => action.kind === 'more');
  return isInside && entrances[0] ? shortestText(entrances[0]).text : '';
}
