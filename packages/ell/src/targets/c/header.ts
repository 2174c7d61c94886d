import { CodeWriter, commentText, sectionCode, type Nonterminal } from '@ellkit/core/internal';
import { tokenConstants } from '../token-names.js';
import type { Job } from '../target.js';
import { isPublic, scannerPrefix, typeName } from './names.js';
import { RESERVED_WORDS } from './reserved.js';

export function writeHeader(job: Job): CodeWriter {
  const { parserName: parser, grammar } = job;
  const writer = new CodeWriter();
  const starts = grammar.starts.filter((start) => isPublic(job, start));
  writer.line(`/* ${commentText(job.notice)} */`);
  writer.lines(`#ifndef yy${parser}_h\n#define yy${parser}_h\n`);
  writer.blank();
  if (starts.some(({ type }) => type)) writer.line('#include <stddef.h>');
  writer.line(`#include "${job.scannerName}.h"`);
  writer.blank();
  for (const { name, code } of tokenConstants(grammar, job.options.tokenPrefix, RESERVED_WORDS)) {
    writer.line(`#define ${name} ${code}`);
  }
  writeExport(writer, job);
  for (const start of starts) writeTypedef(writer, job, start);
  writer.blank();
  writer.lines('#ifdef __cplusplus\nextern "C" {\n#endif');
  writer.blank();
  for (const start of starts) {
    const type = typeName(job, start);
    if (start === grammar.starts[0]) writer.line(`extern ${type} ${parser}_ParsAttribute;`);
    if (grammar.starts.length > 1)
      writer.line(`extern int ${parser}_from_${start.name}(${type} *attribute);`);
  }
  writer.lines(`
extern char *${parser}_TokenName[];

extern int ${parser}(void); /* returns the number of errors */
extern void Begin${parser}(void);
extern void Close${parser}(void);

#ifdef __cplusplus
}
#endif

#endif`);
  return writer;
}

export function writeTypedef(writer: CodeWriter, job: Job, rule: Nonterminal): void {
  if (!rule.type) return;
  const name = `${typeName(job, rule)};`;
  if (!rule.type.text.includes('//')) return writer.code(rule.type, 'typedef ', ` ${name}`);
  writer.code(rule.type, 'typedef ');
  writer.line(name);
}

/** The short name is a macro, so that the headers of two parsers can be included side by side. */
function writeExport(writer: CodeWriter, job: Job): void {
  const sections = sectionCode(job.grammar.written, 'EXPORT');
  const [short, long] = ['tParsAttribute', `${job.parserName}_tParsAttribute`];
  const names = (type: string): boolean =>
    sections.some(({ mentions }) => mentions.some(({ name }) => name === type));
  const isUsersMacro = sections.some(({ text }) => /#\s*define\s+tParsAttribute\b/.test(text));
  const alias = `#define ${short} ${long}`;
  writer.blank();
  writer.line(`#undef ${short}`);
  if (names(short) && !names(long) && !isUsersMacro) writer.line(alias);
  for (const code of sections) writer.code(code);
  if (!names(long) && (isUsersMacro || !names(short))) {
    writer.line(`typedef ${isUsersMacro ? short : `${scannerPrefix(job)}tScanAttribute`} ${long};`);
  }
  if (!names(short)) writer.line(alias);
}
