// What `ell parse` and `floyd parse` have in common.
import { listOf } from '../diagnostics/wording.js';
import { inputDiagnostic } from '../diagnostics/input.js';
import { notationByName } from '../link/notations.js';
import type { ResolvedGrammar } from '../model/resolved.js';
import type { ParseError } from '@ellkit/runtime';
import type { Source } from '../text/source.js';
import { CommandFailure } from './failure.js';
import { report, type ExitStatus } from './report.js';

export function checkTwoFiles(grammarFile = '-', inputFile = '-'): void {
  if (grammarFile === '-' && inputFile === '-') {
    throw new CommandFailure('the grammar and the input cannot both be standard input');
  }
}

/** The start symbol that `--start` means. Readers of other notations may have respelt its name. */
export function checkStart(
  { starts }: ResolvedGrammar,
  start: string | undefined,
): string | undefined {
  const names = starts.map(({ name }) => name);
  if (start === undefined || names.includes(start)) return start;
  const { source, start: from, end } = starts[0]!.span;
  const written = source.text.slice(from, end).replace(/^<|>$/g, '');
  const isRespelt = notationByName(source.name) !== 'ell' || written !== names[0];
  if (names.length === 1 && isRespelt && letters(start) === letters(written)) return names[0];
  throw new CommandFailure(`${start} is not a start symbol; choose ${listOf(names, 'or')}`);
}

function letters(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** Prints the errors of an input in the form of a grammar's diagnostics. */
export function reportParseErrors(source: Source, errors: readonly ParseError[]): ExitStatus {
  return report(errors.map((each) => inputDiagnostic(source, each)));
}
