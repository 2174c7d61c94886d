import { cString, type CodeWriter, type Terminal } from '@ellkit/core/internal';
import { plainName } from '../token-names.js';
import type { Job } from '../target.js';
import { writeArray } from './output.js';

/** With more unused codes than this, writing out the array of names would bloat the program. */
const MOST_GAPS = 4096;

/** Whether the array of names is filled by the function `yynameTokens`. */
export function areNamesSparse({ grammar: { terminals } }: Job): boolean {
  return terminals.at(-1)!.code + 1 - terminals.length > MOST_GAPS;
}

/** Cocktail's array of names, by code. */
export function writeTokenNames(writer: CodeWriter, job: Job): void {
  const { grammar, parserName } = job;
  const { terminals } = grammar;
  const size = terminals.at(-1)!.code + 1;
  const nameOf = (terminal: Terminal): string => `(char *) ${cString(plainName(terminal))}`;
  writer.blank();
  if (!areNamesSparse(job)) {
    const names = Array<string>(size).fill('0');
    for (const terminal of terminals) names[terminal.code] = nameOf(terminal);
    writeArray(writer, `char *${parserName}_TokenName[]`, names);
    return;
  }
  writer.lines(`
char *${parserName}_TokenName[${size}];

#ifdef __GNUC__
__attribute__((__constructor__))
#endif
static void yynameTokens(void)`);
  writer.block('{', () => {
    for (const terminal of terminals)
      writer.line(`${parserName}_TokenName[${terminal.code}] = ${nameOf(terminal)};`);
  });
}
