import { CodeWriter } from '@ellkit/core/internal';
import type { Scanner } from '../../build.js';
import { needsOf } from '../../code/needs.js';
import { scannerProgram } from '../../code/program.js';
import { Printer } from '../print.js';
import anyCaseText from './runtime/any-case.c?raw';
import charactersText from './runtime/characters.c?raw';
import commentsText from './runtime/comments.c?raw';
import lifetimeText from './runtime/lifetime.c?raw';
import linearText from './runtime/linear.c?raw';
import phrasesText from './runtime/phrases.c?raw';
import positionsText from './runtime/positions.c?raw';
import typesText from './runtime/scanner.h?raw';
import setsText from './runtime/sets.c?raw';
import supportText from './runtime/support.c?raw';
import tokensText from './runtime/tokens.c?raw';
import { CSyntax, UTF_8, type CScannerStyle } from './syntax.js';
import { writeKeywordLengths, writeTables } from './tables.js';

/** A scanner in C99 that has no static state, reports nothing and needs only the C library. */
export interface CScannerCore {
  /** The struct `yyScanner`, and the token `yyFAULT` after the grammar's. */
  readonly types: string;
  /** `yyScan` and all that it needs. The macro `yyScanAgain` must be defined before it. */
  readonly code: string;
}

export function cScannerCore(scanner: Scanner, style: CScannerStyle): CScannerCore {
  const syntax = new CSyntax(style);
  const fault = syntax.tokenValue(scanner.terminals.at(-1)!) + 1;
  const types = `${typesText}
/* The token for text that is none of the grammar's. */
enum { yyFAULT = ${fault} };
`;
  return { types, code: implementation(scanner, syntax) };
}

function implementation(scanner: Scanner, syntax: CSyntax): string {
  const program = scannerProgram(scanner, UTF_8);
  const needs = needsOf(program);
  const printer = new Printer(syntax);
  const code = printer.lines(program.body);
  const writer = new CodeWriter();
  const writeAll = (lines: readonly string[]): void => lines.forEach((line) => writer.line(line));
  const support = (text: string, needed = true): void => {
    writer.blank();
    if (needed) writer.lines(text);
  };

  const hasPhrases = syntax.phrases.items.length > 0;
  support(supportText);
  support(lifetimeText);
  support(charactersText);
  support(positionsText);
  support(tokensText);
  support(setsText, hasPhrases || syntax.sets.items.length > 0);
  support(phrasesText, hasPhrases);
  support(commentsText, needs.comments);
  support(anyCaseText, needs.anyCaseKeywords);
  if (program.watchedStates > 0) {
    support(`enum { yyWatchedStates = ${program.watchedStates} };`);
    support(linearText);
  }
  writeTables(writer, syntax);
  syntax.runs.write(writer, syntax);

  for (const table of program.tables) {
    const { host } = table;
    const lengths = writeKeywordLengths(writer, table);
    writer.blank();
    writer.line(syntax.remark(`Tells keywords from ${host.display}.`));
    writer.block(`static int yyKeywordOr${host.code}(const yyByte *p, ptrdiff_t length) {`, () => {
      // Most names leave here, and are spared a jump that is hard to predict.
      writer.line(`if (!(${lengths}[*p] >> (length & 31) & 1)) return ${syntax.tokenValue(host)};`);
      writeAll(printer.keywordLookup(table, '*p'));
    });
  }

  writer.blank();
  writer.line('/* Moves on to the next token and returns it, or 0 at the end of the text. */');
  writer.block('static inline int yyScan(yyScanner *self) {', () => {
    writer.line('const yyByte *p = self->cursor;');
    writer.line('int c;');
    for (const local of needs.locals) {
      writer.line(local === 'mark' ? 'const yyByte *mark = p;' : `int ${local} = 0;`);
    }
    writeAll(code);
  });
  return writer.toString();
}
