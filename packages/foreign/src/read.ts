import {
  checkGrammarText,
  hasErrors,
  inSourceOrder,
  linkGrammar,
  notationByName,
  readsAsEll,
  sourcesOf,
  type ForeignNotation,
  type ForeignOptions,
  type Linked,
  type Source,
} from '@ellkit/core/internal';
import { readAbnf } from './abnf/index.js';
import { readAntlr } from './antlr/index.js';
import { readEbnf } from './ebnf/index.js';
import type { Reader } from './reader.js';

const READERS: Record<ForeignNotation, Reader> = {
  antlr: readAntlr,
  abnf: readAbnf,
  ebnf: readEbnf,
};

/**
 * Reads a grammar in any notation. `generate` and `load` of ell, bnf and floyd take the result in
 * place of a source, and pass its diagnostics on.
 */
export function readForeign(
  files: Source | readonly Source[],
  options: ForeignOptions = {},
): Linked {
  const given = [files].flat();
  const [source, ...others] = given;
  if (!source) throw new TypeError('readForeign needs a file');
  const notation = options.from ?? (readsAsEll(source) ? 'ell' : notationByName(source.name));
  if (notation === 'ell') return linkGrammar(source, { readFile: options.readFile });
  const unfit = given.flatMap(checkGrammarText);
  if (unfit.length > 0) return { sources: given, diagnostics: unfit };

  const { grammar, diagnostics } = READERS[notation](source, { ...options, others });
  const sources = [...new Set([...given, ...(grammar ? sourcesOf(grammar) : [])])];
  return {
    grammar: hasErrors(diagnostics) ? undefined : grammar,
    sources,
    diagnostics: inSourceOrder(diagnostics, sources),
  };
}
