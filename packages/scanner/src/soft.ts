import type { Terminal } from '@ellkit/core/internal';
import { letterOf } from './automaton/alphabet.js';
import { determinise } from './automaton/determinise.js';
import { keywordOf } from './automaton/keywords.js';
import { isRegular } from './automaton/nfa.js';
import { compilePattern } from './automaton/program.js';
import type { Scanner } from './build.js';
import type { Rule } from './rules/rule.js';
import { Matcher } from './runtime/matcher.js';
import { MOST_STEPS } from './runtime/rivals.js';

/**
 * What a bare `%soft` on `terminal` means: the literals whose whole text its pattern matches. A
 * pattern that is one word, as `/select/i` is, counts as a literal.
 */
export function literalsMatchedBy({ rules }: Scanner, terminal: Terminal): Terminal[] {
  const terminalOf = ({ action }: Rule): Terminal | undefined =>
    action.kind === 'token' ? action.terminal : undefined;
  const own = rules.filter((rule) => terminalOf(rule) === terminal && rule.literal === undefined);
  const { alphabet, states } = determinise(own.filter(isRegular));
  const programs = own.filter((rule) => !isRegular(rule)).map(compilePattern);
  const matches = (text: string): boolean => {
    let state = states[0];
    for (const character of text)
      state = state && states[state.next[letterOf(alphabet, character.codePointAt(0)!)]!];
    if (state?.outcomes.some(({ lookahead }) => lookahead?.negated !== false)) return true;
    return programs.some(
      (each) => new Matcher(each, text, { steps: MOST_STEPS }).match(0) === text.length,
    );
  };
  const found = rules.flatMap((rule) => {
    const [other, word] = [terminalOf(rule), rule.literal ?? keywordOf(rule)?.text];
    return other && other !== terminal && word !== undefined && matches(word) ? [other] : [];
  });
  return [...new Set(found)];
}
