import { CodeWriter, commentText, sectionCode, type SectionKind } from '@ellkit/core/internal';
import { SetPool } from '../../graph/set-pool.js';
import type { Job } from '../target.js';
import { writeTypedef } from './header.js';
import { isPublic, scannerPrefix, typeName } from './names.js';
import { RulePrinter } from './rules.js';
import recovery from './runtime/recovery.c?raw';
import { writeScannerLink, writeTables, writeTokenNames } from './tables.js';

const UNUSED = ['variable', 'but-set-variable', 'parameter', 'but-set-parameter', 'local-typedefs'];

export function writeBody(job: Job): CodeWriter {
  const { grammar, program } = job;
  const pool = new SetPool();
  const rulesText = new CodeWriter();
  const rules = new RulePrinter(rulesText, job, pool);
  for (const procedure of program.procedures) rules.procedure(procedure);

  const writer = new CodeWriter();
  writer.line(`/* ${commentText(job.notice)} */`);
  writer.lines(`#include "${job.parserName}.h"\n#include "Errors.h"`);
  for (const code of sectionCode(grammar.written, 'GLOBAL')) {
    writer.blank();
    writer.code(code);
  }
  writer.blank();
  for (const rule of new Set(program.procedures.map(({ routine }) => routine.rule))) {
    if (!(grammar.starts.includes(rule) && isPublic(job, rule))) writeTypedef(writer, job, rule);
  }
  const nameTokens = writeTokenNames(writer, job);
  writeTables(writer, job, pool);
  writeScannerLink(writer, job);
  writer.blank();
  writer.lines(recovery);
  writer.blank();
  writer.line(
    '/* LOCAL code and attributes go into rules that may not use them, or not set them. */',
  );
  writer.line('#ifdef __GNUC__');
  for (const what of UNUSED) writer.line(`#pragma GCC diagnostic ignored "-Wunused-${what}"`);
  writer.lines('#ifndef __clang__\n#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"\n#endif');
  writer.line('#endif');
  writer.blank();
  for (const procedure of program.procedures) writer.line(`${rules.signature(procedure)};`);
  writer.blank();
  for (const line of rulesText.output) writer.output.push(line);
  writeEntryPoints(writer, job, rules, nameTokens);
  return writer;
}

function writeEntryPoints(
  writer: CodeWriter,
  job: Job,
  rules: RulePrinter,
  nameTokens?: string,
): void {
  const { parserName: parser, program, grammar } = job;
  const define = (signature: string, write: () => void): void => {
    writer.blank();
    writer.line(signature);
    writer.block('{', write);
  };
  const section = (kind: SectionKind): void => {
    for (const code of sectionCode(grammar.written, kind))
      writer.block('{', () => writer.code(code));
  };
  writer.blank();
  writer.line('static int yybegun;');
  writer.line(`${typeName(job, grammar.starts[0]!)} ${parser}_ParsAttribute;`);
  define(`void Begin${parser}(void)`, () => {
    writer.line('if (yybegun) return;');
    writer.line('yybegun = 1;');
    if (nameTokens) writer.line(nameTokens);
    section('BEGIN');
  });
  define(`void Close${parser}(void)`, () => {
    writer.line('yybegun = 0;');
    section('CLOSE');
  });

  const scanErrors = job.scanner && `${scannerPrefix(job)}ScanErrors`;
  const run = ({ routine, own }: (typeof program.starts)[number], attribute: string): void => {
    if (scanErrors) writer.line(`int yyearlier = ${scanErrors};`);
    writer.lines(`
Begin${parser}();
yystart();
${rules.nameOf(routine)}(1${own ? `, ${attribute}` : ''});
yyfinish();
return yyerrors${scanErrors ? ` + (${scanErrors} - yyearlier)` : ''};`);
  };
  define(`int ${parser}(void)`, () => run(program.starts[0]!, `&${parser}_ParsAttribute`));
  for (const start of program.starts.length > 1 ? program.starts : []) {
    const { rule } = start.routine;
    define(`int ${parser}_from_${rule.name}(${typeName(job, rule)} *yyattribute)`, () =>
      run(start, 'yyattribute'),
    );
  }
}
