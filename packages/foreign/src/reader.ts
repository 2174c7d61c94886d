import type { Diagnostic, ForeignOptions, Grammar, Source } from '@ellkit/core/internal';

export interface Reading {
  /** It is not used if there is an error. */
  readonly grammar?: Grammar;
  readonly diagnostics: readonly Diagnostic[];
}

export interface ReaderOptions extends Pick<ForeignOptions, 'start' | 'readFile'> {
  /** The further files that were given with the first. */
  readonly others?: readonly Source[];
}

/** Turns one notation into the core model. All spans point into the user's files. */
export type Reader = (source: Source, options: ReaderOptions) => Reading;
