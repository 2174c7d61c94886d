import { flatten } from '@ellkit/bnf';
import { forBottomUp, withDeclaredTerminals } from '@ellkit/bnf/internal';
import {
  analyse,
  checkActionCode,
  checkDesignators,
  checkLabels,
  checkNotationHabits,
  checkUnproductive,
  checkUnreachable,
  describesScanner,
  hasErrors,
  inSourceOrder,
  linkGrammar,
  resolve,
  UNKNOWN_TOKEN,
  type Diagnostic,
  type GrammarInput,
  type ImportOptions,
  type Linked,
  type ResolvedGrammar,
} from '@ellkit/core/internal';
import { buildScanner, wordSamples, type Scanner, type ScannerResult } from '@ellkit/scanner';
import {
  checkConditionCode,
  checkConditionPlaces,
  checkEndlessReductions,
  checkPrecedence,
} from './grammar/checks.js';
import { checkEllFeatures } from './grammar/ell-features.js';
import { withoutStrandedCode } from './grammar/stranded-code.js';
import { toBnf } from './grammar/to-bnf.js';
import { assemble } from './instructions/assemble.js';
import type { Program } from './instructions/model.js';
import { construct } from './statements/construct.js';
import type { Fpl } from './statements/model.js';

/** A grammar's parser, as statements and as instructions. Its members are not a stable interface. */
export interface Language {
  readonly grammar: ResolvedGrammar;
  /** The grammar before it was flattened. Its terminals have the same numbers. */
  readonly original: ResolvedGrammar;
  /** Missing if the scanner is the user's. */
  readonly scanner?: Scanner;
  readonly fpl: Fpl;
  readonly program: Program;
  /** The grammar's code was left out, because flattening broke it. */
  readonly onlyRecognises: boolean;
}

export interface Loaded {
  /** Missing if there is an error. */
  readonly language?: Language;
  readonly diagnostics: Diagnostic[];
}

/** Builds the parser of a grammar for `list` and `interpret`, which run none of its code. */
export function load(input: GrammarInput, { readFile }: ImportOptions = {}): Loaded {
  return build(linkGrammar(input, { readFile }), false);
}

/** The way from a grammar to instructions. `runsCode` says whether its actions matter. */
export function build(linked: Linked, runsCode: boolean): Loaded {
  const { grammar: written, sources } = linked;
  const found = [...linked.diagnostics];
  if (!written) return { diagnostics: found };
  const passes = (...stages: Diagnostic[][]): boolean => {
    for (const diagnostic of stages.flat()) found.push(diagnostic);
    return !hasErrors(found);
  };
  const failure = (): Loaded => ({ diagnostics: inSourceOrder(found, sources) });

  // The checks see the grammar as written, so that no message names a rule that flattening made.
  const original = resolve(written);
  const conditions = [checkConditionPlaces(written), runsCode ? checkConditionCode(written) : []];
  if (!passes(original.diagnostics, ...conditions)) return failure();
  const plain = forBottomUp(withDeclaredTerminals(original.grammar), 'floyd');
  if (
    !passes(checkLabels(original.grammar), plain.diagnostics, checkEllFeatures(written, runsCode))
  )
    return failure();
  const facts = analyse(original.grammar);
  const scanning: ScannerResult = describesScanner(written)
    ? buildScanner(original.grammar)
    : { diagnostics: [] };
  const checks = [checkUnproductive(facts), checkUnreachable(facts), checkPrecedence(written)];
  if (!passes(...checks, checkNotationHabits(written), scanning.diagnostics)) return failure();

  const { grammar: flat, diagnostics: moves } = flatten(plain.grammar);
  const usable = runsCode ? withoutStrandedCode(flat) : { grammar: flat, diagnostics: [] };
  const { grammar } = resolve(usable.grammar);
  // A designator can also survive flattening, and then mean another symbol.
  if (runsCode && usable.diagnostics.length === 0) {
    passes(moves, checkActionCode(written, 'typescript'));
  }
  if (!passes(usable.diagnostics, runsCode ? checkDesignators(grammar) : [])) return failure();

  const bnf = toBnf(analyse(grammar));
  const { fpl, diagnostics } = construct(bnf);
  if (!passes(diagnostics) || !fpl || !passes(checkEndlessReductions(bnf))) return failure();

  const { scanner } = scanning;
  const names = grammar.terminals.map(({ display }) => display);
  const aliases = Object.fromEntries(
    grammar.terminals.flatMap(({ index, alias }) => (alias ? [[index, alias]] : [])),
  );
  const program = scanner
    ? assemble(fpl, { names, aliases, samples: scanner.samples })
    : assemble(fpl, { names: [...names, UNKNOWN_TOKEN], aliases, samples: wordSamples(grammar) });
  const onlyRecognises = usable.grammar !== flat;
  return {
    language: { grammar, original: original.grammar, scanner, fpl, program, onlyRecognises },
    diagnostics: inSourceOrder(found, sources),
  };
}
