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
  readGrammar,
  resolve,
  type Analysis,
  type CodeLanguage,
  type Diagnostic,
  type Source,
} from '@ellkit/core/internal';
import { buildScanner, type Scanner } from '@ellkit/scanner';
import { checkConditions } from './checks/conditions.js';
import { checkDerivations } from './checks/derivations.js';
import { checkPrecedence } from './checks/precedence.js';

/** A grammar that has been read and analysed. */
export interface Language {
  readonly analysis: Analysis;
  /** Missing if the grammar uses the user's scanner. */
  readonly scanner?: Scanner;
}

export interface LoadOptions {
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

/** Reads and checks a grammar. */
export function load(source: Source, options: LoadOptions = {}): Loaded {
  const reading = readGrammar(source, { language: options.actions });
  if (!reading.grammar) return { diagnostics: reading.diagnostics };

  const { grammar, diagnostics: symbolFaults } = resolve(reading.grammar, options);
  if (grammar.terminals.length > LIMITS.terminals + 1) return { diagnostics: symbolFaults };
  const analysis = analyse(grammar);
  // An undeclared symbol passes for a terminal, and what follows from that would only mislead.
  const symbolsAreSound = !hasErrors(symbolFaults);
  const scanning = describesScanner(grammar.written) ? buildScanner(grammar) : undefined;
  const undeclared = new Set(symbolFaults.map(({ offset }) => offset));
  const basic = [
    ...reading.diagnostics,
    ...symbolFaults,
    ...(scanning?.diagnostics.filter(({ offset }) => !undeclared.has(offset)) ?? []),
    ...checkUnproductive(analysis),
    ...(symbolsAreSound ? checkUnreachable(analysis) : []),
  ];
  const diagnostics = inSourceOrder([
    ...basic,
    ...checkDesignators(grammar),
    ...checkLabels(grammar),
    ...checkNotationHabits(grammar.written),
    ...(symbolsAreSound ? checkActionCode(grammar.written, options.actions) : []),
    ...checkConditions(analysis),
    ...(hasErrors(basic) ? [] : checkDerivations(analysis)),
    ...checkLL1(analysis),
    ...checkPrecedence(analysis),
  ]);
  const language = { analysis, scanner: scanning?.scanner };
  return {
    language: hasErrors(diagnostics) ? undefined : language,
    draft: hasErrors(basic) ? undefined : language,
    diagnostics,
  };
}
