import {
  CodeWriter,
  commentText,
  cursorAttribute,
  ScriptModule,
  scriptString,
  WHY_A_SPARE,
} from '@ellkit/core/internal';
import { scriptScanner, type RepairHints, type Scanner } from '@ellkit/scanner/internal';
import type { Language } from '../load.js';
import machine from '../runtime/index.ts?embed';
import { Names } from './names.js';
import { Routines } from './routines.js';
import { writeSearchTables, writeTables } from './tables.js';
import { Translator } from './translate.js';

/** The whole parser as one TypeScript module. What people read comes first. Without `search` it has the paper's recovery. */
export function writeModule(
  language: Language,
  notice: string,
  search: RepairHints | undefined,
): CodeWriter {
  const { grammar } = language;
  const module = new ScriptModule(grammar, notice);
  const { writer, embedding } = module;
  const names = new Names(language);
  const routines = new Routines(language);
  const scanner = language.scanner && scriptScanner(language.scanner, embedding);
  embedding.add(machine);
  const input = scanner ? 'yyTextInput' : `${embedding.use('UserScanner')}<tScanAttribute>`;

  if (language.onlyRecognises)
    writer.line('// It only recognises: the actions of the grammar need plain BNF.');
  module.writeHead(routines.typedRules());
  writeInterface(module, language, names, routines, search !== undefined);
  routines.write(writer);

  module.heading('The statements, numbered as by `floyd list`. Each group returns the next.');
  writer.line(
    `type yyParser = ${embedding.use(search ? 'Machine' : 'ClassicMachine')}<yyGroup, ${input}>;`,
  );
  writer.line('type yyGroup = (m: yyParser) => yyNext;');
  writer.line('type yyNext = yyGroup | undefined;');
  new Translator(language, names, routines).writeGroups(writer);

  if (scanner) {
    module.heading('Scanner');
    scanner.writeCode(writer);
    writeAttributes(writer, language.scanner!, routines);
  }
  // The tables come after the run-time, which must have all that they name.
  const tables = new CodeWriter();
  writeTables(tables, language, names, embedding);
  if (search) writeSearchTables(tables, language, names, search, embedding);
  module.writeRuntime();
  scanner?.writeClass(writer);
  writer.blank();
  if (scanner) writer.lines(TEXT_INPUT);
  module.heading('Tables');
  writer.lines(tables.toString());
  const idle = scanner ? "new yyTextInput('')" : `new ${input}(undefined as never, yynumbers)`;
  writer.blank();
  writer.lines(`${WHY_A_SPARE}
globalThis.Object.assign(yytables, { spare: new ${search ? 'yyMachine' : 'yyClassicMachine'}(yytables, ${idle}) });`);
  return writer;
}

const TEXT_INPUT = `
class yyTextInput extends yyScanner {
  tokenText(): string {
    return this.text.slice(this.start, this.end);
  }
}`;

function writeInterface(
  module: ScriptModule,
  language: Language,
  names: Names,
  routines: Routines,
  searches: boolean,
): void {
  const { writer, embedding } = module;
  const { grammar, fpl, scanner, onlyRecognises } = language;
  const starts = grammar.starts.map(({ name }) => scriptString(name));
  const values = grammar.starts.map((rule) =>
    onlyRecognises ? 'undefined' : routines.typeOf(rule).text,
  );
  const entries = starts.map((name, rank) => `[${name}, ${names.group(fpl.roots[rank]!.entry)}],`);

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
  writer.blank();
  writer.lines(`
/** No action runs after the first error, and \`value\` is then undefined. */
export function parse<Start extends StartName = ${starts[0]}>(
  ${module.input.join(': ')},
  options: ParseOptions<Start> = {},
): { value: StartValues[Start] | undefined; errors: ParseError[] } {
  const entry = yystarts.get(options.start ?? ${starts[0]});
  if (!entry) throw new globalThis.RangeError(\`\${options.start} is not a start symbol\`);`);
  writer.indent(() => {
    module.writeParsePrologue();
    writer.lines(`
const input = ${scanner ? 'new yyTextInput(text)' : 'new yyUserScanner<tScanAttribute>(scanner, yynumbers)'};
const m: yyParser = new ${searches ? 'yyMachine(yytables, input)' : 'yyClassicMachine(yytables, input, options.maxErrors)'};
m.begin();
for (let group: yyNext = entry; group; ) group = group(m);`);
    if (!searches) return writer.line('return m.result();');
    const mend = `${embedding.use('mendInput')}(yysearch, entry, new yyScanner(text), options.maxErrors)`;
    writer.line(`return { value: m.value(), errors: m.failed ? ${mend} : [] };`);
  });
  writer.line('}');
  if (scanner) module.writeApplyEdits();
  module.writeRestOfInterface();
}

/** A function for each terminal whose attribute is used. */
function writeAttributes(writer: CodeWriter, scanner: Scanner, routines: Routines): void {
  for (const [token, uses] of routines.tokenUses) {
    const { type, value } = cursorAttribute(uses);
    writer.blank();
    writer.line(`// ${commentText(scanner.terminals[token]!.display)}`);
    writer.block(`function yyattribute${token}(yy: yyTextInput): ${type} {`, () =>
      writer.line(`return ${value};`),
    );
  }
}
