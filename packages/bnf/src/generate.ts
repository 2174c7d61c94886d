import {
  baseName,
  checkNotationHabits,
  describesScanner,
  hasErrors,
  inSourceOrder,
  printGrammar,
  readGrammar,
  resolve,
  type CodeLanguage,
  type Diagnostic,
  type Generated,
  type Grammar,
  type ResolvedGrammar,
  type Source,
} from '@ellkit/core/internal';
import { flatten, type FlattenOptions } from './flatten.js';
import { offerImplicit, withDeclaredTerminals } from './implicit-terminals.js';
import { addLineDirectives } from './line-directives.js';
import { checkLostPrecedence } from './precedence.js';
import { checkBarrenRules } from './barren-rules.js';
import { checkForBison } from './yacc/check.js';
import { printYacc } from './yacc/print.js';
import { selectCode } from './yacc/select-code.js';

export interface GenerateOptions extends FlattenOptions {
  /** The notation of the result; by default `ell`. A `yacc` grammar has actions only if they are in C. */
  readonly format?: 'ell' | 'yacc';
  /** Start each piece of target code with its place in the source. */
  readonly lineDirectives?: boolean;
  /** Take undeclared symbols for terminals. The result declares them. */
  readonly implicitTerminals?: boolean;
}

/** Converts the text of a grammar to plain BNF: one file, or none if there is an error. */
export function generate(source: Source, options: GenerateOptions = {}): Generated {
  const { grammar: read, diagnostics: faults } = readGrammar(source, options);
  if (!read) return { files: [], diagnostics: faults };
  const written = options.implicitTerminals
    ? withDeclaredTerminals(resolve(read, options).grammar)
    : read;
  const { grammar, diagnostics: unbound } = resolve(written);
  if (hasErrors(unbound))
    return { files: [], diagnostics: inSourceOrder(unbound.map(offerImplicit)) };

  const isYacc = options.format === 'yacc';
  const selected = isYacc
    ? selectCode(written, options.language === 'c')
    : { grammar: written, diagnostics: [] };
  const flat = flatten(selected.grammar, options);
  const diagnostics: Diagnostic[] = inSourceOrder([
    ...faults,
    ...unbound,
    ...checkNotationHabits(written),
    ...selected.diagnostics,
    ...flat.diagnostics,
    ...checkBarrenRules(grammar, flat.grammar),
    ...checkLostPrecedence(grammar),
    ...(isYacc ? checkForBison(grammar, flat.grammar) : []),
  ]);
  if (hasErrors(diagnostics)) return { files: [], diagnostics };

  const stem = baseName(source.name).replace(/\.[^.]*$/, '');
  const name = isYacc ? `${stem}.y` : `${stem}.bnf`;
  return { files: [{ name, text: print(grammar, flat.grammar, options) }], diagnostics };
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
