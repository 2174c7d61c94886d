import { error, hasErrors, type Diagnostic, type Source } from '@ellkit/core/internal';
import type { Instruction } from '../instructions.js';
import type { LanguageOptions } from '../scanner.js';
import { program } from './blocks.js';
import { Abandoned } from './errors.js';
import { MOST_CHARACTERS } from './limits.js';
import { Parser, type Observer } from './parser.js';

export interface Compilation {
  readonly source: Source;
  /** Empty if there is an error. */
  readonly code: readonly Instruction[];
  /** For each instruction, the offset in the source of the token that it comes from. */
  readonly origins: readonly number[];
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
  if (source.text.length > MOST_CHARACTERS) return refused(source, [tooLong(source)]);
  const parser = new Parser(source, options, observer);
  try {
    program(parser);
  } catch (failure) {
    if (!(failure instanceof Abandoned)) throw failure;
  }
  const { code, diagnostics } = parser;
  if (hasErrors(diagnostics)) return refused(source, diagnostics);
  return { source, code: code.instructions, origins: code.origins, diagnostics };
}

function refused(source: Source, diagnostics: readonly Diagnostic[]): Compilation {
  return { source, code: [], origins: [], diagnostics };
}

function tooLong({ name, text }: Source): Diagnostic {
  // Only the beginning is quoted, since even finding the lines of the whole may be too much.
  const span = { source: { name, text: text.slice(0, 200) }, start: 0, end: 0 };
  return error(span, 'program too long', {
    code: 'program-too-long',
    hint: `the limit is ${MOST_CHARACTERS} characters`,
  });
}
