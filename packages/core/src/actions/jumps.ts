// An action is pasted into the parser, so a jump out of it lands in the parser's own code.
import { warning, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Code } from '../model/expression.js';
import type { CodeLanguage } from '../notation/code/dialects.js';
import { regionsAround, regionsOf } from './regions.js';
import { scriptFacts } from './script-facts.js';
import { isMember, mentionsAny, spanOf, spelling, wordsOf, type Word } from './words.js';

const JUMPS: Readonly<Record<CodeLanguage, ReadonlySet<string>>> = {
  typescript: new Set(['return', 'break', 'continue']),
  c: new Set(['return', 'break', 'continue', 'goto']),
  modula2: new Set(['RETURN', 'EXIT']),
  eiffel: new Set(),
};

/** The keywords of the statements that leave the code. With `mayReturn`, a `return` is in order. */
export function leavingJumps(code: Code, language: CodeLanguage, mayReturn = false): Word[] {
  const keywords = new Set(JUMPS[language]);
  if (mayReturn) keywords.delete('return');
  if (!mentionsAny(code, keywords)) return [];
  const words = wordsOf(code, language);
  const isJump = ({ text }: Word, index: number): boolean =>
    keywords.has(text) && !isMember(words, index);
  const facts = language === 'typescript' ? scriptFacts(code) : undefined;
  if (facts) return words.filter((word, at) => isJump(word, at) && facts.jumps.has(word.start));

  const regions = regionsOf(words, language);
  const hasOwnRoutine = holdsRoutine(words, language);
  return words.filter((word, index) => {
    if (!isJump(word, index)) return false;
    const next = words[index + 1]?.text ?? '';
    if (language === 'typescript' && next === ':') return false;
    if (/^return$/i.test(word.text)) return !hasOwnRoutine;
    if (words.some(({ text }, at) => text === next && words[at + 1]?.text === ':')) {
      if (word.text === 'goto' || language === 'typescript') return false;
    }
    const catches = { loop: word.text !== 'goto', switch: word.text === 'break', branch: false };
    return (
      !regionsAround(regions, index).some(({ kind }) => catches[kind]) && !isInMacroLoop(index)
    );
  });

  /** In C, `FOR_EACH(x, list) { … }` may be a loop. */
  function isInMacroLoop(index: number): boolean {
    return words[index]!.text !== 'goto' && words[index]!.depth > 0 && hasOwnRoutine;
  }
}

/** Whether the code may define a function: in braces, a block after a head that is no statement's. */
function holdsRoutine(words: readonly Word[], language: CodeLanguage): boolean {
  const heads: string[] = [];
  return words.some(({ text }, index) => {
    if (language === 'modula2') return text === 'PROCEDURE';
    if (text === '(') heads.push(words[index - 1]?.text ?? '');
    if (text === ')' && !/^(?:if|for|while|switch|catch)$/.test(heads.pop() ?? '')) {
      const next = words[index + 1]?.text;
      if (next === '{' || (next === ':' && language === 'typescript')) return true;
    }
    return spelling(words, index, index + 3) === '=>{';
  });
}

/** Warns of each jump out of `code`. `howToReturn` words the advice for the value of a `return`. */
export function checkJumps(
  code: Code,
  language: CodeLanguage,
  howToReturn: ((value: string) => string) | undefined,
): Diagnostic[] {
  return leavingJumps(code, language, !howToReturn).map((word) => {
    const returns = /^return$/i.test(word.text);
    const value = returns ? returnedValue(code, word) : '';
    const isBare = value === '' || !howToReturn;
    const conditional = language === 'modula2' ? 'IF' : 'if';
    const message = returns
      ? `this ${word.text} leaves the rule, and skips the rest of its parsing`
      : word.text === 'goto'
        ? 'this goto leaves its action, and upsets the parser'
        : `this ${word.text} is in no loop of its action`;
    return warning(spanOf(code, word), message, {
      code: 'stray-jump',
      hint: isBare
        ? `an action must run to its end; use ${conditional} to leave out the rest of it`
        : howToReturn(value),
    });
  });
}

/** The expression after a `return`, or an ellipsis if it is not short and plain. */
function returnedValue({ text }: Code, keyword: Word): string {
  const value = /^[^;\n]*/.exec(text.slice(keyword.end, keyword.end + 80))![0].trim();
  if (/^(?:$|\}|END\b|ELS)/.test(value)) return '';
  const count = (pattern: RegExp): number => value.match(pattern)?.length ?? 0;
  const isWhole = count(/[([{]/g) === count(/[)\]}]/g) && count(/['"`]/g) % 2 === 0;
  return isWhole && value.length <= 60 && !/\/[/*]|\b(?:END|ELS)/.test(value) ? value : '…';
}
