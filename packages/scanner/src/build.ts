import {
  error,
  hasErrors,
  inSourceOrder,
  type Diagnostic,
  type ResolvedGrammar,
  type Terminal,
} from '@ellkit/core/internal';
import type { Automaton } from './automaton/automaton.js';
import { determinise, TooComplex } from './automaton/determinise.js';
import { minimise } from './automaton/minimise.js';
import { checkLosers } from './losers.js';
import { collectRules, type Rule } from './rules.js';
import { findSamples } from './samples.js';

export interface Scanner {
  /** By terminal index: a shortest text that scans as that terminal; empty at 0. */
  readonly samples: readonly string[];
  readonly terminals: readonly Terminal[];
  /** Not for use outside this package. */
  readonly rules: readonly Rule[];
  /** Not for use outside this package. */
  readonly automaton: Automaton;
}

export interface ScannerResult {
  /** Missing if there is an error. */
  readonly scanner?: Scanner;
  readonly diagnostics: Diagnostic[];
}

/** Builds the scanner of a grammar for which `describesScanner` holds. */
export function buildScanner(grammar: ResolvedGrammar): ScannerResult {
  const { terminals } = grammar;
  const faults: Diagnostic[] = [];
  const rules = collectRules(grammar, faults);
  if (hasErrors(faults)) return { diagnostics: inSourceOrder(faults) };
  try {
    const subsets = determinise(rules);
    const samples = findSamples(terminals, rules, subsets);
    return {
      scanner: { samples, terminals, rules, automaton: minimise(subsets) },
      diagnostics: inSourceOrder(checkLosers(rules, subsets)),
    };
  } catch (fault) {
    if (!(fault instanceof TooComplex)) throw fault;
    const { rule, message } = fault;
    const text = `${rule.display} makes the scanner too large: it needs more than ${message}`;
    const hint = 'avoid a count after a repetition that overlaps it, as in /.*a.{20}/';
    return {
      diagnostics: [
        error(rule.span, text, {
          code: 'scanner-too-large',
          hint: rule.literal ? undefined : hint,
        }),
      ],
    };
  }
}
