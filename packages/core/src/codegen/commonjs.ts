import { error, type Diagnostic } from '../diagnostics/diagnostic.js';
import { wordsOf, spelling } from '../actions/words.js';
import { plainCode } from '../notation/code/action.js';
import { declaredNames } from '../notation/code/declared-names.js';
import { textOf, type OutputLine } from './writer.js';

/** What the user's code may hold in an ES module, but not in CommonJS. */
export function checkCommonJs(lines: readonly OutputLine[]): Diagnostic[] {
  const own = lines.filter(({ origin }) => origin?.copied);
  if (!own.some(({ text }) => /\b(?:exports|require|import\.meta|await)\b/.test(text))) return [];
  const text = textOf(lines);
  const code = plainCode({ source: { name: '', text }, start: 0, end: text.length });
  const declared = new Set(declaredNames(code));
  const words = wordsOf(code, 'typescript');
  const faults = new Map<string, number>();
  words.forEach(({ text: word, start, depth }, index) => {
    const isTaken = /^(?:exports|require)$/.test(word) && depth === 0 && declared.has(word);
    const fault = isTaken
      ? `a declaration of ${word}`
      : word === 'await' && depth === 0 && spelling(words, index - 2, index) !== '=>'
        ? 'await outside a function'
        : spelling(words, index, index + 3) === 'import.meta' && 'import.meta';
    if (fault && !faults.has(fault)) faults.set(fault, start);
  });
  return [...faults].flatMap(([fault, offset]) => {
    const before = text.slice(0, offset).split('\n');
    const { origin } = lines[before.length - 1]!;
    if (!origin?.copied) return [];
    const start = origin.offset + before.at(-1)!.length - origin.column;
    return error({ source: origin.source, start, end: start }, `CommonJS cannot hold ${fault}`, {
      code: 'not-commonjs',
      hint: 'change the code, or generate an ES module with --mjs',
    });
  });
}

/**
 * The first line is the compiler's own. The rest goes into a block, where the user's declarations
 * neither clash with Node's `module` nor hide the `Object` of that line.
 */
export function inOwnScope([first, ...rest]: readonly OutputLine[]): OutputLine[] {
  return [first!, { text: '{' }, ...rest, { text: '}' }];
}
