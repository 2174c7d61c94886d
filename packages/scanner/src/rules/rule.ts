import type { Span, Terminal } from '@ellkit/core/internal';
import type { Phrase, Regular } from '../patterns/regular.js';

/** A change to the stack of modes. A mode is known by its place in the grammar's list. */
export type Command =
  { readonly kind: 'push' | 'goto'; readonly mode: number } | { readonly kind: 'pop' };

export interface TokenMeaning {
  readonly kind: 'token';
  readonly terminal: Terminal;
  readonly contextual: boolean;
}

export interface CommentMeaning {
  readonly kind: 'comment';
  readonly close: Phrase;
  /** Set if the comment nests. */
  readonly open?: Phrase;
}

export type Meaning = (
  TokenMeaning | CommentMeaning | { readonly kind: 'skip' | 'more' | 'join' }
) & {
  /** How generated comments name it. */
  readonly display: string;
  readonly commands: readonly Command[];
  /** The name under which skipped text is kept. */
  readonly name?: string;
};

/** What a match means. Actions are numbered from 1, in order of priority. */
export type Action = Meaning & { readonly number: number };
export type CommentAction = Action & CommentMeaning;

/** A literal, a comment's opening bracket or a pattern. */
export interface Rule {
  /** Of equal matches the lower rank wins. */
  readonly rank: number;
  readonly action: Action;
  /** Set by `%ordered`, which gives ANTLR's rules, also for the end of input. */
  readonly followsAntlr: boolean;
  readonly body: Regular;
  /** Set if it would make the automaton too large, and is matched beside it as a recursive one is. */
  readonly isOutsize: boolean;
  /** The body, if it is a text of fixed length. */
  readonly phrase?: Phrase;
  /** Missing for a pattern. */
  readonly literal?: string;
  readonly modes: readonly number[];
  readonly span: Span;
  /** How messages name it. */
  readonly display: string;
}

export function isContextual(action: Action): action is Action & TokenMeaning {
  return action.kind === 'token' && action.contextual;
}
