import { error, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Grammar } from '../model/grammar.js';
import { withLineEndsOf, type Source } from '../text/source.js';
import { printGrammar } from './print/grammar.js';
import { commentsIn, readGrammar, readStrictly, type ReadOptions } from './read/grammar.js';

export interface Formatted {
  /** Missing if there is an error. */
  readonly text?: string;
  readonly diagnostics: Diagnostic[];
}

/**
 * Lays out one file, and follows no import. The result replaces someone's work, so it is read back,
 * and is refused unless it has the same grammar, code and comments.
 */
export function formatGrammar(source: Source, { language }: ReadOptions = {}): Formatted {
  // A file that others import may have no rule.
  const options = { language, isImported: true, keepsAllComments: true };
  const { grammar } = readStrictly(source, options);
  if (!grammar) return { diagnostics: readGrammar(source, { language }).diagnostics };

  const printed = { name: source.name, text: printGrammar(grammar) };
  const refuse = (at: number, reason: string, hint?: string): Formatted => {
    const span = { source, start: Math.max(0, at), end: Math.max(0, at) };
    const message = `this file cannot be formatted: ${reason}`;
    return { diagnostics: [error(span, message, { code: 'cannot-format', hint })] };
  };
  const reread = readStrictly(printed, options).grammar;
  if (!reread || essenceOf(reread) !== essenceOf(grammar))
    return refuse(0, 'its new layout would be read as another grammar');
  const kept = commentsIn(printed, options).sort();
  const lost = commentsIn(source, options)
    .sort()
    .find((comment, index) => comment !== kept[index]);
  if (lost !== undefined) {
    const at = source.text.indexOf(lost.split('\n', 1)[0]!);
    return refuse(at, 'this comment would be lost', 'move it to a line of its own');
  }
  const mark = source.text.startsWith('\uFEFF') ? '\uFEFF' : '';
  return { text: mark + withLineEndsOf(source.text, printed.text), diagnostics: [] };
}

/** A text that is equal for grammars that differ only in layout and in the places of comments. */
function essenceOf(grammar: Grammar): string {
  return JSON.stringify(grammar, (key, value: unknown) => {
    if (key === 'span' || key === 'source' || key === 'comments') return undefined;
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    // The properties of a terminal can be written in any order.
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}
