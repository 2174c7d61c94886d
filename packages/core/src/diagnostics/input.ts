import type { ParseError, ParsePlace } from '@ellkit/runtime';
import type { Source, Span } from '../text/source.js';
import { error, note, type Diagnostic } from './diagnostic.js';
import { listOf } from './wording.js';

/** A syntax error of an input, in the form of a grammar's diagnostics. */
export function inputDiagnostic(
  source: Source,
  { message, offset, expected, at, related }: ParseError,
): Diagnostic {
  const spanOf = (place: ParsePlace): Span => ({ source, start: place.offset, end: place.end });
  const notes = related.map((place) => note(spanOf(place), place.message));
  const isNamed = (name: string): boolean =>
    [' ', ',', ';'].some((after) => `${message} `.includes(` ${name}${after}`));
  // The tokens are those of the place where the parser failed, which may lie far from the edit.
  const isElsewhere = source.text.slice(at.offset, offset).trim() !== '';
  const isTold = isElsewhere || expected.every((name) => name === '<EOF>' || isNamed(name));
  const hint = isTold ? undefined : `here the input can go on with ${listOf(expected, 'or')}`;
  return error(spanOf(at), message, { code: 'syntax-error', notes, hint });
}
