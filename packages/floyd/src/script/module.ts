import {
  CodeWriter,
  commentText,
  scriptRuntime,
  scriptString,
  sectionCode,
  tokenAttribute,
  writeScriptSections,
  writeTokenNames,
  writeTypeAliases,
} from '@ellkit/core/internal';
import { writeScriptScanner, type Scanner } from '@ellkit/scanner';
import type { Language } from '../load.js';
import aftermath from '../runtime/aftermath.ts?raw';
import errorLog from '../runtime/error-log.ts?raw';
import machine from '../runtime/machine.ts?raw';
import outlooks from '../runtime/outlooks.ts?raw';
import queue from '../runtime/queue.ts?raw';
import recovery from '../runtime/recovery.ts?raw';
import tables from '../runtime/tables.ts?raw';
import textQueue from '../runtime/text-queue.ts?raw';
import userQueue from '../runtime/user-queue.ts?raw';
import { Names } from './names.js';
import { Routines } from './routines.js';
import { writeTables } from './tables.js';
import { Translator } from './translate.js';

/** The whole parser as one TypeScript module. What people read comes first. */
export function writeModule(language: Language, notice: string): CodeWriter {
  const { grammar, scanner } = language;
  const writer = new CodeWriter();
  const names = new Names(language);
  const routines = new Routines(language);
  const heading = (title: string): void => {
    writer.blank();
    writer.line(`// ${title} `.padEnd(100, '-'));
    writer.line();
  };

  writer.line(`// ${commentText(notice)}`);
  if (language.onlyRecognises)
    writer.line('// It only recognises: the actions of the grammar need plain BNF.');
  writeScriptSections(writer, grammar.written);
  writeTypeAliases(writer, routines.typedRules());
  writer.blank();
  writeTokenNames(writer, grammar);
  writeInterface(writer, language, names, routines);
  routines.write(writer);

  heading('The statements, numbered as by `floyd list`. Each group returns the next.');
  const input = scanner
    ? 'yyInput'
    : 'yyScannerAdapter<tScanAttribute>, yyUserQueue<tScanAttribute>';
  writer.line(`type yyParser = yyMachine<yyGroup, ${input}>;`);
  writer.line('type yyGroup = (m: yyParser) => yyNext;');
  writer.line('type yyNext = yyGroup | undefined;');
  new Translator(language, names, routines).writeGroups(writer);

  heading('The stacks and error recovery');
  const modules = [
    tables,
    queue,
    scanner ? textQueue : userQueue,
    errorLog,
    outlooks,
    aftermath,
    recovery,
    machine,
  ];
  writer.lines(scriptRuntime(grammar.written, modules));
  writer.blank();
  writeTables(writer, language, names);
  if (scanner) {
    heading('The scanner');
    writeInput(writer, scanner, routines);
  }
  return writer;
}

function writeInterface(
  writer: CodeWriter,
  language: Language,
  names: Names,
  routines: Routines,
): void {
  const { grammar, fpl, scanner, onlyRecognises } = language;
  const starts = grammar.starts.map(({ name }) => scriptString(name));
  const values = grammar.starts.map((rule) =>
    onlyRecognises ? 'undefined' : routines.typeOf(rule).text,
  );
  const entries = starts.map((name, rank) => `[${name}, ${names.group(fpl.roots[rank]!.entry)}],`);
  const [begin, close] = (['BEGIN', 'CLOSE'] as const).map((kind) =>
    sectionCode(grammar.written, kind),
  );

  writer.blank();
  writer.block('export interface StartValues {', () =>
    starts.forEach((name, rank) => writer.line(`${name}: ${values[rank]};`)),
  );
  writer.lines(`

export type StartName = keyof StartValues;

export interface ParseOptions<Start extends StartName = StartName> {
  start?: Start;
  /** After this many errors, by default 100, one more names the limit and parsing ends. */
  maxErrors?: number;
}

`);
  writer.blank();
  writer.block(
    'const yystarts = new globalThis.Map<StartName, yyGroup>([',
    () => writer.fill(entries),
    ']);',
  );
  if (begin!.length > 0) writer.line('let yybegun = false;');
  writer.blank();
  writer.lines(`
/** No action runs after the first error, and \`value\` is then undefined. */
export function parse<Start extends StartName = ${starts[0]}>(
  ${scanner ? 'text: string' : 'scanner: TokenSource<tScanAttribute>'},
  options: ParseOptions<Start> = {},
): { value: StartValues[Start] | undefined; errors: ParseError[] } {
  let group = yystarts.get(options.start ?? ${starts[0]});
  if (!group) throw new RangeError(\`\${options.start} is not a start symbol\`);${begin!.length > 0 ? '\n  if (!yybegun) yybegin();' : ''}
  const input = ${scanner ? 'new yyInput(text)' : 'new yyScannerAdapter(scanner, yynumbers)'};
  const queue = new ${scanner ? 'yyTextQueue' : 'yyUserQueue<tScanAttribute>'}(input);
  const m: yyParser = new yyMachine(yytables, input, queue, options.maxErrors);
  m.begin(input.text);
  while (group) group = group(m);
  return m.result();
}`);
  if (begin!.length > 0) {
    writer.blank();
    writer.block('function yybegin(): void {', () => {
      writer.line('yybegun = true;');
      for (const code of begin!) writer.code(code);
    });
  }
  writer.blank();
  writer.line("/** Runs the grammar's CLOSE section. The next parse runs BEGIN again. */");
  writer.block('export function close(): void {', () => {
    if (begin!.length > 0) writer.line('yybegun = false;');
    for (const code of close!) writer.code(code);
  });
}

/** The scanner, with a method for each terminal whose attribute is used. */
function writeInput(writer: CodeWriter, scanner: Scanner, routines: Routines): void {
  writeScriptScanner(writer, scanner);
  writer.blank();
  writer.block('class yyInput extends yyScanner {', () => {
    writer.line('locator = new yyLocator(this.text);');
    writer.blank();
    writer.block('tokenText(): string {', () =>
      writer.line('return this.text.slice(this.start, this.end);'),
    );
    for (const [token, uses] of routines.tokenUses) {
      const { type, value } = tokenAttribute(uses);
      writer.blank();
      writer.line(`// ${commentText(scanner.terminals[token]!.display)}`);
      writer.block(`yyattribute${token}(): ${type} {`, () => writer.line(`return ${value};`));
    }
  });
}
