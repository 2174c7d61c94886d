import { blanksUnder, lineAt, type Diagnostic, type Source } from '@ellkit/core/internal';
import type { LanguageOptions } from '../scanner.js';
import { compileObserved, type Compilation } from './compile.js';

const WIDEST_MARK = 1000;

interface ListedCompilation extends Compilation {
  readonly listing: string;
}

/**
 * Compiles, and lists what happens in the order in which it does: each source line when it is read,
 * after the address of the next instruction; each error; each block's code when it is complete.
 */
export function compileWithListing(
  source: Source,
  options: LanguageOptions = {},
): ListedCompilation {
  const lines: string[] = [];
  const placeOfLine: number[] = [];
  let unlisted = 0;
  const compilation = compileObserved(source, options, {
    tokenRead(token, code) {
      while (unlisted <= token.start && unlisted < source.text.length) {
        const { start, end, line } = lineAt(source, unlisted);
        placeOfLine[line] = lines.length;
        lines.push(`${padded(code.here, 5)} ${printable(source.text.slice(start, end))}`.trimEnd());
        unlisted = end + (source.text.startsWith('\r\n', end) ? 2 : 1);
      }
    },
    reported(diagnostic) {
      if (diagnostic.severity !== 'error') return;
      if (diagnostic.number === undefined) lines.push(` **** ${diagnostic.message}`);
      else lines[placeOfLine[diagnostic.line]!] += `\n${errorMark(source, diagnostic)}`;
    },
    blockCompiled(first, code) {
      code.instructions.slice(first).forEach(({ mnemonic, level, address }, index) => {
        lines.push(
          `${padded(first + index, 10)}  ${mnemonic} ${padded(level, 2)} ${padded(address, 4)}`,
        );
      });
    },
  });
  return {
    ...compilation,
    listing: lines.map((line) => `${line}\n`).join(''),
  };
}

function errorMark(source: Source, { offset, number, column }: Diagnostic): string {
  if (column > WIDEST_MARK) return ` **** column ${column}: ^${number}`;
  const before = source.text.slice(lineAt(source, offset).start, offset);
  return ` **** ${blanksUnder(before)}^${number}`;
}

function padded(value: number, width: number): string {
  return String(value).padStart(width);
}

/** Control characters from a file must not reach the terminal. */
function printable(line: string): string {
  return line.replace(/(?!\t)\p{Cc}/gu, '\uFFFD');
}
