import { isatty } from 'node:tty';
import picocolors from 'picocolors';
import { hasErrors, type Diagnostic } from '../diagnostics/diagnostic.js';
import { formatDiagnostic, type Paint } from '../diagnostics/format.js';
import { printError } from './streams.js';

/** 0 for done, 1 for a fault in the grammar or the input. Status 2 is a `CommandFailure`. */
export type ExitStatus = 0 | 1;

export function terminalPaint(): Paint {
  const colors = picocolors.createColors(
    isatty(2) && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
  );
  const { red, yellow, cyan, bold, dim } = colors;
  const styles = { error: red, warning: yellow, note: cyan, place: bold, gutter: dim };
  return (role, text) => styles[role](text);
}

/** Prints diagnostics to standard error, and returns the status that they call for. */
export function report(diagnostics: readonly Diagnostic[]): ExitStatus {
  const paint = terminalPaint();
  printError(diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, paint)).join(''));
  return hasErrors(diagnostics) ? 1 : 0;
}
