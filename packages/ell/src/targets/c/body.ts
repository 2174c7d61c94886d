import { CodeWriter, commentText, sectionCode } from '@ellkit/core/internal';
import { C_RUNTIME } from '@ellkit/runtime/source';
import type { Job } from '../target.js';
import { needsCursor } from './features.js';
import { writeTypedef } from './header.js';
import { isPublic } from './names.js';
import { writeRuntime } from './output.js';
import { RulePrinter } from './rules.js';
import rulesSupport from './runtime/rules.h?raw';
import { writeConstants, writeTables } from './tables.js';

/** What differs between the interfaces that a C parser can have. Each method writes one part. */
export interface Interface {
  /** What comes before the user's GLOBAL code. */
  includes(writer: CodeWriter): void;
  /** The types `yytScanAttribute` and `yyParser`. */
  state(writer: CodeWriter): void;
  entryPoints(writer: CodeWriter, rules: RulePrinter): void;
  scanner(writer: CodeWriter): void;
  /** The functions that `rules.h` declares. */
  runtime(writer: CodeWriter): void;
}

export function writeBody(job: Job, layer: Interface): CodeWriter {
  const { grammar, program } = job;
  const writer = new CodeWriter();
  const rulesText = new CodeWriter();
  const rules = new RulePrinter(rulesText, job);
  for (const procedure of program.procedures) rules.procedure(procedure);
  const heading = (title: string): void => {
    writer.blank();
    writer.line(`/* ${`---- ${title} `.padEnd(90, '-')} */`);
    writer.blank();
  };

  writer.line(`/* ${commentText(job.notice)} */`);
  layer.includes(writer);
  for (const code of sectionCode(grammar.written, 'GLOBAL')) {
    writer.blank();
    writer.code(code);
  }
  heading('Declarations');
  for (const rule of new Set(program.procedures.map(({ routine }) => routine.rule))) {
    if (!(grammar.starts.includes(rule) && isPublic(job, rule))) writeTypedef(writer, job, rule);
  }
  layer.state(writer);
  writeRuntime(writer, job, [rulesSupport, needsCursor(job) && C_RUNTIME.prototypes]);
  writeConstants(writer, rules.names);
  writer.blank();
  for (const procedure of program.procedures) writer.line(`${rules.signature(procedure)};`);
  heading('Interface');
  layer.entryPoints(writer, rules);
  heading('Rules');
  for (const line of rulesText.output) writer.output.push(line);
  heading('Scanner');
  layer.scanner(writer);
  heading('Tables');
  writeTables(writer, job);
  heading('Run-time');
  layer.runtime(writer);
  return writer;
}
