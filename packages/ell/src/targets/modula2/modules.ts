import {
  CodeWriter,
  commentText,
  sectionCode,
  type Code,
  type Nonterminal,
  type SectionKind,
} from '@ellkit/core/internal';
import type { Procedure } from '../../code/tree.js';
import { tokenConstants } from '../token-names.js';
import type { Job } from '../target.js';
import { RESERVED_WORDS, TYPE_WORDS } from './reserved.js';
import { isTypeName, RulePrinter, typeName } from './rules.js';
import recovery from './runtime/recovery.mi?raw';
import { writeSizes, writeTokenProcedures } from './tables.js';

const namesIn = (sections: readonly Code[]): Set<string> =>
  new Set(sections.flatMap(({ mentions }) => mentions.map(({ name }) => name)));

/** Whether the definition module can name a start symbol's type, which GLOBAL alone may declare. */
function isPublic({ grammar, scannerName }: Job, { type }: Nonterminal): boolean {
  const exported = namesIn(sectionCode(grammar.written, 'EXPORT'));
  const global = namesIn(sectionCode(grammar.written, 'GLOBAL'));
  return (type?.mentions ?? []).every(
    ({ name }) =>
      TYPE_WORDS.has(name) || name === scannerName || exported.has(name) || !global.has(name),
  );
}

/** Opens a module: imports must precede the user's code, which may itself start with some. */
function open(
  job: Job,
  kind: string,
  imports: readonly string[],
  section: SectionKind,
): CodeWriter {
  const writer = new CodeWriter();
  const sections = sectionCode(job.grammar.written, section);
  const imported = sections.flatMap(({ text }) =>
    [...text.matchAll(/(\bFROM\s+\w+\s+)?\bIMPORT\b([^;]*);/g)].flatMap(([, from, list]) =>
      from ? [] : list!.split(',').map((name) => name.trim()),
    ),
  );
  const missing = imports.filter((name) => !imported.includes(name));
  writer.line(`(* ${commentText(job.notice)} *)`);
  writer.line(`${kind} MODULE ${job.parserName};`);
  writer.blank();
  if (missing.length > 0) writer.line(`IMPORT ${missing.join(', ')};`);
  for (const code of sections) {
    writer.blank();
    writer.code(code);
  }
  writer.blank();
  return writer;
}

function writeTypeOf(writer: CodeWriter, rule: Nonterminal): void {
  if (rule.type && !isTypeName(rule.type.text))
    writer.code(rule.type, `TYPE ${typeName(rule)} = `, ';');
}

const startHeading = (
  { parserName }: Job,
  rule: Nonterminal,
): [name: string, signature: string] => [
  `${parserName}_from_${rule.name}`,
  `(VAR yyattribute: ${typeName(rule)}): INTEGER`,
];

export function writeDefinition(job: Job): CodeWriter {
  const { grammar, parserName: parser, scannerName } = job;
  const writer = open(job, 'DEFINITION', [scannerName], 'EXPORT');
  for (const { name, code } of tokenConstants(grammar, job.options.tokenPrefix, RESERVED_WORDS)) {
    writer.line(`CONST ${name} = ${code};`);
  }
  writer.blank();
  if (!namesIn(sectionCode(grammar.written, 'EXPORT')).has('tParsAttribute')) {
    writer.line(`TYPE tParsAttribute = ${scannerName}.tScanAttribute;`);
  }
  for (const start of grammar.starts.filter((rule) => isPublic(job, rule))) {
    writeTypeOf(writer, start);
    if (start === grammar.starts[0]) writer.line(`VAR ParsAttribute: ${typeName(start)};`);
    if (grammar.starts.length > 1) writer.line(`PROCEDURE ${startHeading(job, start).join(' ')};`);
  }
  writer.blank();
  writer.lines(`
PROCEDURE ${parser} (): INTEGER; (* returns the number of errors *)
PROCEDURE Begin${parser} ();
PROCEDURE Close${parser} ();
PROCEDURE xxTokenName (Token: SHORTCARD; VAR Name: ARRAY OF CHAR);

END ${parser}.`);
  return writer;
}

export function writeImplementation(job: Job): CodeWriter {
  const { grammar, program, scannerName } = job;
  const rulesText = new CodeWriter();
  const rules = new RulePrinter(rulesText, job);
  for (const procedure of program.procedures) rules.procedure(procedure);

  const writer = open(job, 'IMPLEMENTATION', ['SYSTEM', 'Errors', scannerName], 'GLOBAL');
  for (const rule of new Set(program.procedures.map(({ routine }) => routine.rule))) {
    if (grammar.starts.includes(rule) && isPublic(job, rule)) continue;
    writeTypeOf(writer, rule);
    if (rule === grammar.starts[0]) writer.line(`VAR ParsAttribute: ${typeName(rule)};`);
  }
  const filling = writeSizes(writer, job, rules.names);
  writer.blank();
  writer.lines(recovery.replaceAll('Scanner.', `${scannerName}.`));
  writeTokenProcedures(writer, job);
  for (const line of rulesText.output) writer.output.push(line);
  writeEntryPoints(writer, job, rules);
  writer.blank();
  writer.block(
    'BEGIN',
    () => writer.fill(['yybegun := FALSE;', ...filling]),
    `END ${job.parserName}.`,
  );
  return writer;
}

function writeEntryPoints(writer: CodeWriter, job: Job, rules: RulePrinter): void {
  const { parserName: parser, program, grammar } = job;
  const define = (name: string, signature: string, write: () => void): void => {
    writer.blank();
    writer.line(`PROCEDURE ${name} ${signature};`);
    writer.block('BEGIN', write, `END ${name};`);
  };
  const section = (kind: SectionKind): void => {
    for (const code of sectionCode(grammar.written, kind)) writer.code(code, '', ';');
  };
  const run = ({ routine, own }: Procedure, attribute: string): void =>
    writer.lines(`
Begin${parser};
yystart;
${rules.names.procedure(routine)} (1${own ? `, ${attribute}` : ''});
RETURN yyfinish ()`);

  define(`Begin${parser}`, '()', () => {
    writer.lines('IF yybegun THEN RETURN END;\nyybegun := TRUE;');
    section('BEGIN');
  });
  define(`Close${parser}`, '()', () => {
    writer.line('yybegun := FALSE;');
    section('CLOSE');
  });
  define(parser, '(): INTEGER', () => run(program.starts[0]!, 'ParsAttribute'));
  for (const start of program.starts.length > 1 ? program.starts : []) {
    define(...startHeading(job, start.routine.rule), () => run(start, 'yyattribute'));
  }
}
