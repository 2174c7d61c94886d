import type { CharacterSets } from './phrases.js';

/** What a match can mean, other than a token. */
export const SKIP = -1;
export const MORE = -2;
export const JOIN = -3;
export const COMMENT = -4;

/** The command `%pop`. `%goto` is twice the number of its mode, and `%push` is that plus 1. */
export const POP = -1;

/** Kinds of fault. An odd one spans the rest of the text, and ends the parse. */
export const UNFINISHED_TOKEN = 2;
export const UNCLOSED_TOKEN = 3;
export const BAD_INDENTATION = 4;
export const TOO_MANY_MODES = 5;
export const MATCH_TOO_COSTLY = 7;

/** The most modes that can wait on the stack. */
export const DEEPEST_MODES = 100000;

/** The messages, from `UNCLOSED_COMMENT` on. */
export const FAULT_MESSAGES = [
  'this comment is not closed',
  'this token is not finished',
  'this token is not closed',
  'the indentation of this line matches no open block',
  `more than ${DEEPEST_MODES} modes are open, the limit`,
  '',
  'matching the text from here takes more work than the limit allows',
];

/** What few actions have. */
export interface Effect {
  readonly commands?: readonly number[];
  /** The brackets of a comment. It nests if `open` is set. */
  readonly close?: CharacterSets;
  readonly open?: CharacterSets;
  /** The name under which skipped text is kept. */
  readonly name?: string;
}

/** What a `Driver` needs to know of its grammar. Actions are numbered from 1, in order of priority. */
export interface ScannerPlan {
  readonly faultToken: number;
  /** By action: its token, or else `SKIP`, `MORE`, `JOIN` or `COMMENT`. */
  readonly meanings: readonly number[];
  /** By action. */
  readonly effects: { readonly [action: number]: Effect | undefined };
  /** The actions that make a token and change the mode, each with a mode that has it. */
  readonly switches: readonly (readonly [mode: number, action: number])[];
  /** By mode: the action that takes no text and applies where nothing matches, or 0. */
  readonly otherwise: readonly number[];
  /** The modes that the text must not end in. */
  readonly mustClose: readonly number[];
  /** Set if the input may end after a `%more`, whose text is then skipped. */
  readonly dropsUnfinished?: boolean;
  /** By watched state: the contextual tokens that can still come of it. */
  readonly conditions: readonly (readonly number[])[];
}
