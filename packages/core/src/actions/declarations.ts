import type { Code } from '../model/expression.js';
import { declaredNames } from '../notation/code/declared-names.js';
import type { CodeLanguage } from '../notation/code/dialects.js';
import { scriptFacts } from './script-facts.js';
import { spelling, wordsOf, type Word } from './words.js';

/** The variables that code declares. In C, those of its inner blocks count too. */
export function variablesOf(code: Code, language: CodeLanguage): ReadonlySet<string> {
  if (language === 'typescript') return scriptFacts(code)?.declared ?? new Set(declaredNames(code));
  const words = wordsOf(code, language);
  return new Set(language === 'c' ? declaredInC(words) : declaredBeforeColons(words));
}

const C_STATEMENT = /^(?:return|else|do|goto|case|sizeof)$/;

/** A declaration is a statement that starts with two names, perhaps with stars between them. */
function declaredInC(words: readonly Word[]): string[] {
  const names: string[] = [];
  let declaration: { depth: number; isInValue: boolean } | undefined;
  words.forEach(({ kind, text, depth }, index) => {
    if (!declaration) {
      const before = spelling(words, index - 2, index);
      const startsStatement = index === 0 || /(?:[;{}#]|^for\()$/.test(before);
      if (!startsStatement || kind !== 'word' || C_STATEMENT.test(text)) return;
      let next = index + 1;
      while (words[next]?.text === '*') next++;
      if (words[next]?.kind === 'word') declaration = { depth, isInValue: false };
    } else if (depth < declaration.depth) declaration = undefined;
    else if (depth === declaration.depth) {
      if (text === ';') declaration = undefined;
      else if (text === '=' || text === ',') declaration.isInValue = text === '=';
      else if (kind === 'word' && !declaration.isInValue) {
        if (/^[;,=[(]?$/.test(words[index + 1]?.text ?? '')) names.push(text);
      }
    }
  });
  return names;
}

/** Modula-2 and Eiffel write `a, b: T`. */
function declaredBeforeColons(words: readonly Word[]): string[] {
  const names: string[] = [];
  words.forEach(({ text }, colon) => {
    if (text !== ':' || words[colon + 1]?.text === '=') return;
    for (let at = colon - 1; words[at]?.kind === 'word'; at -= 2) {
      names.push(words[at]!.text);
      if (words[at - 1]?.text !== ',') break;
    }
  });
  return names;
}
