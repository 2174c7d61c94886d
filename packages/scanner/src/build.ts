import {
  error,
  hasErrors,
  hasFlag,
  inSourceOrder,
  type Diagnostic,
  type ResolvedGrammar,
  type Terminal,
} from '@ellkit/core/internal';
import { TooComplex } from './automaton/determinise.js';
import { buildMode, type Mode } from './automaton/mode.js';
import { checkCharacters } from './characters.js';
import { checkLosers, makesUsedToken } from './losers.js';
import { collectRules } from './rules/collect.js';
import { layoutOf, type Layout } from './rules/layout.js';
import { checkEmptyRules, checkEntered, checkModeCount } from './rules/modes.js';
import type { Action, Rule } from './rules/rule.js';
import { findSamples } from './samples.js';

export interface Scanner {
  /** By terminal index: a shortest text that scans as that terminal; empty at 0. */
  readonly samples: readonly string[];
  readonly terminals: readonly Terminal[];
  /** Not for use outside this package. */
  readonly rules: readonly Rule[];
  /** Not for use outside this package. They are in the order of their numbers. */
  readonly actions: readonly Action[];
  /** Not for use outside this package. */
  readonly modes: readonly Mode[];
  /** Not for use outside this package. */
  readonly layout?: Layout;
}

export interface ScannerResult {
  /** Missing if there is an error. */
  readonly scanner?: Scanner;
  readonly diagnostics: Diagnostic[];
}

/** Builds the scanner of a grammar for which `describesScanner` holds. */
export function buildScanner(grammar: ResolvedGrammar): ScannerResult {
  return build(grammar, []);
}

/** Each costs an automaton that is built up to its limit and thrown away. */
const MOST_OUTSIZE = 6;

function build(grammar: ResolvedGrammar, outsize: readonly number[]): ScannerResult {
  const { terminals } = grammar;
  const diagnostics = checkModeCount(grammar);
  const rules = collectRules(grammar, diagnostics, outsize);
  for (const fault of checkCharacters(grammar, rules)) diagnostics.push(fault);
  const layout = layoutOf(grammar, diagnostics);
  const rulesByMode = grammar.modes.map((): Rule[] => []);
  for (const rule of rules) for (const mode of rule.modes) rulesByMode[mode]!.push(rule);
  if (!hasErrors(diagnostics)) diagnostics.push(...checkEmptyRules(rulesByMode));
  if (hasErrors(diagnostics)) return { diagnostics: inSourceOrder(diagnostics) };
  try {
    const built = grammar.modes.map((name, number) => buildMode(name, rulesByMode[number]!));
    const surveys = built.map(({ survey }) => survey);
    const scanner = {
      samples: findSamples(terminals, rules, surveys),
      terminals,
      rules,
      actions: [...new Set(rules.map(({ action }) => action))],
      modes: built.map(({ mode }) => mode),
      layout,
    };
    const warnings = hasFlag(grammar.written, 'unused')
      ? checkLosers(rules, surveys, makesUsedToken(grammar))
      : [...checkEntered(grammar, rulesByMode), ...checkLosers(rules, surveys)];
    return { scanner, diagnostics: inSourceOrder([...diagnostics, ...warnings]) };
  } catch (fault) {
    if (!(fault instanceof TooComplex)) throw fault;
    const { rule, message } = fault;
    // ANTLR makes its states on demand, so its grammars have never had to mind their number.
    if (rule.followsAntlr && !rule.phrase && outsize.length < MOST_OUTSIZE)
      return build(grammar, [...outsize, rule.rank]);
    const text = `${rule.display} makes the scanner too large: it needs more than ${message}`;
    const hint = rule.literal
      ? undefined
      : 'avoid a count after a repetition that overlaps it, as in /.*a.{20}/';
    return { diagnostics: [error(rule.span, text, { code: 'scanner-too-large', hint })] };
  }
}

/** The names that the scanner gives to what it skips. If it has any, trees come with `trivia`. */
export function triviaNames({ actions }: Scanner): string[] {
  return [...new Set(actions.flatMap(({ name }) => name ?? []))];
}
