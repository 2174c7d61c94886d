import { lineAt } from '../text/source.js';
import { cString } from './escape.js';
import type { OutputLine } from './writer.js';

/** The text of `file` with `#line` directives that point the user's code back at its source. */
export function withLineDirectives(lines: readonly OutputLine[], file: string): string {
  const result: string[] = [];
  // Where the compiler takes the next line to be.
  let assumed = { file, line: 1 };
  for (const { text, origin } of lines) {
    const wanted = origin?.copied
      ? { file: origin.source.name, line: lineAt(origin.source, origin.offset).line }
      : { file, line: result.length + 1 };
    if (wanted.file !== assumed.file || wanted.line !== assumed.line) {
      if (!origin?.copied) wanted.line++;
      result.push(`#line ${wanted.line} ${cString(wanted.file)}`);
    }
    result.push(text);
    assumed = { file: wanted.file, line: wanted.line + 1 };
  }
  return `${result.join('\n')}\n`;
}
