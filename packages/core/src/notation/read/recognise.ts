import type { Source } from '../../text/source.js';
import { readGrammar } from './grammar.js';

/**
 * Whether a file is in ell's notation, whatever its name: it has no syntax error up to and with its
 * keyword `TOKEN`, so a later slip is still reported in ell's terms.
 */
export function readsAsEll(source: Source): boolean {
  if (!/\bTOKEN\b/.test(source.text)) return false;
  const [fault] = readGrammar(source).diagnostics;
  if (!fault) return true;
  const before = source.text.slice(0, fault.offset).replace(/\(\*[^]*?\*\)|\/\*[^]*?\*\//g, '');
  return /\bTOKEN\s+[^\s:=→-]/.test(before);
}
