// The C form of the tables by which the driver acts on matches.
import { cString, type CodeWriter } from '@ellkit/core/internal';
import type { Scanner } from '../../build.js';
import { layoutPlanFor, planFor, type Watches } from '../../code/plan.js';
import type { Phrase } from '../../patterns/regular.js';
import { CHECKPOINT } from '../../runtime/failures.js';
import type { LayoutPlan } from '../../runtime/indentation.js';
import { FREE_STEPS, FREE_STEPS_PER_UNIT } from '../../runtime/matcher.js';
import type { PatternProgram } from '../../runtime/pattern-program.js';
import { MOST_STEPS, MOST_STEPS_PER_UNIT } from '../../runtime/rivals.js';
import { DEEPEST_MODES, type ScannerPlan } from '../../runtime/scanner-plan.js';
import driverText from './runtime/driver/driver.c?raw';
import indentationText from './runtime/driver/indentation.c?raw';
import matcherText from './runtime/driver/matcher.c?raw';
import memoryText from './runtime/driver/memory.c?raw';
import pairsText from './runtime/driver/pairs.c?raw';
import programText from './runtime/driver/program.c?raw';
import statesText from './runtime/driver/states.c?raw';
import triviaText from './runtime/driver/trivia.c?raw';
import type { CSyntax } from './syntax.js';
import { writeArray } from './tables.js';

export interface CDriver {
  /** What the functions that match need. It comes after the tables of `syntax`. */
  writeSupport(writer: CodeWriter): void;
  /** `yyScan`, on top of the functions `yyMatch0`, `yyMatch1` and so on. */
  writeScan(writer: CodeWriter): void;
}

/** It adds to the pools of `syntax`, so it must be called before their tables are written. */
export function cDriver(
  scanner: Scanner,
  watches: Watches,
  syntax: CSyntax,
  trivia: boolean,
): CDriver {
  const numberOf = syntax.tokenValue.bind(syntax);
  const plan = planFor(scanner, watches, numberOf);
  const steps: ((writer: CodeWriter) => void)[] = [];
  const array: ArrayWriter = (declaration, items) =>
    void steps.push((writer) => writeArray(writer, declaration, items));
  const text = (lines: string): void =>
    void steps.push((writer) => {
      writer.blank();
      writer.lines(lines);
    });

  const rivals = scanner.modes.flatMap(({ programs }, mode) =>
    programs.map((program) => ({ program, mode })),
  );
  const slotOf = (token: number): number => syntax.contextual.numberOf(token);
  const conditions = plan.conditions.map((tokens) => [...tokens.map(slotOf), -1]);
  const answerOf = ({ contextual }: PatternProgram): number =>
    contextual === 0 ? -1 : slotOf(numberOf(scanner.terminals[contextual]!));
  const answers = rivals.map(({ program }) => answerOf(program));
  text(`enum {
  yyRIVALS = ${rivals.length},
  yyCONTEXTUAL_COUNT = ${syntax.contextual.items.length},
  yyCHECKPOINT = ${CHECKPOINT},
  yyDEEPEST_MODES = ${DEEPEST_MODES},
  yyFREE_STEPS = ${FREE_STEPS},
  yyFREE_STEPS_PER_BYTE = ${FREE_STEPS_PER_UNIT},
  yyMOST_STEPS = ${MOST_STEPS},
  yyMOST_STEPS_PER_BYTE = ${MOST_STEPS_PER_UNIT}
};`);
  // A closing entry keeps each array from being empty.
  array('int yyContextualTokens', [...syntax.contextual.items, 0]);
  array('int yyConditions', [...conditions.flat(), -1]);
  let offset = 0;
  array('int yyConditionsOf', [...conditions.map(({ length }) => (offset += length) - length), 0]);
  text(pairsText);
  text(memoryText);
  const support = steps.splice(0);

  text(dispatchText(scanner.modes.length));
  if (rivals.length > 0) {
    text(programText);
    const items = rivals.map(({ program, mode }, number) => {
      const names = programArrays(program, number, array, syntax);
      return `{${[mode, program.action, answers[number], program.entry, program.width, ...names].join(', ')}}`;
    });
    array('yyProgram yyPrograms', items);
    text(matcherText);
  } else text('#define yyContest(self, mode, action) (action)');
  planArrays(plan, array, syntax);
  text(scanner.layout ? 'static void yyJoin(yyScanner *self);' : '#define yyJoin(self) ((void)0)');
  if (trivia) {
    const names = scanner.actions.map(({ name }) => (name === undefined ? 'NULL' : cString(name)));
    array('char *const yyTriviaNames', ['NULL', ...names]);
    text(triviaText);
  } else
    text(
      '#define yyKeep(self, action) ((void)0)\n#define yySettleTrivia(self, from) ((void)(from))',
    );
  text(driverText);
  if (scanner.layout) text(layoutText(layoutPlanFor(scanner.layout, numberOf)));
  text(scanner.layout ? indentationText : statesText);

  return {
    writeSupport: (writer) => support.forEach((step) => step(writer)),
    writeScan: (writer) => steps.forEach((step) => step(writer)),
  };
}

type ArrayWriter = (declaration: string, items: readonly unknown[]) => void;

function dispatchText(modes: number): string {
  const cases = Array.from(
    { length: modes - 1 },
    (_, at) => `    case ${at + 1}: return yyMatch${at + 1}(self);\n`,
  );
  return `static inline int yyMatch(yyScanner *self, int mode) {
  switch (mode) {
${cases.join('')}    default: return yyMatch0(self);
  }
}`;
}

function planArrays(plan: ScannerPlan, array: ArrayWriter, syntax: CSyntax): void {
  const nameOf = (phrase: Phrase | undefined): string =>
    phrase ? syntax.phraseName(phrase) : 'NULL';
  const commands: number[] = [];
  const effects = Object.entries(plan.effects).filter(
    ([, effect]) => effect!.commands ?? effect!.close,
  );
  const places = new Map(effects.map(([action], index) => [Number(action), index + 1]));
  const items = effects.map(([, { commands: own = [], close, open } = {}]) => {
    const first = commands.push(...own) - own.length;
    return `{${first}, ${own.length}, ${nameOf(close)}, ${nameOf(open)}}`;
  });
  array('int yyCommands', [...commands, 0]);
  array('yyEffect yyEffects', ['{0, 0, NULL, NULL}', ...items]);
  array(
    'yyAction yyActions',
    plan.meanings.map((meaning, action) => `{${meaning}, ${places.get(action) ?? 0}}`),
  );
  array(
    'yyMode yyModes',
    plan.otherwise.map((action, mode) => {
      const flags = [plan.mustClose.includes(mode), plan.dropsUnfinished === true];
      return `{${action}, ${flags.map(Number).join(', ')}}`;
    }),
  );
  array('int yySwitches', [...plan.switches.flat(), -1]);
}

/** The remaining members of a `yyProgram`. */
function programArrays(
  program: PatternProgram,
  number: number,
  array: ArrayWriter,
  syntax: CSyntax,
): unknown[] {
  const { opening, closing, code, bounds, letters, passes, phrases } = program;
  const named = (type: string, name: string, items: readonly unknown[]): string => {
    array(`${type} yy${name}${number}`, items);
    return `yy${name}${number}`;
  };
  return [
    code.length / 3,
    named('int', 'Code', code),
    named('int', 'Bounds', [bounds.length, ...bounds]),
    named('int', 'Letters', letters),
    named('yyByte', 'Passes', [...passes, 0]),
    named('int *const', 'Lookaheads', [...phrases.map((each) => syntax.phraseName(each)), 'NULL']),
    syntax.phraseName(opening),
    syntax.phraseName(closing),
  ];
}

function layoutText({ newline, indent, dedent, openers, closers }: LayoutPlan): string {
  const cases = (tokens: readonly number[], change: number): string =>
    tokens.length > 0
      ? `    ${tokens.map((token) => `case ${token}:`).join(' ')} return ${change};\n`
      : '';
  return `enum { yyNEWLINE = ${newline}, yyINDENT = ${indent}, yyDEDENT = ${dedent} };

/* How a token changes the number of open brackets. */
static inline int yyBracketing(int token) {
  switch (token) {
${cases(openers, 1)}${cases(closers, -1)}    default: return 0;
  }
}`;
}
