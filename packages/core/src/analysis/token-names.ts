import type { ResolvedGrammar } from '../model/resolved.js';
import { tokensIn, type TokenSet } from './token-set.js';

/** The members of a set as messages name them. */
export function tokenNames(grammar: ResolvedGrammar, set: TokenSet): string[] {
  return tokensIn(set).map((index) => grammar.terminals[index]!.display);
}
