import fs from 'node:fs';
import path from 'node:path';
import { warning, type Diagnostic, type Grammar, type OutputFile } from '@ellkit/core/internal';

const firstLine = (text: string): string => text.slice(0, text.indexOf('\n'));

function textOf(file: string): string {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

/** Warns if `files` replace a generated C scanner that another parser in the folder includes. */
export function checkSharedScanner(
  grammar: Grammar,
  files: readonly OutputFile[],
  folder: string,
): Diagnostic[] {
  const name = grammar.scanner?.name ?? 'Scanner';
  const source = files.find((file) => file.name === `${name}.c`);
  const old = source ? textOf(path.join(folder, source.name)) : '';
  // Two grammars may well describe the same scanner. Only their notices then differ.
  const withoutNotice = (text: string): string => text.slice(firstLine(text).length);
  if (!source || !old || withoutNotice(old) === withoutNotice(source.text)) return [];
  const isOtherUser = (header: string): boolean => {
    const text = textOf(path.join(folder, header));
    return firstLine(text) === firstLine(old) && text.includes(`#include "${name}.h"`);
  };
  const own = `${grammar.parser?.name ?? 'Parser'}.h`;
  const other = fs
    .readdirSync(folder)
    .find((each) => each.endsWith('.h') && each !== own && isOtherUser(each));
  if (!other) return [];
  const span = (grammar.scanner ?? grammar.parser)?.span ?? {
    source: grammar.source,
    start: 0,
    end: 0,
  };
  return [
    warning(span, `this replaces ${source.name}, which the parser in ${other} also uses`, {
      code: 'shared-scanner',
      hint: `give each grammar a scanner of its own, as in SCANNER ${own.slice(0, -2)}Scanner, and generate both again`,
    }),
  ];
}
