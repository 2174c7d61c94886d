import type { Code } from '../model/expression.js';
import type { CodeLanguage } from '../notation/code/dialects.js';
import { regionsAround, regionsOf } from './regions.js';
import { isMember, spelling, wordsOf, type Word } from './words.js';

/** One mention of a variable. */
export interface Use {
  readonly word: Word;
  /** A `test` asks whether it has a value. */
  readonly role: 'read' | 'write' | 'test';
  /** It runs only if some other condition holds. */
  readonly isConditional: boolean;
  /** It is handed to a function, or one of its methods is called, and so it may be changed. */
  readonly isArgument: boolean;
}

const ASSIGNS = /^(?:=(?![=>])|(?:\?\?|\|\|)=)/;
const TESTS_BEFORE = /(?:!|typeof|[=!]=)$/;
const TESTS_AFTER = /^(?:\?|&&|\|\||[=!]=)/;

/** `hasMembers` says that the variable's members can be read even while it is unset. */
export function usesOf(
  code: Code,
  language: CodeLanguage,
  name: string,
  hasMembers: boolean,
): Use[] {
  const words = wordsOf(code, language);
  const regions = regionsOf(words, language);
  return words.flatMap((word, index): Use | [] => {
    if (word.text !== name || isMember(words, index)) return [];
    const end = endOfSelectors(words, index);
    const [before, after] = [spelling(words, index - 2, index), spelling(words, end, end + 3)];
    const around = regionsAround(regions, index);
    const isInHead = around.some(({ body }) => index < body);
    const writes =
      language === 'modula2'
        ? after.startsWith(':=')
        : ASSIGNS.test(after) || (language === 'c' && /[(,=]&$/.test(before));
    const tests =
      (hasMembers || end === index + 1) &&
      (isInHead || TESTS_BEFORE.test(before) || TESTS_AFTER.test(after));
    return {
      word,
      role: writes ? 'write' : tests ? 'test' : 'read',
      isConditional: around.some(({ body }) => index >= body) || followsCondition(words, index),
      isArgument: after.startsWith('(') || (/[(,]$/.test(before) && /^[),]/.test(after)),
    };
  });
}

/** The index after a name and the members that are selected from it. */
function endOfSelectors(words: readonly Word[], index: number): number {
  let end = index + 1;
  for (;;) {
    const selector = /^(?:\.|->|[!^]\.)/.exec(spelling(words, end, end + 2));
    if (!selector) return end;
    end += selector[0].length + 1;
  }
}

/** Whether `?`, `&&` or `||` comes earlier in the statement, outside brackets that have closed. */
function followsCondition(words: readonly Word[], index: number): boolean {
  let { depth } = words[index]!;
  let isInOperand = true;
  for (let at = index - 1; at >= 0; at--) {
    const word = words[at]!;
    if (word.depth > depth) continue;
    if (word.depth < depth) [depth, isInOperand] = [word.depth, true];
    if (word.text === ';') return false;
    if (word.text === ',') isInOperand = false;
    if (isInOperand && /^(?:\?(?!\.)|&&|\|\||AND|OR)/.test(spelling(words, at, at + 2)))
      return true;
  }
  return false;
}
