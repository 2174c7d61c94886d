import { cString, type CodeWriter } from '@ellkit/core/internal';
import type { Scanner } from '../../../build.js';
import { writeArray } from '../tables.js';

/** C99 promises no longer string literal. */
const LONGEST_STRING = 4095;

export function writeSamples(writer: CodeWriter, { terminals, samples }: Scanner): void {
  const entries = terminals.map(({ index, code }) => {
    const bytes = new TextEncoder().encode(samples[index]);
    if (bytes.length <= LONGEST_STRING) {
      return `{${code}, ${bytes.length}, ${cString(samples[index]!)}}`;
    }
    writeArray(writer, `yyByte yyLongSample${code}`, [...bytes, 0]);
    return `{${code}, ${bytes.length}, (const char *)yyLongSample${code}}`;
  });
  writeArray(writer, 'struct { int token, length; const char *text; } yySamples', entries);
}
