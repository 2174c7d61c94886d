// What the two forms of a TypeScript scanner share.
import type { CodeWriter, Embedding } from '@ellkit/core/internal';
import type { KeywordTable } from '../../automaton/keywords.js';
import type { Mode } from '../../automaton/mode.js';
import { entriesOf } from '../../code/plan.js';
import { modeProgram, MOST_STATES, type Program } from '../../code/program.js';
import { flatten } from '../../code/statements.js';
import type { Action } from '../../rules/rule.js';
import { Printer } from '../print.js';
import { writeData } from './data.js';
import { runPattern } from './runs.js';
import { UTF_16, type ScriptSyntax } from './syntax.js';

/** A scanner in TypeScript, in two parts. All the names that they declare start with `yy`. */
export interface ScriptScanner {
  /** The functions that match, and what they look things up in. It may stand anywhere in the module. */
  writeCode(writer: CodeWriter): void;
  /**
   * The class `yyScanner`, a cursor that takes its text. It must come after the run-time. If
   * `trivia` was asked for and the grammar names any, it has them in the member `trivia`.
   */
  writeClass(writer: CodeWriter): void;
}

/** V8 optimises no function of more than 60 KB of bytecode. A statement takes about 30. */
const MOST_STATEMENTS = 1600;

/** The code of a mode, unless a table would be faster. */
export function programIfSmall(
  mode: Mode,
  watched: ReadonlyMap<number, number>,
  skips: (action: Action) => boolean,
): Program | undefined {
  if (mode.automaton.states.length > MOST_STATES) return undefined;
  const program = modeProgram(mode, watched, UTF_16, skips);
  return flatten(program.body).length <= MOST_STATEMENTS ? program : undefined;
}

/** The lines of a function's body, after those that set `text`, `length` and `i`. */
export function bodyLines({ body, locals }: Program, printer: Printer): string[] {
  const printed = printer.lines(body);
  // A mode without an automaton looks at no character, and tsc objects to an unused variable.
  const users = printed.filter((line) => /\bc\b/.test(line.replace(/\/\/.*/, '')));
  const code = users.length === 1 ? printed.filter((line) => line !== users[0]) : printed;
  const stop = code.some((line) => line.trimStart().startsWith('stop =')) ? ['stop'] : [];
  return [...[...locals, ...stop].map((local) => `let ${local} = 0;`), ...code];
}

export function writeFunction(writer: CodeWriter, head: string, lines: readonly string[]): void {
  writer.block(`function ${head} {`, () => lines.forEach((line) => writer.line(line)));
}

/** Prepares all that the code printed with `syntax` looks things up in. */
export function lookups(syntax: ScriptSyntax, embedding: Embedding): ScriptScanner {
  const printer = new Printer(syntax);
  const compared = syntax.compared.items.map((table) => ({
    table,
    lines: printer.keywordLookup(table, 'text.charCodeAt(start)'),
  }));
  const hasher = syntax.hashed.items.length > 0 && embedding.use('Keywords');
  const title = (writer: CodeWriter, { host }: KeywordTable): void => {
    writer.blank();
    writer.line(syntax.remark(`Tells keywords from ${host.display}.`));
  };
  return {
    writeCode(writer) {
      for (const [number, { table, lines }] of compared.entries()) {
        title(writer, table);
        writeFunction(
          writer,
          `yyKeywordOr${number}(text: string, start: number, length: number): number`,
          lines,
        );
      }
      const { sets, phrases, runs } = syntax;
      writer.blank();
      sets.items.forEach((set, index) =>
        writeData(writer, `const yyCharacters${index} = `, set, ';'),
      );
      phrases.items.forEach((phrase, index) =>
        writeData(writer, `const yyPhrase${index} = `, phrase, ';'),
      );
      runs.items.forEach((set, index) => writer.line(`const yyRun${index} = ${runPattern(set)};`));
    },
    writeClass(writer) {
      for (const [number, table] of syntax.hashed.items.entries()) {
        title(writer, table);
        const head = `const yyKeywords${number} = new ${hasher}(${syntax.valueOf(table.host)}, `;
        writeData(
          writer,
          head,
          entriesOf(table, (action) => syntax.valueOf(action)),
          ');',
        );
      }
    },
  };
}
