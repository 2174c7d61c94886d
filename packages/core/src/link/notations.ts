import type { Source } from '../text/source.js';
import type { ImportOptions, Linked } from './load.js';

export const FOREIGN_NOTATIONS = ['antlr', 'abnf', 'ebnf'] as const;

export type ForeignNotation = (typeof FOREIGN_NOTATIONS)[number];
export type Notation = ForeignNotation | 'ell';

export interface ForeignOptions extends ImportOptions {
  /** By default the first file's extension decides, unless that file reads as ell's notation. */
  readonly from?: Notation;
  /** Any rule. By default the first that ends in `EOF`, or else the first. */
  readonly start?: string;
}

/** The entry of `@ellkit/foreign`. Its type stands here, so that commands can load it late. */
export type ReadForeign = (files: readonly Source[], options?: ForeignOptions) => Linked;

const BY_EXTENSION = new Map<string, Notation>([
  ['g4', 'antlr'],
  ['abnf', 'abnf'],
  ['ebnf', 'ebnf'],
  ['bnf', 'ebnf'],
]);

export function notationByName(file: string): Notation {
  return BY_EXTENSION.get(/\.(\w+)$/.exec(file)?.[1]!.toLowerCase() ?? '') ?? 'ell';
}
