import { embedModules, type CodeWriter } from '@ellkit/core/internal';
import type { Scanner } from '../../build.js';
import { needsOf } from '../../code/needs.js';
import { scannerProgram } from '../../code/program.js';
import { SCAN } from '../../code/statements.js';
import anyCaseText from '../../runtime/any-case.ts?raw';
import commentsText from '../../runtime/comments.ts?raw';
import linearText from '../../runtime/linear-scanner.ts?raw';
import phrasesText from '../../runtime/phrases.ts?raw';
import runsText from '../../runtime/runs.ts?raw';
import baseText from '../../runtime/scanner-base.ts?raw';
import setsText from '../../runtime/sets.ts?raw';
import spellingText from '../../runtime/spelling.ts?raw';
import { Printer } from '../print.js';
import { runPattern } from './runs.js';
import { ScriptSyntax, UTF_16 } from './syntax.js';

/**
 * Writes the TypeScript class `yyScanner`, a `Tokenizer` that takes its text in the constructor.
 * A subclass must not override `next`. All other names that this declares start with `yy`.
 */
export function writeScriptScanner(writer: CodeWriter, scanner: Scanner): void {
  const program = scannerProgram(scanner, UTF_16);
  const needs = needsOf(program);
  const syntax = new ScriptSyntax();
  const printer = new Printer(syntax);
  if (needs.tokens) printer.labels.add(SCAN);
  const code = printer.lines(program.body);
  const writeAll = (lines: readonly string[]): void => lines.forEach((line) => writer.line(line));

  const hasPhrases = syntax.phrases.items.length > 0;
  const hasRuns = syntax.runs.items.length > 0;
  const isWatched = program.watchedStates > 0;
  const support = [
    baseText,
    isWatched && linearText,
    (hasPhrases || syntax.sets.items.length > 0) && setsText,
    hasPhrases && phrasesText,
    hasRuns && runsText,
    needs.comments && commentsText,
    needs.exactKeywords && spellingText,
    needs.anyCaseKeywords && anyCaseText,
  ];
  writer.lines(embedModules(support.filter((text) => text !== false)));

  writer.blank();
  const writeArray = (name: string, items: readonly string[]): void =>
    writer.block(`const ${name} = [`, () => writer.fill(items.map((item) => `${item},`)), '];');
  syntax.sets.items.forEach((set, index) => writeArray(`yyCharacters${index}`, set.map(String)));
  syntax.phrases.items.forEach((phrase, index) => {
    const sets = phrase.map((set) => `[${set.join(', ')}]`);
    writeArray(`yyPhrase${index}`, sets);
  });

  syntax.runs.items.forEach((set, index) =>
    writer.line(`const yyRun${index} = ${runPattern(set)};`),
  );

  for (const table of program.tables) {
    writer.blank();
    writer.line(syntax.remark(`Tells keywords from ${table.host.display}.`));
    writer.block(
      `function yyKeywordOr${table.host.index}(text: string, start: number, length: number): number {`,
      () => writeAll(printer.keywordLookup(table, 'text.charCodeAt(start)')),
    );
  }

  writer.blank();
  writer.block(`class yyScanner extends yy${isWatched ? 'LinearScanner' : 'ScannerBase'} {`, () => {
    writer.block('next(): void {', () => {
      writer.line('const { text } = this;');
      if (syntax.usesLength) writer.line('const { length } = text;');
      writer.line('let i = this.end;');
      writeAll([...needs.locals, ...(hasRuns ? ['stop'] : [])].map((local) => `let ${local} = 0;`));
      writeAll(code);
      if (needs.tokens) writer.line('this.end = i;');
    });
  });
}
