// What a token is for, as bits. The generator works them out from the rules.
import type { Tables } from '../tables.js';

export interface RoleTables extends Tables {
  /** For each token, its bits `ROLE_…`. */
  roles: readonly number[];
}

/** It has one spelling. */
export const ROLE_LITERAL = 1;
/** A literal that is a word. */
export const ROLE_KEYWORD = 2;
/** It ends or parts phrases, as `,` and `then` do. */
export const ROLE_SEPARATOR = 4;
/** The comma, which is lost more often than any other separator. */
export const ROLE_COMMA = 8;
/** A bracket such as `(`. A keyword that opens a block is known by the closer that it calls for. */
export const ROLE_OPENER = 16;
/** `)` or `end`. */
export const ROLE_CLOSER = 32;
/** A token of `%indent`. */
export const ROLE_LAYOUT = 64;
