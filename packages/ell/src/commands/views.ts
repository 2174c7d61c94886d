import { error, hasErrors } from '@ellkit/core/internal';
import {
  checkOutputFolder,
  print,
  report,
  wholeNumber,
  writeFiles,
  type Command,
  type ExitStatus,
} from '@ellkit/core/node';
import { decisionReports, printDecisions } from '../views/decisions.js';
import { diagramFiles, diagramPage, printSets, sample, sets } from '../views/index.js';
import { noteTests } from './notes.js';
import { loadFiles, readingCommand, type ReadingFlags } from './reading.js';

const asJson = (data: unknown): string => `${JSON.stringify(data, undefined, 2)}\n`;

export function defineViews(program: Command, finish: (status: ExitStatus) => void): void {
  readingCommand(program, 'check', "report a grammar's errors and warnings")
    .option('--json', 'print them as data')
    .option('--decisions', 'list the decisions that need more than one token')
    .action(
      async (files: string[], flags: ReadingFlags & { json?: boolean; decisions?: boolean }) => {
        const { language, diagnostics } = await loadFiles(files, flags);
        const decisions = flags.decisions && language ? decisionReports(language) : undefined;
        finish(flags.json ? (hasErrors(diagnostics) ? 1 : 0) : report(diagnostics));
        if (flags.json) print(asJson(flags.decisions ? { diagnostics, decisions } : diagnostics));
        else if (decisions) print(printDecisions(decisions));
      },
    );

  // Sets and diagrams help most with a grammar that has conflicts, so those do not stop them.
  readingCommand(program, 'sets', 'print nullable, FIRST and FOLLOW of each rule')
    .option('--json', 'print them as data')
    .action(async (files: string[], flags: ReadingFlags & { json?: boolean }) => {
      const { draft, diagnostics } = await loadFiles(files, flags);
      finish(report(diagnostics));
      if (draft) print(flags.json ? asJson(sets(draft)) : printSets(draft));
    });

  readingCommand(program, 'diagram', 'print a web page of syntax diagrams')
    .option('--svg <dir>', 'write one SVG file for each rule instead')
    .action(async (files: string[], flags: ReadingFlags & { svg?: string }) => {
      checkOutputFolder(flags.svg, '--svg');
      const { draft, diagnostics } = await loadFiles(files, flags);
      finish(report(diagnostics));
      if (!draft) return;
      if (flags.svg === undefined) print(diagramPage(draft));
      else writeFiles(diagramFiles(draft), flags.svg, files);
    });

  readingCommand(program, 'sample', 'print random valid sentences, one a line')
    .option('-n <count>', 'how many', wholeNumber(0), 10)
    .option('--seed <number>', 'the same seed gives the same sentences', wholeNumber(0), 1)
    .action(async (files: string[], flags: ReadingFlags & { n: number; seed: number }) => {
      const { language, diagnostics } = await loadFiles(files, flags);
      finish(report(diagnostics));
      if (!language) return;
      noteTests(language);
      let count = 0;
      for (const sentence of sample(language, { count: flags.n, seed: flags.seed })) {
        print(`${sentence}\n`);
        count++;
      }
      if (count > 0 || flags.n === 0) return;
      const hint = 'a resolved conflict, or tokens that run together, may leave it none';
      finish(
        report([
          error(
            language.analysis.grammar.starts[0]!.span,
            'found no sentence that the parser accepts',
            { code: 'no-sample', hint },
          ),
        ]),
      );
    });
}
