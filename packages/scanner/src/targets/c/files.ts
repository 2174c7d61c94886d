import { CodeWriter, type OutputFile } from '@ellkit/core/internal';
import type { Scanner } from '../../build.js';
import { needsOf } from '../../code/needs.js';
import { scannerProgram } from '../../code/program.js';
import { Printer } from '../print.js';
import anyCaseText from './runtime/any-case.c?raw';
import charactersText from './runtime/characters.c?raw';
import commentsText from './runtime/comments.c?raw';
import faultsText from './runtime/faults.c?raw';
import inputText from './runtime/input.c?raw';
import linearText from './runtime/linear.c?raw';
import mappingText from './runtime/mapping.c?raw';
import phrasesText from './runtime/phrases.c?raw';
import samplesText from './runtime/samples.c?raw';
import headerText from './runtime/scanner.h?raw';
import setsText from './runtime/sets.c?raw';
import stateText from './runtime/state.c?raw';
import { CSyntax, UTF_8 } from './syntax.js';
import { writeKeywordLengths, writeSamples, writeTables } from './tables.js';

export interface CScannerOptions {
  /** The files are `<name>.h` and `<name>.c`. */
  readonly name: string;
  /** Goes before each public name. */
  readonly prefix: string;
  /** The text of the comment that opens each file. */
  readonly notice: string;
}

const PUBLIC_NAME =
  /\b(?:t?(?:Scan|Error)?Attribute|(?:Get|Scan|Locate)Token|Scan(?:Errors|Unclosed)|Begin(?:File|Memory|Scanner)|CloseScanner)\b/g;

/** The scanner in C99. It needs the files `Position.h` and `Errors.h`. */
export function cScannerFiles(scanner: Scanner, options: CScannerOptions): OutputFile[] {
  const { name, prefix } = options;
  const syntax = new CSyntax();
  const prefixed = (text: string): string => text.replace(PUBLIC_NAME, (word) => prefix + word);
  const notice = syntax.remark(options.notice);
  const guard = `yyScanner_${name.replace(/\W/gu, (sign) => `_${sign.codePointAt(0)}`)}_h`;
  const header = `${notice}\n#ifndef ${guard}\n#define ${guard}\n\n${prefixed(headerText)}\n#endif\n`;
  const source = `${notice}\n#include "${name}.h"\n\n${implementation(scanner, syntax, prefixed)}`;
  return [
    { name: `${name}.h`, text: header },
    { name: `${name}.c`, text: source },
  ];
}

function implementation(
  scanner: Scanner,
  syntax: CSyntax,
  prefixed: (text: string) => string,
): string {
  const program = scannerProgram(scanner, UTF_8);
  const needs = needsOf(program);
  const printer = new Printer(syntax);
  const code = printer.lines(program.body);
  const writer = new CodeWriter();
  const writeAll = (lines: readonly string[]): void => lines.forEach((line) => writer.line(line));
  const support = (text: string, needed = true): void => {
    writer.blank();
    if (needed) writer.lines(prefixed(text));
  };

  const hasPhrases = syntax.phrases.items.length > 0;
  support(stateText);
  support(mappingText);
  support(inputText);
  support(charactersText);
  support(faultsText);
  writeSamples(writer, scanner);
  support(samplesText);
  support(setsText, hasPhrases || syntax.sets.items.length > 0);
  support(phrasesText, hasPhrases);
  support(commentsText, needs.comments);
  support(anyCaseText, needs.anyCaseKeywords);
  if (program.watchedStates > 0) {
    support(`enum { yyWatchedStates = ${program.watchedStates} };`);
    support(linearText);
  }
  writeTables(writer, syntax);

  for (const table of program.tables) {
    const { code, display } = table.host;
    const lengths = writeKeywordLengths(writer, table);
    writer.blank();
    writer.line(syntax.remark(`Tells keywords from ${display}.`));
    writer.block(`static int yyKeywordOr${code}(const yyByte *p, ptrdiff_t length) {`, () => {
      // Most names leave here, and are spared a jump that is hard to predict.
      writer.line(`if (!(${lengths}[*p] >> (length & 31) & 1)) return ${code};`);
      writeAll(printer.keywordLookup(table, '*p'));
    });
  }

  writer.blank();
  writer.block(prefixed('int ScanToken(void) {'), () => {
    writer.line('const yyByte *p = yyCursor;');
    writer.line('int c;');
    for (const local of needs.locals) {
      writer.line(local === 'mark' ? 'const yyByte *mark = p;' : `int ${local} = 0;`);
    }
    writeAll(code);
  });
  return writer.toString();
}
