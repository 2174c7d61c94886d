// Cocktail's interface: one static parser, which calls a scanner module and reports through Errors.
import type { CodeWriter } from '@ellkit/core/internal';
import type { Procedure } from '../../code/tree.js';
import type { Job } from '../target.js';
import { writeFunction, writeRuntime, writeSection, type Interface } from './body.js';
import { scannerPrefix, typeName } from './names.js';
import type { RulePrinter } from './rules.js';
import messages from './runtime/messages.c?raw';
import recovery from './runtime/recovery.c?raw';
import state from './runtime/state.h?raw';
import { areNamesSparse, writeTokenNames } from './token-names.js';

export function cocktailInterface(job: Job): Interface {
  return {
    includes: (writer) => writer.lines(`#include "${job.parserName}.h"\n#include "Errors.h"`),
    state(writer) {
      writer.line(`typedef ${scannerPrefix(job)}tScanAttribute yytScanAttribute;`);
      writeRuntime(writer, state);
    },
    entryPoints: (writer, rules) => writeEntryPoints(writer, job, rules),
    scanner: (writer) => writeScannerLink(writer, job),
    runtime(writer) {
      writeTokenNames(writer, job);
      writeRuntime(writer, messages, recovery);
    },
  };
}

function writeEntryPoints(writer: CodeWriter, job: Job, rules: RulePrinter): void {
  const { parserName: parser, program, grammar } = job;
  writer.line('static yyParser yyparser;');
  writer.line('static int yybegun;');
  if (areNamesSparse(job)) writer.line('static void yynameTokens(void);');
  writer.line(`${typeName(job, grammar.starts[0]!)} ${parser}_ParsAttribute;`);

  const scanErrors = job.scanner && `${scannerPrefix(job)}ScanErrors`;
  const run = ({ routine, own }: Procedure, attribute: string): void => {
    if (scanErrors) writer.line(`int yyearlier = ${scanErrors};`);
    writer.lines(`
Begin${parser}();
yystart(&yyparser);
${rules.nameOf(routine)}(&yyparser, 1${own ? `, ${attribute}` : ''});
yyfinish(&yyparser);
return yyparser.yy_errorCount${scanErrors ? ` + (${scanErrors} - yyearlier)` : ''};`);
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
