import type { Analysis } from '@ellkit/core/internal';
import type { Scanner } from '@ellkit/scanner';

/** A grammar that has been read and analysed. */
export interface Language {
  readonly analysis: Analysis;
  /** Missing if the grammar uses the user's scanner. */
  readonly scanner?: Scanner;
}
