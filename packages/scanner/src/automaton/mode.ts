import { emptyRuleIn } from '../rules/modes.js';
import type { Action, Rule } from '../rules/rule.js';
import type { PatternProgram } from '../runtime/pattern-program.js';
import { letterOf } from './alphabet.js';
import type { Automaton } from './automaton.js';
import { determinise } from './determinise.js';
import { extractKeywords, type KeywordTable } from './keywords.js';
import { minimise } from './minimise.js';
import { isRegular } from './nfa.js';
import { compilePattern } from './program.js';
import type { SubsetAutomaton } from './subsets.js';

/** All that finds the longest match in one mode. */
export interface Mode {
  readonly name: string;
  readonly automaton: Automaton;
  readonly tables: readonly KeywordTable[];
  /** The patterns that are no part of the automaton, and compete with its match. */
  readonly programs: readonly PatternProgram[];
  /** What is done, with no text taken, where nothing matches. */
  readonly otherwise?: Action;
  /** Whether it only skips text up to some closing, so that the input must not end in it. */
  readonly mustClose: boolean;
}

/** A mode with its short keywords in place, from which samples and warnings are read. */
export interface Survey {
  readonly automaton: SubsetAutomaton;
  readonly rules: readonly Rule[];
}

export function buildMode(name: string, rules: readonly Rule[]): { mode: Mode; survey: Survey } {
  const regular = new Set(rules.filter(isRegular));
  const { automaton, tables, settled } = extractKeywords([...regular]);
  const surveyed = [...regular].filter((rule) => !settled.has(rule));
  const otherwise = emptyRuleIn(rules)?.action;
  const { alphabet, states } = automaton;
  const atLineEnd = states[states[0]!.next[letterOf(alphabet, 0x0a)]!]?.outcomes[0]?.action;
  const mode = {
    name,
    automaton: minimise(automaton),
    tables,
    programs: rules.filter((rule) => !regular.has(rule)).map(compilePattern),
    otherwise,
    mustClose:
      rules.every(({ action, followsAntlr }) => action.kind !== 'token' && !followsAntlr) &&
      !otherwise &&
      !atLineEnd?.commands.length,
  };
  return { mode, survey: { automaton: determinise(surveyed), rules: surveyed } };
}
