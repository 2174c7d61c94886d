import { type CodeWriter } from '@ellkit/core/internal';
import { END } from '../../code/statements.js';
import type { CharSet } from '../../patterns/char-set.js';
import { isAmong } from '../../runtime/sets.js';
import { CLASSES_PER_TABLE, UTF_8, type CSyntax } from './syntax.js';

export function writeArray(
  writer: CodeWriter,
  declaration: string,
  items: readonly unknown[],
): void {
  writer.blank();
  const write = (): void => writer.fill(items.map((item) => `${item},`));
  writer.block(`static const ${declaration}[] = {`, write, '};');
}

/** The tables that the code printed with `syntax` refers to. */
export function writeTables(writer: CodeWriter, { sets, phrases, classes }: CSyntax): void {
  const counted = (set: CharSet): number[] => [set.length, ...set];
  sets.items.forEach((set, index) => writeArray(writer, `int yyCharacters${index}`, counted(set)));
  phrases.items.forEach((phrase, index) =>
    writeArray(writer, `int yyPhrase${index}`, [...phrase.flatMap(counted), -1]),
  );
  for (let table = 0; table * CLASSES_PER_TABLE < classes.items.length; table++) {
    const members = classes.items.slice(table * CLASSES_PER_TABLE, (table + 1) * CLASSES_PER_TABLE);
    const bits = Array.from({ length: UTF_8.units - END }, (_, index) =>
      members.reduce((sum, set, bit) => sum + (isAmong(set, index + END) ? 1 << bit : 0), 0),
    );
    writeArray(writer, `yyByte yyClasses${table}`, bits);
  }
}
