// The run-time reaches built-in names through `globalThis`, so that is the one name it cannot give up.
import { warning, type Diagnostic } from '../diagnostics/diagnostic.js';
import { sectionCode, type Grammar } from '../model/grammar.js';
import { scriptFacts } from './script-facts.js';
import { spanOf, wordsOf } from './words.js';

const NAME = 'globalThis';

export function checkGlobalObject(grammar: Grammar): Diagnostic[] {
  return [...sectionCode(grammar, 'EXPORT'), ...sectionCode(grammar, 'GLOBAL')].flatMap((code) => {
    if (!code.text.includes(NAME) || !scriptFacts(code)?.declared.has(NAME)) return [];
    const word = wordsOf(code, 'typescript').find(({ text }) => text === NAME);
    const message = `this code hides the global object, which the parser needs as ${NAME}`;
    return warning(word ? spanOf(code, word) : code.span, message, {
      code: 'will-not-load',
      hint: 'choose another name',
    });
  });
}
