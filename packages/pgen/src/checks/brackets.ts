import {
  codeTokens,
  descendants,
  DIALECTS,
  error,
  type Code,
  type Diagnostic,
  type Reference,
} from '@ellkit/core';
import type { SynGrammar } from '../notation/syn-grammar.js';
import type { UserCode } from '../notation/user-code.js';

const PAIRS = ['()', '[]', '{}'];

/**
 * Code whose brackets do not match. The type stripper notices that only further on, in the code of
 * some other rule. This check only guesses at regular expressions, so it serves to explain a
 * failure and not to refuse a grammar.
 */
export function checkBrackets({ grammar, exits }: SynGrammar, user: UserCode): Diagnostic[] {
  const actions = grammar.rules.flatMap(({ local, body }) => [
    ...(local ? [local] : []),
    ...descendants<Reference>(body).flatMap((part) => (part.kind === 'action' ? [part.code] : [])),
  ]);
  return [...new Set([...user.pieces, ...actions, ...exits.values()])].flatMap(firstMismatch);
}

function firstMismatch({ span }: Code): Diagnostic[] {
  const text = span.source.text.slice(span.start, span.end);
  const blame = (at: number, fault: string): Diagnostic[] => {
    const start = span.start + at;
    const message = `this code is not valid TypeScript: '${text[at]}' ${fault}`;
    return [error({ ...span, start, end: start + 1 }, message)];
  };
  const open: number[] = [];
  for (const { kind, start, end } of codeTokens(text, 0, DIALECTS.typescript)) {
    const mark = text.slice(start, end);
    if (kind !== 'mark') continue;
    if (PAIRS.some(([opening]) => opening === mark)) open.push(start);
    else if (PAIRS.some(([, closing]) => closing === mark)) {
      const partner = open.pop();
      if (partner === undefined) return blame(start, 'closes nothing');
      if (!PAIRS.includes(text[partner] + mark)) return blame(partner, 'is not closed');
    }
  }
  return open.length > 0 ? blame(open.at(-1)!, 'is not closed') : [];
}
