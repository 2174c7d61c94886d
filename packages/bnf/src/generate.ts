import {
  baseName,
  checkLabels,
  checkNotationHabits,
  describesScanner,
  hasErrors,
  hasFlag,
  inSourceOrder,
  printGrammar,
  linkGrammar,
  resolve,
  type CodeLanguage,
  type Diagnostic,
  type Generated,
  type Grammar,
  type GrammarInput,
  type ImportOptions,
  type ResolvedGrammar,
} from '@ellkit/core/internal';
import { buildScanner } from '@ellkit/scanner/internal';
import { printAntlr } from './antlr/print.js';
import { checkAnyTokens, withExceptedLiterals } from './any-token.js';
import { forBottomUp } from './bottom-up.js';
import { printEbnf } from './ebnf/print.js';
import { flatten, type FlattenOptions } from './flatten.js';
import { offerImplicit, withDeclaredTerminals } from './implicit-terminals.js';
import { addLineDirectives } from './line-directives.js';
import { checkLostTree } from './lost-tree.js';
import { checkLostPrecedence } from './precedence.js';
import { checkBarrenRules } from './barren-rules.js';
import { checkForBison } from './yacc/check.js';
import { printYacc } from './yacc/print.js';
import { selectCode } from './yacc/select-code.js';

export const FORMATS = ['ell', 'yacc', 'antlr', 'ebnf'] as const;
export type Format = (typeof FORMATS)[number];

export interface GenerateOptions extends Omit<FlattenOptions, 'keepGuards'>, ImportOptions {
  /**
   * The notation of the result; by default `ell`. A `yacc` grammar has actions only if they are in C.
   * `antlr` and `ebnf` keep the forms of EBNF, and have no actions.
   */
  readonly format?: Format;
  /** Start each piece of target code with its place in the source. */
  readonly lineDirectives?: boolean;
  /** Take undeclared symbols for terminals. The result declares them. */
  readonly implicitTerminals?: boolean;
}

/** Converts the text of a grammar to plain BNF: one file, or none if there is an error. */
export function generate(input: GrammarInput, options: GenerateOptions = {}): Generated {
  const { grammar: read, sources, diagnostics: faults } = linkGrammar(input, options);
  if (!read) return { files: [], diagnostics: faults };
  const written = options.implicitTerminals
    ? withDeclaredTerminals(resolve(read, options).grammar)
    : withExceptedLiterals(read);
  const { grammar, diagnostics: unbound } = resolve(written);
  if (hasErrors(unbound))
    return { files: [], diagnostics: inSourceOrder(unbound.map(offerImplicit), sources) };

  if (options.format === 'antlr' || options.format === 'ebnf') {
    const { files, diagnostics } = extended(grammar, options.format);
    return { files, diagnostics: inSourceOrder([...faults, ...unbound, ...diagnostics], sources) };
  }
  const isYacc = options.format === 'yacc';
  const plain = isYacc ? forBottomUp(written, 'Bison') : { grammar: written, diagnostics: [] };
  if (hasErrors(plain.diagnostics)) return { files: [], diagnostics: plain.diagnostics };
  const selected = isYacc ? selectCode(plain.grammar, options.language === 'c') : plain;
  // With %lookahead the order of ways decides the parse, and only right recursion keeps that order.
  const right = options.right || (!isYacc && hasFlag(written, 'lookahead'));
  const flat = flatten(selected.grammar, { ...options, right, keepGuards: true });
  const diagnostics: Diagnostic[] = inSourceOrder(
    [
      ...faults,
      ...unbound,
      ...checkNotationHabits(written),
      ...checkLabels(grammar),
      ...checkAnyTokens(written),
      ...checkLostTree(written, flat.grammar, isYacc),
      ...selected.diagnostics,
      ...flat.diagnostics,
      ...checkBarrenRules(grammar, flat.grammar),
      ...checkLostPrecedence(grammar),
      ...(isYacc ? checkForBison(grammar, flat.grammar) : []),
    ],
    sources,
  );
  if (hasErrors(diagnostics)) return { files: [], diagnostics };

  const stem = baseName(written.source.name).replace(/\.[^.]*$/, '');
  const name = isYacc ? `${stem}.y` : `${stem}.bnf`;
  return { files: [{ name, text: print(grammar, flat.grammar, options) }], diagnostics };
}

function extended(grammar: ResolvedGrammar, format: 'antlr' | 'ebnf'): Generated {
  const { written } = grammar;
  const scanning = describesScanner(written) ? buildScanner(grammar) : undefined;
  const faults = [
    ...(scanning?.diagnostics ?? []),
    ...checkAnyTokens(written),
    ...checkBarrenRules(grammar, flatten(written, { keepGuards: true }).grammar),
  ];
  if (hasErrors(faults)) return { files: [], diagnostics: faults };
  const printed = (format === 'antlr' ? printAntlr : printEbnf)(grammar, scanning?.scanner);
  return { ...printed, diagnostics: [...faults, ...printed.diagnostics] };
}

function print(original: ResolvedGrammar, flat: Grammar, options: GenerateOptions): string {
  const marked = (language: CodeLanguage): Grammar =>
    options.lineDirectives ? addLineDirectives(flat, language) : flat;
  if (options.format === 'yacc') return printYacc(original, marked('c'));
  // Modula-2 is the classic default, but it has no generated scanner.
  return printGrammar(
    marked(options.language ?? (describesScanner(flat) ? 'typescript' : 'modula2')),
  );
}
