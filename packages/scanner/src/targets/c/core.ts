import { CodeWriter, cString } from '@ellkit/core/internal';
import { triviaNames, type Scanner } from '../../build.js';
import { isPlain, isSilent, watchesOf } from '../../code/plan.js';
import { modeProgram, type Program } from '../../code/program.js';
import type { Action } from '../../rules/rule.js';
import { FAULT_MESSAGES } from '../../runtime/scanner-plan.js';
import { Printer } from '../print.js';
import { cDriver } from './driven.js';
import { writeKeywords } from './keywords.js';
import { quickLines, WATCHFUL_SCAN } from './quick.js';
import charactersText from './runtime/characters.c?raw';
import commentsText from './runtime/comments.c?raw';
import lifetimeText from './runtime/lifetime.c?raw';
import linearText from './runtime/linear.c?raw';
import linesText from './runtime/lines.c?raw';
import phrasesText from './runtime/phrases.c?raw';
import positionsText from './runtime/positions.c?raw';
import rejectText from './runtime/reject.c?raw';
import typesText from './runtime/scanner.h?raw';
import setsText from './runtime/sets.c?raw';
import supportText from './runtime/support.c?raw';
import tokensText from './runtime/tokens.c?raw';
import { CSyntax, UTF_8, type CScannerStyle } from './syntax.js';
import { writeTables } from './tables.js';

/** A scanner in C99 that has no static state, reports nothing and needs only the C library. */
export interface CScannerCore {
  /** The struct `yyScanner`, and the token `yyFAULT` after the grammar's. */
  readonly types: string;
  /** `yyScan` and all that it needs. The macro `yyScanAgain` must be defined before it. */
  readonly code: string;
}

export function cScannerCore(scanner: Scanner, style: CScannerStyle): CScannerCore {
  const trivia = style.trivia === true && triviaNames(scanner).length > 0;
  const syntax = new CSyntax(style, trivia || !isPlain(scanner));
  const fault = syntax.tokenValue(scanner.terminals.at(-1)!) + 1;
  const types = `${typesText}
/* The token for text that is none of the grammar's. */
enum { yyFAULT = ${fault} };
`;
  return { types, code: implementation(scanner, syntax, trivia) };
}

function implementation(scanner: Scanner, syntax: CSyntax, trivia: boolean): string {
  const { isDriven } = syntax;
  const watches = watchesOf(scanner);
  const skips = (action: Action): boolean =>
    isDriven ? isSilent(action, trivia) : action.kind !== 'token';
  const programs = scanner.modes.map((mode, number) =>
    modeProgram(mode, watches.byMode[number]!, UTF_8, skips),
  );
  const variables = ({ locals }: Program): string[] => [
    'const yyByte *p = self->cursor;',
    'ptrdiff_t c; /* as wide as an index, so that a look-up needs no conversion */',
    ...locals.map((local) => (local === 'mark' ? 'const yyByte *mark = p;' : `int ${local} = 0;`)),
  ];
  const functions = programs.map((program, number) => [
    ...variables(program),
    // A mode in which nothing matches does not look at its character.
    ...(scanner.modes[number]!.automaton.states.length > 1 ? [] : ['(void)&c;']),
    ...new Printer(syntax).lines(program.body),
  ]);
  const isWatched = !isDriven && watches.conditions.length > 0;
  const quick = isWatched ? quickLines(programs[0]!.body, syntax) : undefined;
  const driver = isDriven ? cDriver(scanner, watches, syntax, trivia) : undefined;

  const writer = new CodeWriter();
  const support = (text: string, needed = true): void => {
    writer.blank();
    if (needed) writer.lines(text);
  };
  const hasPhrases = isDriven || syntax.phrases.items.length > 0;
  support(supportText);
  support(
    isDriven
      ? 'static void yyCloseDriver(yyScanner *self);'
      : '#define yyCloseDriver(self) ((void)0)',
  );
  support(lifetimeText);
  support(charactersText);
  support(positionsText);
  support(tokensText);
  support(faultMessagesText(isDriven ? FAULT_MESSAGES : FAULT_MESSAGES.slice(0, 1)));
  support(rejectText, !isDriven);
  support(setsText, hasPhrases || syntax.sets.items.length > 0);
  support(phrasesText, hasPhrases);
  support(commentsText, isDriven || programs[0]!.has('comment'));
  support(
    linesText,
    syntax.testsLineStart || scanner.modes.some((mode) => mode.programs.length > 0),
  );
  if (isWatched) {
    support(`enum { yyWatchedStates = ${watches.conditions.length} };`);
    support(linearText);
  }
  writeTables(writer, syntax);
  syntax.runs.write(writer, syntax);
  writeKeywords(writer, syntax);
  driver?.writeSupport(writer);

  const define = (head: string, lines: readonly string[]): void =>
    writer.block(`${head}(yyScanner *self) {`, () => lines.forEach((line) => writer.line(line)));
  if (quick) {
    support('/* As yyScan, but for text in which long matches fail, and for its end. */');
    define(`yyRarely static int ${WATCHFUL_SCAN}`, functions[0]!);
    functions[0] = [...variables(programs[0]!), ...quick];
  }
  functions.forEach((lines, number) => {
    const [remark, head] = isDriven
      ? [
          `The longest match in the mode ${scanner.modes[number]!.name}.`,
          `static int yyMatch${number}`,
        ]
      : [
          'Moves on to the next token and returns it, or 0 at the end of the text.',
          'static inline int yyScan',
        ];
    support(syntax.remark(remark));
    define(head, lines);
  });
  driver?.writeScan(writer);
  return writer.toString();
}

function faultMessagesText(messages: readonly string[]): string {
  const cases = messages.map((message, at) => `    case ${at + 1}: return ${cString(message)};\n`);
  return `/* The message for a fault other than yySTRAY. */
static const char *yyDescribeFault(int kind) {
  switch (kind) {
${cases.join('')}    default: return "";
  }
}`;
}
