import { error, type Diagnostic } from '@ellkit/core/internal';
import { codeName, type SynGrammar } from '../notation/syn-grammar.js';
import type { UserCode } from '../notation/user-code.js';
import { atModuleStatement, wordsIn, type Word } from '../notation/words.js';
import { USER_NAMES } from '../output/runtime.js';
import { checkWords, firstOf } from './actions.js';

/** The parser reads these, so a declaration that hid one would cut the scanner off from it. */
const SHARED_VARIABLES = new Set(['sy', 't_sy', 'lnr', 'errcnt']);
const DECLARING = /^(?:let|const|var|function|class|enum)$/;

/** What cannot work in the `.ud` and `.ns` files. */
export function checkUserCode({ grammar }: SynGrammar, user: UserCode): Diagnostic[] {
  const procedures = grammar.rules.map(({ name }) => `p_${codeName(name.name)}`);
  const undeclarable = new Set([...SHARED_VARIABLES, ...procedures]);
  // Imports stand outside the parser, so all of its names hide them.
  const hiding = new Set([...USER_NAMES, ...procedures, ...(user.scanner ? [] : ['nextsym'])]);
  const pieces = user.pieces.map(({ span }) => wordsIn(span));
  return firstOf([
    ...user.diagnostics,
    ...user.importedNames
      .filter(({ text }) => hiding.has(text))
      .map(({ text, span }) =>
        error(span, `${text} is declared by the parser`, {
          code: 'name-clash',
          hint: 'import it under another name',
        }),
      ),
    ...pieces.flatMap((words) => [...checkStatements(words, undeclarable), ...checkWords(words)]),
    ...checkScanner(user, pieces.flat()),
  ]);
}

function checkStatements(words: readonly Word[], undeclarable: ReadonlySet<string>): Diagnostic[] {
  return words.flatMap(({ text, span, depth }, index) => {
    if (text === 'export' && atModuleStatement(words, index)) {
      const hint = 'this code runs afresh for each parse; return results from EXIT';
      return error(span, 'a .ud or .ns file cannot export', { code: 'forbidden-export', hint });
    }
    const isDeclared = depth === 0 && DECLARING.test(words[index - 1]?.text ?? '');
    if (!isDeclared || !undeclarable.has(text)) return [];
    const hint = SHARED_VARIABLES.has(text) ? 'just assign to it' : 'choose another name';
    return error(span, `${text} is declared by the parser`, { code: 'name-clash', hint });
  });
}

function checkScanner({ scanner, importedNames }: UserCode, words: readonly Word[]): Diagnostic[] {
  const names = [...importedNames, ...words.filter(({ depth }) => depth === 0)];
  if (!scanner || names.some(({ text }) => text === 'nextsym')) return [];
  return [
    error({ source: scanner, start: 0, end: 0 }, 'the scanner does not define nextsym', {
      code: 'missing-nextsym',
      hint: 'write  function nextsym() { … }  to set sy and t_sy',
    }),
  ];
}
