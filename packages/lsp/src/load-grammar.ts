import { notationByName, readsAsEll, type ReadFile, type Source } from '@ellkit/core/internal';
import { load, type Loaded } from '@ellkit/ell';
import { readForeign } from '@ellkit/foreign';

export interface GrammarOptions {
  /** Take undeclared symbols for terminals. */
  readonly implicitTerminals?: boolean;
}

export function isForeign(source: Source): boolean {
  return notationByName(source.name) !== 'ell' && !readsAsEll(source);
}

/** Checks a grammar in any notation. Only one for ANTLR has several `files`. */
export function loadFiles(
  files: readonly Source[],
  options: GrammarOptions & { readonly readFile: ReadFile; readonly start?: string },
): Loaded {
  const { implicitTerminals, readFile, start } = options;
  const input = isForeign(files[0]!) ? readForeign(files, { readFile, start }) : files[0]!;
  return load(input, { implicitTerminals, readFile });
}
