// Reads productions, a start symbol and sentences, and judges each sentence.
import { error, warning, type Source } from '@ellkit/core';
import { print, readSource, report, runCommand, type ExitStatus } from '@ellkit/core/node';
import { interpreter } from '@ellkit/ell';
import { parse as readDefinition } from './build/Reader.js';
import { translate, type Fault } from './translate.js';

/** The definition ends with the line of its start symbol. Without one, it is all the text. */
const DEFINITION = /^[^$]*(?:\$\s*.*)?/;

function judge(source: Source): ExitStatus {
  const reportFaults = (faults: readonly Fault[]): ExitStatus =>
    report(
      faults.map(({ severity, message, offset }) =>
        ({ error, warning })[severity]({ source, start: offset, end: offset + 1 }, message),
      ),
    );

  const [definition] = DEFINITION.exec(source.text)!;
  const { value, errors } = readDefinition(definition);
  if (errors.length > 0)
    return reportFaults(errors.map((each) => ({ ...each, severity: 'error' })));

  const { language, faults } = translate(value);
  const status = reportFaults(faults);
  if (!language) return status;

  const { parse } = interpreter(language);
  for (const line of source.text.slice(definition.length).split(/[\r\n]+/)) {
    const sentence = line.trim();
    if (sentence === '') continue;
    const [mistake] = parse(sentence).errors;
    print(mistake ? `INCORRECT  ${sentence}  (${mistake.message})\n` : `CORRECT    ${sentence}\n`);
  }
  return status;
}

await runCommand({
  name: 'wirth-ebnf',
  version: '1.0.0',
  description: "Judges sentences by productions in Wirth's notation of 1976.",
  examples: [['npx tsx main.ts sample.txt', 'judge the sentences at the end of the file']],
  define(program, finish) {
    program
      .argument('[file]', 'productions, $ and a start symbol, and sentences; else standard input')
      .action((file: string | undefined) => finish(judge(readSource(file))));
  },
});
