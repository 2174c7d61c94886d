import {
  analyse,
  checkActionCode,
  checkDesignators,
  checkLabels,
  checkLL1,
  checkNotationHabits,
  checkUnproductive,
  checkUnreachable,
  describesScanner,
  hasErrors,
  inSourceOrder,
  LIMITS,
  loadGrammar,
  placeKey,
  type CodeLanguage,
  type Diagnostic,
  type GrammarInput,
  type ImportOptions,
} from '@ellkit/core/internal';
import { buildScanner } from '@ellkit/scanner';
import { checkLostValues } from './ast/shapes.js';
import { checkConditions } from './checks/conditions.js';
import { checkDecisions } from './checks/decisions.js';
import { checkDerivations } from './checks/derivations.js';
import { checkPrecedence } from './checks/precedence.js';
import type { Language } from './language.js';

export interface LoadOptions extends ImportOptions {
  /** The language of the actions. Without it, TypeScript, C and Modula-2 are tried in turn. */
  readonly actions?: CodeLanguage;
  /** Take undeclared symbols for terminals. */
  readonly implicitTerminals?: boolean;
}

export interface Loaded {
  /** Missing if there is an error. */
  readonly language?: Language;
  /** The same, but also there if the errors are only conflicts or left recursion. For views. */
  readonly draft?: Language;
  readonly diagnostics: Diagnostic[];
}

/** Checks a grammar, given as text or as the model that any reader has made, with its imports. */
export function load(input: GrammarInput, options: LoadOptions = {}): Loaded {
  const {
    grammar,
    sources,
    diagnostics: symbolFaults,
  } = loadGrammar(input, { ...options, language: options.actions });
  if (!grammar || grammar.terminals.length > LIMITS.terminals + 1)
    return { diagnostics: symbolFaults };
  const analysis = analyse(grammar);
  // An undeclared symbol passes for a terminal, and what follows from that would only mislead.
  const symbolsAreSound = !hasErrors(symbolFaults);
  const scanning = describesScanner(grammar.written) ? buildScanner(grammar) : undefined;
  const undeclared = new Set(symbolFaults.map(placeKey));
  const basic = [
    ...symbolFaults,
    ...(scanning?.diagnostics.filter((fault) => !undeclared.has(placeKey(fault))) ?? []),
    ...checkUnproductive(analysis),
    ...(symbolsAreSound ? checkUnreachable(analysis) : []),
  ];
  const faults = [
    ...basic,
    ...checkDesignators(grammar),
    ...checkLabels(grammar),
    ...checkNotationHabits(grammar.written),
    ...(symbolsAreSound ? checkActionCode(grammar.written, options.actions) : []),
    ...checkConditions(analysis),
    ...(hasErrors(basic) ? [] : checkDerivations(analysis)),
    ...checkLL1(analysis),
    ...checkPrecedence(analysis),
    ...checkLostValues(analysis),
  ];
  const language = { analysis, scanner: scanning?.scanner };
  if (!hasErrors(faults)) faults.push(...checkDecisions(language));
  return {
    language: hasErrors(faults) ? undefined : language,
    draft: hasErrors(basic) ? undefined : language,
    diagnostics: inSourceOrder(faults, sources),
  };
}
