// The Chevrotain parsers follow its guide to run-time performance: one instance for all inputs,
// lexer optimisations ensured, only offsets tracked, long lists of alternatives cached in fields
// set by the constructor, no rule for a single token, and no *_SEP method. Recovery is off.
import { createToken, Lexer, type CstNode, type IToken, type TokenType } from 'chevrotain';
import type { Subject } from '../harness/subject.js';

export const token = (name: string, pattern: string | RegExp = name): TokenType =>
  createToken({ name, pattern });

export function lexerFor(tokens: readonly TokenType[]): Lexer {
  const blanks = createToken({ name: 'blanks', pattern: /[ \t\n\r]+/, group: Lexer.SKIPPED });
  return new Lexer([blanks, ...tokens], {
    positionTracking: 'onlyOffset',
    ensureOptimizations: true,
  });
}

export function chevrotainSubject<Value>(
  lexer: Lexer,
  parser: { input: IToken[]; errors: unknown[]; start(): Value },
): Subject<{ value: Value }> {
  return {
    run(text) {
      const { tokens, errors } = lexer.tokenize(text);
      parser.input = tokens;
      const value = parser.start();
      const accepted = errors.length + parser.errors.length === 0;
      // Otherwise these tokens would burden the garbage collector throughout the next run.
      parser.input = [];
      return accepted ? { value } : undefined;
    },
  };
}

/** The tokens in a tree, without those that recovery made up. */
export function countTokens(node: CstNode | IToken): number {
  if ('image' in node) return node.isInsertedInRecovery ? 0 : 1;
  return Object.values(node.children)
    .flat()
    .reduce((sum, child) => sum + countTokens(child), 0);
}
