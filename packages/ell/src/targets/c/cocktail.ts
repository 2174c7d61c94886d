// Cocktail's interface: one static parser, which calls a scanner module and reports through Errors.
import type { CodeWriter } from '@ellkit/core/internal';
import type { Procedure } from '../../code/tree.js';
import type { Job } from '../target.js';
import type { Interface } from './body.js';
import { writeCursorRuntime, writeOwnScanner, writePasses } from './cursor.js';
import { needsCursor } from './features.js';
import { scannerPrefix, typeName } from './names.js';
import { writeFunction, writeRuntime, writeSection } from './output.js';
import type { RulePrinter } from './rules.js';
import messages from './runtime/messages.c?raw';
import direct from './runtime/direct.c?raw';
import { areNamesSparse, writeTokenNames } from './token-names.js';

export function cocktailInterface(job: Job): Interface {
  const prefix = scannerPrefix(job);
  const hasCursor = needsCursor(job);
  return {
    includes(writer) {
      writer.lines(`#include "${job.parserName}.h"\n#include "Errors.h"`);
      if (hasCursor) writer.lines('#include <stdlib.h>\n#include <string.h>');
    },
    state: (writer) =>
      writer.lines(`
typedef struct yyContext yyParser;
typedef ${prefix}tScanAttribute yytScanAttribute;
static yyParser *yytheParser(void);`),
    entryPoints: (writer, rules) => writeEntryPoints(writer, job, rules),
    scanner(writer) {
      if (!hasCursor || !job.scanner) return writeScannerLink(writer, job);
      writer.line(
        '/* This parser scans for itself, on the input that the scanner module lends it. */',
      );
      for (const name of prefix ? ['yyLendInput', 'yyReportLentFault'] : []) {
        writer.line(`#define ${name} ${prefix}${name}`);
      }
      writeOwnScanner(writer, job);
    },
    runtime(writer) {
      writeTokenNames(writer, job);
      if (hasCursor) writeCursorRuntime(writer, job, messages);
      else writeRuntime(writer, job, [messages, direct]);
    },
  };
}

function writeEntryPoints(writer: CodeWriter, job: Job, rules: RulePrinter): void {
  const { parserName: parser, program, grammar } = job;
  writer.line('static int yybegun;');
  if (areNamesSparse(job)) writer.line('static void yynameTokens(void);');
  writer.line(`${typeName(job, grammar.starts[0]!)} ${parser}_ParsAttribute;`);

  const run = (start: Procedure, attribute: string): void => {
    writer.line('yyParser *yy = yytheParser();');
    if (needsCursor(job)) {
      writer.lines(`Begin${parser}();\nyyopen(yy);`);
      writePasses(writer, job, rules, start, attribute);
      return writer.line('return yyclose(yy);');
    }
    const scanErrors = job.scanner && `${scannerPrefix(job)}ScanErrors`;
    if (scanErrors) writer.line(`int yyresult, yyearlier = ${scanErrors};`);
    writer.lines(`Begin${parser}();\nyyopen(yy);\n${rules.startCall(start, attribute)}`);
    if (!scanErrors) return writer.line('return yyclose(yy);');
    writer.lines(`yyresult = yyclose(yy);\nreturn yyresult + (${scanErrors} - yyearlier);`);
  };
  writeFunction(writer, `int ${parser}(void)`, () =>
    run(program.starts[0]!, `&${parser}_ParsAttribute`),
  );
  for (const start of program.starts.length > 1 ? program.starts : []) {
    const { rule } = start.routine;
    const signature = `int ${parser}_from_${rule.name}(${typeName(job, rule)} *yyattribute)`;
    writeFunction(writer, signature, () => run(start, 'yyattribute'));
  }
  writeFunction(writer, `void Begin${parser}(void)`, () => {
    writer.line('if (yybegun) return;');
    writer.line('yybegun = 1;');
    if (areNamesSparse(job)) writer.line('yynameTokens();');
    writeSection(writer, job, 'BEGIN');
  });
  writeFunction(writer, `void Close${parser}(void)`, () => {
    writer.line('yybegun = 0;');
    if (job.tables.graph) writer.line('yydestroy(yytheParser());');
    writeSection(writer, job, 'CLOSE');
  });
}

/** What the run-time needs of the scanner. The parser numbers tokens without gaps. */
function writeScannerLink(writer: CodeWriter, job: Job): void {
  const { terminals } = job.grammar;
  const prefix = scannerPrefix(job);
  const code = `${prefix}${job.scanner ? 'ScanToken' : 'GetToken'}()`;
  const count = terminals.length;
  writer.lines(`
#define yyAttribute ${prefix}Attribute
#define yyErrorAttribute ${prefix}ErrorAttribute
#define yylocate() ${job.scanner ? `${prefix}LocateToken()` : '((void) 0)'}
#define yyunclosed ${job.scanner ? `${prefix}ScanUnclosed` : 0}

/* The next token's number. A code that the grammar does not have gets the one after the last. */
static inline int yyscan(void)`);
  writer.block('{', () => {
    if (terminals.some(({ code, index }) => code !== index)) {
      writer.block(`switch (${code}) {`, () => {
        for (const { code, index } of terminals) writer.line(`case ${code}: return ${index};`);
        writer.line(`default: return ${count};`);
      });
    } else if (job.scanner) writer.line(`return ${code};`);
    else {
      writer.line(`long yycode = ${code};`);
      writer.line(`return yycode >= 0 && yycode < ${count} ? (int) yycode : ${count};`);
    }
  });
}
