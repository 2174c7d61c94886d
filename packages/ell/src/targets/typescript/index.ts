import {
  baseName,
  pathBeside,
  CodeWriter,
  descendants,
  ScriptModule,
  scriptFiles,
  type Generated,
  type Grammar,
} from '@ellkit/core/internal';
import { scriptScanner } from '@ellkit/scanner/internal';
import { Names } from '../names.js';
import { tokenConstants } from '../token-names.js';
import type { Job, TargetLanguage } from '../target.js';
import { writeDriver } from './driver.js';
import { triviaOf, writeEntryPoints, writeInterfaceTypes } from './interface.js';
import { parserClass } from './parser-class.js';
import prototypeErrors from './prototype-errors.ts?raw';
import { RulePrinter } from './rules.js';
import { writeTables } from './tables.js';

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

const KEYWORDS =
  words(`await break case catch class const continue debugger default delete do else enum
  export extends false finally for function if implements import in instanceof interface let new null
  package private protected public return static super switch this throw true try typeof undefined var
  void while with yield arguments eval`);

/** What a token constant cannot be called. The built-in names stay free for the user's code. */
const TAKEN_NAMES = new Set([
  ...KEYWORDS,
  ...words(`parse close expected tokenName isFinite Array Infinity Int32Array JSON Map Math Object
    RangeError Reflect Set TypeError Uint8Array`),
]);

export const typescript: TargetLanguage = {
  name: 'TypeScript',
  actions: 'typescript',
  reservedWords: new Set(),
  keywords: KEYWORDS,
  can: (capability) => capability !== 'reentrant',
  prefersSearch: () => true,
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

/** What people read comes first: the interface, the rules, the scanner, and then all the rest. */
function writeModule(job: Job): CodeWriter {
  const { grammar, program, options } = job;
  const module = new ScriptModule(grammar, job.notice, [
    ...(options.tree ? ['TreeLeaf'] : []),
    ...(job.ast ? ['AstLeaf'] : []),
  ]);
  const { writer, embedding } = module;
  const constants = tokenConstants(grammar, options.tokenPrefix, TAKEN_NAMES);
  const taken = [...usersNames(grammar.written), ...constants.map(({ name }) => name)];
  const names = new Names(job, 'parse_', taken);
  const rules = new RulePrinter(writer, job, names);
  const scanner =
    job.scanner && scriptScanner(job.scanner, embedding, { trivia: triviaOf(job).length > 0 });

  module.writeHead([...new Set(program.procedures.map(({ routine }) => routine.rule))]);
  writeInterfaceTypes(writer, job, rules);
  writeEntryPoints(module, job, rules, names);
  writer.blank();
  for (const { name, code } of constants) writer.line(`export const ${name} = ${code};`);

  module.heading('Rules');
  for (const procedure of program.procedures) rules.procedure(procedure);
  if (scanner) module.heading('Scanner');
  scanner?.writeCode(writer);
  module.heading('Tables');
  writeTables(writer, job, names, embedding);

  const writeParserClass = parserClass(job, rules.helpers, embedding);
  module.writeRuntime();
  scanner?.writeClass(writer);
  writeParserClass(writer);
  return writer;
}

function usersNames({ sections, rules }: Grammar): string[] {
  const actions = rules
    .flatMap(({ body }) => descendants(body))
    .filter((part) => part.kind === 'action');
  const code = [
    ...[...sections, ...actions].map(({ code }) => code),
    ...rules.map(({ local }) => local),
  ];
  return code.flatMap((each) => each?.mentions.map(({ name }) => name) ?? []);
}
