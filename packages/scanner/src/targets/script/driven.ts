import { scriptString, type CodeWriter, type Embedding } from '@ellkit/core/internal';
import { triviaNames, type Scanner } from '../../build.js';
import { BY_INDEX, isSilent, layoutPlanFor, planFor, watchesOf } from '../../code/plan.js';
import { packTable } from '../../code/table.js';
import type { Action } from '../../rules/rule.js';
import { Printer } from '../print.js';
import { writeData } from './data.js';
import { bodyLines, lookups, programIfSmall, writeFunction, type ScriptScanner } from './parts.js';
import { ScriptSyntax } from './syntax.js';

const PROLOGUE = ['const { text } = yy;', 'const { length } = text;', 'let i = yy.end;'];

type Write = (writer: CodeWriter) => void;

/** A scanner with a function or a table for each mode, and the run-time's `Driver` above them. */
export function drivenScanner(
  scanner: Scanner,
  embedding: Embedding,
  trivia: boolean,
): ScriptScanner {
  const syntax = new ScriptSyntax(embedding, true);
  const watches = watchesOf(scanner);
  const skips = (action: Action): boolean => isSilent(action, trivia);
  const functions: Write[] = [];
  const constants: Write[] = [];
  const constant = (head: string, data: unknown, tail = ';'): void =>
    void constants.push((writer) => writeData(writer, `const ${head}`, data, tail));

  const calls = scanner.modes.map((mode, number) => {
    const watched = watches.byMode[number]!;
    const program = programIfSmall(mode, watched, skips);
    if (program) {
      const lines = [...PROLOGUE, ...bodyLines(program, new Printer(syntax))];
      functions.push((writer) => {
        writer.blank();
        writer.line(syntax.remark(`The longest match in the mode ${mode.name}.`));
        writeFunction(writer, `yymatch${number}(yy: yyScanner): number`, lines);
      });
      return `yymatch${number}(this)`;
    }
    const keywords = mode.tables.map(
      (table) => `${table.host.number}: yyKeywords${syntax.hashed.numberOf(table)}`,
    );
    const head = `yyModeTable${number} = new ${embedding.use('Table')}(`;
    constant(head, packTable(mode, watched, skips), `, { ${keywords.join(', ')} });`);
    return `yyModeTable${number}.match(this)`;
  });

  const members: string[] = [];
  const setUp = ['super(text, yyscannerPlan);'];
  constant(
    `yyscannerPlan: ${embedding.use('ScannerPlan')} = `,
    planFor(scanner, watches, BY_INDEX),
  );
  const programs = scanner.modes.map((mode) => mode.programs);
  if (programs.flat().length > 0) {
    constant(`yypatterns: ${embedding.use('PatternProgram')}[][] = `, programs);
    setUp.push(`this.rivals = new ${embedding.use('Rivals')}(this, yypatterns);`);
  }
  if (scanner.layout) {
    constant('yylayoutPlan = ', layoutPlanFor(scanner.layout, BY_INDEX));
    setUp.push(`this.layout = new ${embedding.use('Indentation')}(this, yylayoutPlan);`);
  }
  if (trivia) {
    const names = triviaNames(scanner).map((name) => scriptString(name));
    const type = `${embedding.use('TriviaLeaf')}<${names.join(' | ')}>[]`;
    members.push(`readonly trivia: ${type};`, '');
    setUp.push(
      `this.trivia = (this.kept = new ${embedding.use('Trivia')}(text)).leaves as ${type};`,
    );
  }
  const tables = lookups(syntax, embedding);
  const base = embedding.use('Driver');

  return {
    writeCode(writer) {
      for (const write of functions) write(writer);
      tables.writeCode(writer);
    },
    writeClass(writer) {
      tables.writeClass(writer);
      writer.blank();
      for (const write of constants) write(writer);
      writer.blank();
      writer.block(`class yyScanner extends ${base} {`, () => {
        for (const member of members) writer.line(member);
        writer.block('constructor(text: string) {', () =>
          setUp.forEach((line) => writer.line(line)),
        );
        writer.blank();
        writeDispatch(writer, calls);
      });
    },
  };
}

function writeDispatch(writer: CodeWriter, [first, ...others]: readonly string[]): void {
  writer.block(`match(${others.length > 0 ? 'mode: number' : ''}): number {`, () => {
    if (others.length === 0) return void writer.line(`return ${first};`);
    writer.block('switch (mode) {', () => {
      others.forEach((call, index) => writer.line(`case ${index + 1}: return ${call};`));
      writer.line(`default: return ${first};`);
    });
  });
}
