// The parts of a parser that works on a cursor, whatever its interface.
import type { CodeWriter } from '@ellkit/core/internal';
import { C_RUNTIME as source } from '@ellkit/runtime/source';
import { cScannerCore } from '@ellkit/scanner/internal';
import type { Procedure } from '../../code/tree.js';
import type { Job } from '../target.js';
import { featuresOf } from './features.js';
import { writeRuntime } from './output.js';
import type { RulePrinter } from './rules.js';

/** The scanner becomes part of the parser, so that compilers can inline it. */
export function writeOwnScanner(writer: CodeWriter, job: Job): void {
  const { types, code } = cScannerCore(job.scanner!, {
    tokens: 'index',
    endsInNul: !job.options.reentrant,
    trivia: featuresOf(job).yyTRIVIA,
  });
  writeRuntime(writer, job, [types, source.scannerHooks, code]);
}

/** `messages` are what talks to `Errors`, if anything does. */
export function writeCursorRuntime(writer: CodeWriter, job: Job, messages: string | false): void {
  const has = featuresOf(job);
  const searching = [
    source.tokenReader,
    source.characters,
    source.trail,
    source.search,
    source.guess,
    source.spelling,
    source.lookAlikes,
    has.yyGUESSES_QUOTES && source.quotes,
    has.yyGUESSES_CLOSERS && source.brackets,
    source.tokens,
    has.yyPHRASES && source.phrases,
    source.edits,
    source.repairer,
  ];
  writeRuntime(writer, job, [
    source.types,
    source.memory,
    has.yyUSER_SCANNER ? source.userSource : source.textSource,
    source.cursor,
    messages,
    ...(has.yyLOGS ? [source.strings, source.log, source.logReporter] : [source.errorsReporter]),
    source.limits,
    ...(has.yySIMULATES ? [source.memo, source.stacks, source.simulation] : []),
    ...(has.yySEARCHES ? searching : []),
    {
      classic: source.classicRecovery,
      search: source.searchRecovery,
      restart: source.restartRecovery,
    }[job.strategy],
    ...(has.yyPREDICTS ? [source.covering, source.prediction] : []),
    has.yyCONTEXTUAL && source.context,
    source.facilities,
    has.yyTREE && source.tree,
    source.pass,
    has.yyREENTRANT ? source.reentrantInterface : source.staticInterface,
  ]);
}

/** Parses with a start symbol. `attribute` is a pointer to its attribute. */
export function writePasses(
  writer: CodeWriter,
  job: Job,
  rules: RulePrinter,
  start: Procedure,
  attribute: string,
): void {
  const pass = (): void => {
    writer.line(`yybeginPass(yy, ${job.table.entryOf(start.routine)});`);
    writer.line(rules.startCall(start, attribute));
  };
  if (job.strategy !== 'restart') {
    pass();
    return writer.line('yyendPass(yy);');
  }
  const inherited = start.own && `${rules.typeOf(start.own)} yyinherited;`;
  if (inherited) writer.lines(`${inherited}\nyycopy(yyinherited, *${attribute});`);
  writer.line('/* After an error the whole input is mended, and parsed once more. */');
  const again = (): void => {
    if (inherited) writer.line(`yycopy(*${attribute}, yyinherited);`);
    pass();
  };
  writer.block('do {', again, '} while (yyendPass(yy));');
}
