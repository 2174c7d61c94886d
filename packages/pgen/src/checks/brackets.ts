import { error, type Code, type Diagnostic } from '@ellkit/core/internal';
import { actionsOf, type SynGrammar } from '../notation/syn-grammar.js';
import type { UserCode } from '../notation/user-code.js';
import { wordsIn, type Word } from '../notation/words.js';

const PAIRS = ['()', '[]', '{}'];

/**
 * Code whose brackets do not match. The type stripper notices that only further on, in the code of
 * some other rule. This check only guesses at regular expressions, so it serves to explain a
 * failure and not to refuse a grammar.
 */
export function checkBrackets(syn: SynGrammar, user: UserCode): Diagnostic[] {
  return [...user.pieces, ...actionsOf(syn)].flatMap(firstMismatch);
}

function firstMismatch(code: Code): Diagnostic[] {
  const blame = ({ text, span }: Word, fault: string): Diagnostic[] => [
    error(span, `this code is not valid TypeScript: '${text}' ${fault}`, { code: 'invalid-code' }),
  ];
  const open: Word[] = [];
  for (const word of wordsIn(code.span)) {
    if (PAIRS.some(([opening]) => opening === word.text)) open.push(word);
    else if (PAIRS.some(([, closing]) => closing === word.text)) {
      const partner = open.pop();
      if (!partner) return blame(word, 'closes nothing');
      if (!PAIRS.includes(partner.text + word.text)) return blame(partner, 'is not closed');
    }
  }
  return open.length > 0 ? blame(open.at(-1)!, 'is not closed') : [];
}
