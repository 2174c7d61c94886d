import { displayWidth } from '#compilers';
import type { Diagnostic, Location } from './diagnostic.js';

export type Role = 'error' | 'warning' | 'note' | 'place' | 'gutter';
export type Paint = (role: Role, text: string) => string;

/** A headline of the form `file:line:column: error: text`, the marked source line, and help. */
export function formatDiagnostic(diagnostic: Diagnostic, paint: Paint = (_, text) => text): string {
  const { severity, number, notes, example, hint } = diagnostic;
  const label = number === undefined ? severity : `${severity} ${number}`;
  const help = (title: string, text: string | undefined): string[] =>
    text === undefined ? [] : [`  ${paint('note', `${title}:`)} ${printable(text)}`];
  return [
    `${place(diagnostic, paint)} ${paint(severity, `${label}:`)} ${printable(diagnostic.message)}`,
    ...quote(diagnostic, severity, paint),
    ...notes.flatMap((other) => [
      `${place(other, paint)} ${paint('note', 'note:')} ${printable(other.message)}`,
      ...quote(other, 'note', paint),
    ]),
    ...help('input', example),
    ...help('hint', hint),
    '',
  ].join('\n');
}

function place({ file, line, column }: Location, paint: Paint): string {
  return paint('place', `${printable(file)}:${line}:${column}:`);
}

function quote({ line, excerpt }: Location, role: Role, paint: Paint): string[] {
  const number = String(line).padStart(5);
  const text = printable(excerpt.before + excerpt.marked + excerpt.after);
  const padding = blanksUnder(excerpt.before);
  const marker = '^'.padEnd(blanksUnder(excerpt.marked).length, '~');
  return [
    `${paint('gutter', `${number} |`)} ${text}`.trimEnd(),
    `${paint('gutter', `${' '.repeat(number.length)} |`)} ${padding}${paint(role, marker)}`,
  ];
}

/** Blanks as wide as `text` is on a terminal. Tabs are kept, so their width does not matter. */
export function blanksUnder(text: string): string {
  return printable(text).replace(/[^\t]+/g, (run) =>
    ' '.repeat(/[^ -\u00AC]/.test(run) ? displayWidth(run) : run.length),
  );
}

/** Control characters from a file, those for the writing direction too, must not reach the terminal. */
function printable(text: string): string {
  return text.replace(/(?!\t)[\p{Cc}\p{Cs}\u2028-\u202E\u2066-\u2069]/gu, (mark) =>
    mark === '\n' ? '\\n' : mark === '\r' ? '\\r' : '\uFFFD',
  );
}
