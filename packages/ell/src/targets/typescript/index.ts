import {
  CodeWriter,
  commentText,
  baseName,
  pathBeside,
  scriptFiles,
  scriptRuntime,
  writeScriptSections,
  writeTokenNames,
  writeTypeAliases,
  type Generated,
} from '@ellkit/core/internal';
import { writeScriptScanner } from '@ellkit/scanner';
import { SetPool } from '../../graph/set-pool.js';
import classicRecovery from '../../runtime/classic-recovery.ts?raw';
import errorLog from '../../runtime/error-log.ts?raw';
import input from '../../runtime/input.ts?raw';
import recovery from '../../runtime/recovery.ts?raw';
import searchRecovery from '../../runtime/search-recovery.ts?raw';
import search from '../../runtime/search.ts?raw';
import simulation from '../../runtime/simulation.ts?raw';
import tables from '../../runtime/tables.ts?raw';
import treeBuilder from '../../runtime/tree-builder.ts?raw';
import { tokenConstants } from '../names.js';
import type { Job, TargetLanguage } from '../target.js';
import { writeDriver } from './driver.js';
import { writeEntryPoints, writeInterfaceTypes } from './interface.js';
import { writeParserClass } from './parser-class.js';
import prototypeErrors from './prototype-errors.ts?raw';
import { RulePrinter } from './rules.js';
import { writeTables } from './tables.js';

/** A module's name is only that of a file here, so these matter for token constants alone. */
const TAKEN_NAMES = new Set(
  `await break case catch class const continue debugger default delete do else enum export extends
  false finally for function if implements import in instanceof interface let new null package
  private protected public return static super switch this throw true try typeof undefined var void
  while with yield arguments eval parse close expected tokenName isFinite Array Infinity Int32Array
  JSON Map Math Object RangeError Reflect Set TypeError Uint8Array`.split(/\s+/),
);

export const typescript: TargetLanguage = {
  reservedWords: new Set(),
  write(job) {
    const { parts, options, parserName } = job;
    const common = {
      notice: job.notice,
      grammar: job.grammar.written.source,
      javascript: options.target === 'javascript',
      extension: options.extension,
    };
    const results: Generated[] = [];
    if (parts.has('header') || parts.has('body')) {
      const { sourceMap, sourcePath } = options;
      results.push(
        scriptFiles(writeModule(job), {
          ...common,
          name: parserName,
          declarations: true,
          sourceMap,
          sourcePath: (name) =>
            pathBeside(common.grammar.name, sourcePath ?? baseName(common.grammar.name), name),
        }),
      );
    }
    if (parts.has('driver'))
      results.push(scriptFiles(writeDriver(job), { ...common, name: `${parserName}Drv` }));
    // The parser returns its errors, so only the driver needs this module.
    if (options.parts ? parts.has('errors') : parts.has('driver')) {
      const writer = new CodeWriter();
      writer.lines(prototypeErrors);
      const { files } = scriptFiles(writer, { ...common, name: 'Errors' });
      results.push({
        files: files.map((file) => ({ ...file, replace: 'never' })),
        diagnostics: [],
      });
    }
    return {
      files: results.flatMap(({ files }) => files),
      diagnostics: results.flatMap(({ diagnostics }) => diagnostics),
    };
  },
};

function writeModule(job: Job): CodeWriter {
  const { grammar, scanner } = job;
  const writer = new CodeWriter();
  const pool = new SetPool();
  const rules = new RulePrinter(writer, job, pool);
  writer.line(`// ${commentText(job.notice)}`);
  writeScriptSections(writer, grammar.written);
  writeTypeAliases(writer, [...new Set(job.program.procedures.map(({ routine }) => routine.rule))]);
  writeInterfaceTypes(writer, job, rules);
  writer.blank();
  for (const { name, code } of tokenConstants(grammar, job.options.tokenPrefix, TAKEN_NAMES)) {
    writer.line(`export const ${name} = ${code};`);
  }
  writer.blank();
  writeTokenNames(writer, grammar);
  writer.blank();
  // The class that the parser extends must come first. Else the run-time text is best out of the way.
  if (scanner) writeScriptScanner(writer, scanner);
  else writeRuntime(writer, job);
  writeParserClass(writer, job, rules);
  writeEntryPoints(writer, job, rules);
  writeTables(writer, job, pool);
  if (scanner) writeRuntime(writer, job);
  return writer;
}

function writeRuntime(writer: CodeWriter, job: Job): void {
  const modules = [
    ...[input, tables, errorLog, recovery],
    ...(job.recovery === 'search' ? [simulation, search, searchRecovery] : [classicRecovery]),
    ...(job.options.tree ? [treeBuilder] : []),
  ];
  writer.blank();
  writer.line('// Run-time support, the same for every grammar.');
  writer.blank();
  writer.lines(scriptRuntime(job.grammar.written, modules, ['TreeLeaf']));
}
