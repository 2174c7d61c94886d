import {
  error,
  listOf,
  nearestName,
  warning,
  type Diagnostic,
  type Name,
  type Terminal,
} from '@ellkit/core/internal';
import { isKeyword } from '../notation/syn-grammar.js';

const KNOWN = ['ident', 'simple-integer', 'simple-real', 'string-const'];

/** Symbols that the default scanner would never deliver. */
export function checkDefaultScanner(
  lexicals: readonly Name[],
  terminals: readonly Terminal[],
): Diagnostic[] {
  const keywords = new Set(
    terminals.flatMap(({ name }) => (name && isKeyword(name) ? [name.toLowerCase()] : [])),
  );
  const unknown = lexicals
    .filter(({ name }) => !KNOWN.includes(name))
    .map(({ name, span }) => {
      const nearest = nearestName(name, KNOWN);
      const message = `the default scanner does not know the lexical name ${name}; supply a scanner with -n`;
      const hint = nearest ? `did you mean ${nearest}?` : `it knows ${listOf(KNOWN)}`;
      return error(span, message, { code: 'unknown-lexical-name', hint });
    });
  const hidden = terminals.flatMap(({ spelling, display, span }) => {
    if (spelling === undefined) return [];
    const message = `the default scanner never finds ${display}`;
    if (keywords.has(spelling)) {
      return warning(span, message, {
        code: 'unscannable-terminal',
        hint: `it reads that as ${spelling.toUpperCase()}`,
      });
    }
    return /^[ \t]/.test(spelling)
      ? warning(span, message, { code: 'unscannable-terminal', hint: 'it skips blanks' })
      : [];
  });
  return [...unknown, ...hidden];
}
