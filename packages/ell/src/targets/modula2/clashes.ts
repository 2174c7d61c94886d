import {
  sectionCode,
  significantTokens,
  warning,
  type Code,
  type Diagnostic,
} from '@ellkit/core/internal';
import type { Job } from '../target.js';

/** What the run-time uses besides its own `yy` names. A module cannot import them under others. */
const NEEDED = `Errors SYSTEM BITSET BOOLEAN CARDINAL CHAR FALSE HIGH INC INTEGER SHORTCARD TRUE VAL`;

/** Modules of gm2's libraries that its run-time system or the prototypes import. */
const LIBRARY = new Set(
  `ASCII Args Assertion Debug FIO IO InOut Indexing M2EXCEPTION M2RTS NumberIO RTExceptions StdIO
  Storage StrIO StrLib Strings SysStorage UnixArgs errno libc libm termios`.split(/\s+/),
);

/** Warns of the user's names that take the place of ones that the parser needs. */
export function checkClashes({ grammar: { written }, scannerName }: Job): Diagnostic[] {
  const needed = new Set([...NEEDED.split(' '), scannerName]);
  const sections = (['EXPORT', 'GLOBAL'] as const).flatMap((kind) => sectionCode(written, kind));
  const declarations = sections.flatMap((code) =>
    outermostNames(code)
      .filter((name) => needed.has(name))
      .map((name) =>
        warning(code.span, `this code declares ${name}, which the generated parser needs`, {
          code: 'captured-name',
          hint: 'choose another name: in Modula-2 the parser shares one scope with this code',
        }),
      ),
  );
  const modules = [written.parser, written.scanner].flatMap((clause) =>
    clause?.name && LIBRARY.has(clause.name)
      ? warning(clause.span, `the module ${clause.name} hides that of the compiler's library`, {
          code: 'system-name',
          hint: 'choose another name',
        })
      : [],
  );
  return [...modules, ...declarations];
}

/** The names that the code declares outside its procedures and records. */
function outermostNames({ text }: Code): string[] {
  const words = significantTokens(text, 'modula2').map(({ start, end }) => text.slice(start, end));
  const names: string[] = [];
  let depth = 0;
  for (let at = 0; at < words.length; at++) {
    const [previous = ';', word = '', next = ''] = [words[at - 1], words[at], words[at + 1]];
    if (/^(?:RECORD|CASE|\()$/.test(word)) depth++;
    else if (word === 'END' || word === ')') depth--;
    else if (depth > 0) continue;
    else if (word === 'IMPORT') at = Math.max(at, words.indexOf(';', at));
    else if (previous === 'PROCEDURE' || previous === 'MODULE') {
      names.push(word);
      const end = words.findIndex(
        (each, index) => index > at && each === word && words[index - 1] === 'END',
      );
      at = Math.max(at, end);
    } else if (/^(?:CONST|TYPE|VAR|;|,)$/.test(previous) && /^[:=,]$/.test(next)) names.push(word);
  }
  return names;
}
