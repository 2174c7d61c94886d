import { error, hasErrors, inSourceOrder, type Diagnostic } from '../diagnostics/diagnostic.js';
import { sourcesOf, type Grammar } from '../model/grammar.js';
import { resolve, type ResolveOptions } from '../model/resolve.js';
import type { ResolvedGrammar } from '../model/resolved.js';
import { readPartial, readStrictly, type ReadOptions } from '../notation/read/grammar.js';
import type { Source } from '../text/source.js';
import { FileGatherer, type ReadFile } from './files.js';
import { merge } from './merge.js';

export interface ImportOptions {
  /** Reads the files that `%import` names. Without it, `%import` is an error. */
  readonly readFile?: ReadFile;
}

export interface LinkOptions extends ReadOptions, ImportOptions {
  /** Make a grammar in spite of errors, of all that can be read. For editors. */
  readonly partial?: boolean;
}

export interface Linked<Result = Grammar> {
  /** Missing if a file cannot be read, has a syntax error, or clashes with another. */
  readonly grammar?: Result;
  /** The grammar's own text, then the imported ones. */
  readonly sources: readonly Source[];
  readonly diagnostics: Diagnostic[];
}

/** A text in ell's notation, a model, or what the reader of another notation has returned. */
export type GrammarInput = Source | Grammar | Linked;

/** Reads a text, or takes a model from any reader, and adds all that it imports. */
export function linkGrammar(input: GrammarInput, options: LinkOptions = {}): Linked {
  if ('diagnostics' in input) return input;
  const found: Diagnostic[] = [];
  const read = (source: Source, isImported: boolean): Grammar | undefined => {
    const reading = (options.partial ? readPartial : readStrictly)(source, {
      ...options,
      isImported,
    });
    found.push(...reading.diagnostics);
    return reading.grammar;
  };
  const own = 'rules' in input ? input : read(input, false);
  const gatherer = new FileGatherer(options.readFile, (source) => read(source, true));
  if (own) gatherer.gather(own);
  found.push(...gatherer.diagnostics);
  const canGoOn = (): boolean => options.partial === true || !hasErrors(found);

  let grammar = own;
  if (gatherer.files.length > 1 && canGoOn()) {
    const merged = merge(gatherer.files);
    grammar = merged.grammar;
    for (const diagnostic of merged.diagnostics) found.push(diagnostic);
  }
  if (grammar?.rules.length === 0 && !hasErrors(found)) {
    const span = { source: grammar.source, start: 0, end: 0 };
    found.push(
      error(span, 'neither this grammar nor one that it imports has a rule', { code: 'no-start' }),
    );
  }
  const sources = [...('rules' in input ? sourcesOf(input) : [input]), ...gatherer.sources];
  return {
    grammar: canGoOn() ? grammar : undefined,
    sources,
    diagnostics: inSourceOrder(found, sources),
  };
}

/** Reads, links and resolves: the start of every tool. An error in resolving still leaves a grammar. */
export function loadGrammar(
  input: GrammarInput,
  options: LinkOptions & ResolveOptions = {},
): Linked<ResolvedGrammar> {
  const linked = linkGrammar(input, options);
  if (!linked.grammar) return { ...linked, grammar: undefined };
  const { grammar, diagnostics } = resolve(linked.grammar, options);
  return {
    ...linked,
    grammar,
    diagnostics: inSourceOrder([...linked.diagnostics, ...diagnostics], linked.sources),
  };
}
