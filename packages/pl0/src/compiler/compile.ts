import { error, hasErrors, type Diagnostic, type Source, type Span } from '@ellkit/core';
import type { Instruction } from '../instructions.js';
import type { LanguageOptions } from '../scanner.js';
import { program } from './blocks.js';
import { Abandoned } from './errors.js';
import { MOST_CHARACTERS } from './limits.js';
import { Parser, type Observer } from './parser.js';

export interface Compilation {
  /** Empty if there is an error. */
  readonly code: readonly Instruction[];
  /** For each instruction, the token that it comes from. */
  readonly spans: readonly Span[];
  /** In the order in which they were found. An error's `number` is the book's. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Compiles a program, in one pass. A fault in it is a diagnostic, never an exception. */
export function compile(source: Source, options: LanguageOptions = {}): Compilation {
  return compileObserved(source, options);
}

export function compileObserved(
  source: Source,
  options: LanguageOptions,
  observer?: Observer,
): Compilation {
  if (source.text.length > MOST_CHARACTERS) return refused([tooLong(source)]);
  const parser = new Parser(source, options, observer);
  try {
    program(parser);
  } catch (failure) {
    if (!(failure instanceof Abandoned)) throw failure;
  }
  const { code, diagnostics } = parser;
  if (hasErrors(diagnostics)) return refused(diagnostics);
  const spans = code.origins.map((token) => parser.span(token));
  return { code: code.instructions, spans, diagnostics };
}

function refused(diagnostics: readonly Diagnostic[]): Compilation {
  return { code: [], spans: [], diagnostics };
}

function tooLong({ name, text }: Source): Diagnostic {
  // Only the beginning is quoted, since even finding the lines of the whole may be too much.
  const span = { source: { name, text: text.slice(0, 200) }, start: 0, end: 0 };
  return error(span, 'program too long', { hint: `the limit is ${MOST_CHARACTERS} characters` });
}
