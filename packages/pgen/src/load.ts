import { resolve, type Diagnostic, type ResolvedGrammar, type Source } from '@ellkit/core/internal';
import { checkNames } from './checks/names.js';
import { findStartSymbols } from './checks/start-symbol.js';
import { readSyn } from './notation/read.js';
import type { SynGrammar } from './notation/syn-grammar.js';

interface Loaded {
  /** Also there if names are at fault, so that one run can report all else too. */
  readonly language?: { readonly syn: SynGrammar; readonly grammar: ResolvedGrammar };
  readonly diagnostics: Diagnostic[];
}

/** Reads a grammar, binds its names and finds its start symbol. */
export function load(source: Source): Loaded {
  const { syn, diagnostics: reading } = readSyn(source);
  if (!syn) return { diagnostics: reading };
  const { defined, diagnostics: naming } = checkNames(syn);
  const { starts, diagnostics: starting } = findStartSymbols(syn.grammar, defined);
  const diagnostics = [...reading, ...naming, ...starting];
  const rules = syn.grammar.rules.filter(({ name }) => defined.has(name));
  if (rules.length === 0) return { diagnostics };
  const declarations = syn.lexicals
    .filter((symbol) => defined.has(symbol))
    .map((symbol) => ({ kind: 'token' as const, symbol, span: symbol.span }));
  const resolution = resolve(
    { ...syn.grammar, declarations, rules, start: starts },
    { implicitTerminals: true },
  );
  return {
    language: { syn, grammar: resolution.grammar },
    diagnostics: [...diagnostics, ...resolution.diagnostics],
  };
}
