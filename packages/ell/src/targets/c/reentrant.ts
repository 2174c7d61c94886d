// The reentrant interface: one file with its scanner, no static data, and errors as data.
import { sectionCode, type CodeWriter } from '@ellkit/core/internal';
import type { Procedure } from '../../code/tree.js';
import type { Job } from '../target.js';
import type { Interface } from './body.js';
import { writeCursorRuntime, writeOwnScanner, writePasses } from './cursor.js';
import { featuresOf } from './features.js';
import { typeName } from './names.js';
import { writeFunction, writeSection } from './output.js';
import { parseSignature, SHORT_TYPES } from './reentrant-header.js';
import type { RulePrinter } from './rules.js';

export function reentrantInterface(job: Job): Interface {
  const { parserName: parser, options } = job;
  return {
    includes(writer) {
      writer.line(`#include "${parser}.h"`);
      writer.blank();
      for (const name of ['limits', 'stdio', 'stdlib', 'string'])
        writer.line(`#include <${name}.h>`);
      const global = sectionCode(job.grammar.written, 'GLOBAL');
      // Code that includes Cocktail's headers has the short names from there.
      if (global.some(({ text }) => /#\s*include\s*"(?:Position|Errors)\.h"/.test(text))) return;
      writer.blank();
      for (const type of SHORT_TYPES) writer.line(`#define ${type} ${parser}_${type}`);
    },
    state(writer) {
      writer.lines(`
#define yyContext ${parser}_Context
typedef ${parser}_Context yyParser;
typedef ${parser}_tScanAttribute yytScanAttribute;
typedef ${parser}_Error yyPublicError;
typedef ${parser}_Edit yyPublicEdit;
typedef ${parser}_Place yyPublicPlace;
typedef ${parser}_Related yyPublicRelated;
enum { yyINSERT_EDIT = ${parser}_INSERT, yyDELETE_EDIT = ${parser}_DELETE };`);
      if (!options.tree) return;
      writer.lines(`
typedef ${parser}_Node yyPublicNode;
enum { yyRULE_NODE = ${parser}_RULE, yyTOKEN_NODE = ${parser}_TOKEN, yyINSERTED_NODE = ${parser}_INSERTED };`);
    },
    entryPoints: (writer, rules) => writeEntryPoints(writer, job, rules),
    scanner: (writer) => writeOwnScanner(writer, job),
    runtime: (writer) => writeCursorRuntime(writer, job, false),
  };
}

function writeEntryPoints(writer: CodeWriter, job: Job, rules: RulePrinter): void {
  const { parserName: parser, program } = job;
  const context = `${parser}_Context`;
  const define = (name: string, start: Procedure): void => {
    const { rule } = start.routine;
    writeFunction(writer, parseSignature(job, name, rule, 'yy'), () => {
      const type = typeName(job, rule);
      if (start.own) {
        writer.line(
          `${type} yyspare, *yyresult = yyattribute ? (${type} *) yyattribute : &yyspare;`,
        );
        writer.line('if (!yyattribute) yyclear(yyspare);');
      }
      writer.line('yyopen(yy, yytext, yylength);');
      writePasses(writer, job, rules, start, 'yyresult');
      writer.line('return yyclose(yy);');
    });
  };
  define('parse', program.starts[0]!);
  for (const start of program.starts.length > 1 ? program.starts : [])
    define(`from_${start.routine.rule.name}`, start);
  // A section has a function of its own, since its code may return.
  for (const [kind, name] of [
    ['BEGIN', 'yybegin'],
    ['CLOSE', 'yyfinish'],
  ] as const) {
    if (sectionCode(job.grammar.written, kind).length === 0) continue;
    writeFunction(writer, `static void ${name}(yyParser *yy)`, () =>
      writeSection(writer, job, kind),
    );
  }
  writeFunction(writer, `${context} *${parser}_new(void *yydata)`, () => {
    writer.lines('yyParser *yy = yycreate(yydata);\nif (!yy) return NULL;');
    if (sectionCode(job.grammar.written, 'BEGIN').length > 0) writer.line('yybegin(yy);');
    writer.line('return yy;');
  });
  writeFunction(writer, `void ${parser}_free(${context} *yy)`, () => {
    writer.line('if (!yy) return;');
    if (sectionCode(job.grammar.written, 'CLOSE').length > 0) writer.line('yyfinish(yy);');
    writer.line('yydestroy(yy);');
  });
  writeFunction(
    writer,
    `const ${parser}_Error *${parser}_error(const ${context} *yy, int yyindex)`,
    () => writer.line('return yyerrorOf(yy, yyindex);'),
  );
  if (!job.options.tree) return;
  writeFunction(writer, `const ${parser}_Node *${parser}_tree(const ${context} *yy)`, () =>
    writer.line('return yytreeOf(yy);'),
  );
  if (!featuresOf(job).yyTRIVIA) return;
  writeFunction(
    writer,
    `const ${parser}_Node *${parser}_trivia(const ${context} *yy, int yyindex)`,
    () => writer.line('return yytriviaOf(yy, yyindex);'),
  );
}
