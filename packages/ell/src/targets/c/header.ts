import { CodeWriter, commentText, sectionCode, type Nonterminal } from '@ellkit/core/internal';
import { tokenConstants } from '../token-names.js';
import type { Job } from '../target.js';
import { isPublic, scannerPrefix, typeName } from './names.js';
import { RESERVED_WORDS } from './reserved.js';

/** The frame of a header, around its types and its declarations with C linkage. */
export function writeHeader(
  job: Job,
  types: (writer: CodeWriter) => void,
  declarations: (writer: CodeWriter) => void,
): CodeWriter {
  const writer = new CodeWriter();
  writer.line(`/* ${commentText(job.notice)} */`);
  writer.lines(`#ifndef yy${job.parserName}_h\n#define yy${job.parserName}_h`);
  writer.blank();
  types(writer);
  writer.blank();
  writer.lines('#ifdef __cplusplus\nextern "C" {\n#endif');
  writer.blank();
  declarations(writer);
  writer.blank();
  writer.lines('#ifdef __cplusplus\n}\n#endif\n\n#endif');
  return writer;
}

export function cocktailHeader(job: Job): CodeWriter {
  const { parserName: parser, grammar } = job;
  const starts = grammar.starts.filter((start) => isPublic(job, start));
  const types = (writer: CodeWriter): void => {
    if (starts.some(({ type }) => type)) writer.line('#include <stddef.h>');
    writer.line(`#include "${job.scannerName}.h"`);
    writeUsersDeclarations(writer, job, `${scannerPrefix(job)}tScanAttribute`);
  };
  return writeHeader(job, types, (writer) => {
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
extern void Close${parser}(void);`);
  });
}

/** The constants for tokens, EXPORT and the types of start symbols. `tokenType` is a token's. */
export function writeUsersDeclarations(writer: CodeWriter, job: Job, tokenType: string): void {
  const { grammar } = job;
  writer.blank();
  for (const { name, code } of tokenConstants(grammar, job.options.tokenPrefix, RESERVED_WORDS)) {
    writer.line(`#define ${name} ${code}`);
  }
  writeExport(writer, job, tokenType);
  for (const start of grammar.starts) if (isPublic(job, start)) writeTypedef(writer, job, start);
}

export function writeTypedef(writer: CodeWriter, job: Job, rule: Nonterminal): void {
  if (!rule.type) return;
  const name = `${typeName(job, rule)};`;
  if (!rule.type.text.includes('//')) return writer.code(rule.type, 'typedef ', ` ${name}`);
  writer.code(rule.type, 'typedef ');
  writer.line(name);
}

/** The short name is a macro, so that the headers of two parsers can be included side by side. */
function writeExport(writer: CodeWriter, job: Job, tokenType: string): void {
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
    writer.line(`typedef ${isUsersMacro ? short : tokenType} ${long};`);
  }
  if (!names(short)) writer.line(alias);
}
