// Code that does not work where the parser puts it. All but the plainest cases are warnings.
import {
  checkJumps,
  error,
  leavingJumps,
  LIMITS,
  warning,
  type Code,
  type Diagnostic,
} from '@ellkit/core/internal';
import { actionsOf, type SynGrammar } from '../notation/syn-grammar.js';
import { atModuleStatement, wordsIn, type Word } from '../notation/words.js';

/** Whether an action jumps past the parser's reading of a symbol, and does not read one itself. */
export function mayStall(syn: SynGrammar): boolean {
  const exits = new Set(syn.exits.values());
  const readsOn = ({ mentions }: Code): boolean => mentions.some(({ name }) => name === 'nextsym');
  return actionsOf(syn).some(
    (code) => leavingJumps(code, 'typescript', exits.has(code)).length > 0 && !readsOn(code),
  );
}

const howToReturn = (value: string): string =>
  `declare a variable in INIT, write  result = ${value};  here, and return it from EXIT`;

export function checkActions(syn: SynGrammar): Diagnostic[] {
  const exits = new Set(syn.exits.values());
  const faults = actionsOf(syn).flatMap((code) => {
    const words = wordsIn(code.span);
    return [
      ...words
        .filter((_, index) => atModuleStatement(words, index))
        .map(({ text, span }) =>
          error(span, `an action cannot ${text}`, {
            code: 'forbidden-statement',
            hint:
              text === 'import'
                ? 'move this to the .ud file, and use -u'
                : 'return results from EXIT',
          }),
        ),
      ...checkJumps(code, 'typescript', exits.has(code) ? undefined : howToReturn),
      ...checkWords(words),
    ];
  });
  return firstOf(faults);
}

/** Bounds the number of messages, without losing the errors to warnings. */
export function firstOf(faults: readonly Diagnostic[]): Diagnostic[] {
  return ['error', 'warning'].flatMap((kind) =>
    faults.filter(({ severity }) => severity === kind).slice(0, LIMITS.syntaxErrors),
  );
}

/** What is wrong in any code of the user's. */
export function checkWords(words: readonly Word[]): Diagnostic[] {
  return [...checkAwait(words), ...checkComments(words)];
}

function checkAwait(words: readonly Word[]): Diagnostic[] {
  return strays(words, 'await', ['async']).map(({ span }) =>
    warning(span, 'this await is in no async function', {
      code: 'stray-await',
      hint: 'the parser is synchronous; await in a module of your own, and import the result',
    }),
  );
}

/** In TypeScript, `#` only stands directly before the name of a private member. */
function checkComments(words: readonly Word[]): Diagnostic[] {
  const mark = words.find(
    ({ text, span }, index) => text === '#' && words[index + 1]?.span.start !== span.end,
  );
  const hint = 'within code, start a comment with //';
  return mark
    ? [
        warning(mark.span, 'a # comment is not valid within code', {
          code: 'comment-in-code',
          hint,
        }),
      ]
    : [];
}

/** The uses of `keyword` that none of `owners` comes before. Properties do not count. */
function strays(words: readonly Word[], keyword: string, owners: readonly string[]): Word[] {
  const firstOwner = words.findIndex(({ text }) => owners.includes(text));
  return words.slice(0, firstOwner < 0 ? undefined : firstOwner).filter(({ text }, index) => {
    const [before, after] = [words[index - 1]?.text, words[index + 1]?.text ?? ''];
    return text === keyword && before !== '.' && !/^[:(?=]$/.test(after);
  });
}
