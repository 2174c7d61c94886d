import { cString, type CodeWriter, type Terminal } from '@ellkit/core/internal';
import { expectedColumn, restartColumn } from '../../graph/columns.js';
import { wordCount, wordsOf, type SetPool } from '../../graph/set-pool.js';
import { END_PLACE } from '../../runtime/tables.js';
import { messageName, namesLength, plainName } from '../names.js';
import type { Job } from '../target.js';
import { scannerPrefix } from './names.js';

/** With more unused codes than this, writing out the array of names would bloat the program. */
const MOST_GAPS = 4096;

function writeArray(
  writer: CodeWriter,
  declaration: string,
  items: readonly (string | number)[],
): void {
  writer.block(`${declaration} = {`, () => writer.fill(items.map((item) => `${item},`)), '};');
}

/** The rules must have been printed, because they add their own sets to the pool. */
export function writeTables(writer: CodeWriter, { grammar, table }: Job, pool: SetPool): void {
  const { terminals } = grammar;
  const [restart, expected] = [restartColumn(table, pool), expectedColumn(table, pool)];
  const words = wordCount(terminals.length);
  const sets = pool.sets.map(
    (set) =>
      `{${wordsOf(set, words)
        .map((word) => `0x${word.toString(16)}`)
        .join(', ')}}`,
  );
  const sizes = `yyTOKENS = ${terminals.length}, yyWORDS = ${words}, yyALL_NAMES = ${namesLength(terminals)}`;
  writer.blank();
  writer.line(`enum { ${sizes}, yyEND_PLACE = ${END_PLACE} };`);
  writer.blank();
  writeArray(
    writer,
    'static const char *const yynames[]',
    terminals.map((each) => cString(messageName(each))),
  );
  writer.line('/* The code of each token that has an attribute. */');
  writeArray(
    writer,
    'static const int yyattributed[]',
    terminals.map(({ name, code }) => (name ? code : 0)),
  );
  writeArray(writer, 'static const unsigned long yysets[][yyWORDS]', sets);
  writer.line('/* For each place, the sets at which skipping stops and that are no error. */');
  writeArray(writer, 'static const int yyrestart[]', restart);
  writeArray(writer, 'static const int yyexpected[]', expected);
}

/** Returns the statement that must run before the array is read, if there is one. */
export function writeTokenNames(
  writer: CodeWriter,
  { grammar, parserName }: Job,
): string | undefined {
  const { terminals } = grammar;
  const size = terminals.at(-1)!.code + 1;
  const nameOf = (terminal: Terminal): string => `(char *) ${cString(plainName(terminal))}`;
  writer.blank();
  if (size - terminals.length <= MOST_GAPS) {
    const names = Array<string>(size).fill('0');
    for (const terminal of terminals) names[terminal.code] = nameOf(terminal);
    writeArray(writer, `char *${parserName}_TokenName[]`, names);
    return undefined;
  }
  writer.lines(`
char *${parserName}_TokenName[${size}];

#ifdef __GNUC__
__attribute__((constructor))
#endif
static void yynameTokens(void)`);
  writer.block('{', () => {
    for (const terminal of terminals)
      writer.line(`${parserName}_TokenName[${terminal.code}] = ${nameOf(terminal)};`);
  });
  return 'yynameTokens();';
}

/** What the run-time text needs of the scanner. The parser numbers tokens without gaps. */
export function writeScannerLink(writer: CodeWriter, job: Job): void {
  const { terminals } = job.grammar;
  const prefix = scannerPrefix(job);
  const locate = job.scanner ? `${prefix}LocateToken(), ` : '';
  const code = `${prefix}${job.scanner ? 'ScanToken' : 'GetToken'}()`;
  writer.blank();
  writer.lines(`
typedef ${prefix}tScanAttribute yytScanAttribute;
#define yyAttribute ${prefix}Attribute
#define yyErrorAttribute ${prefix}ErrorAttribute
#define yyposition() (${locate}yyAttribute.Position)
#define yyunclosed ${job.scanner ? `${prefix}ScanUnclosed` : 0}

/* The next token's number. A code that the grammar does not have gets the one after the last. */
static int yyscan(void)`);
  writer.block('{', () => {
    if (terminals.some(({ code, index }) => code !== index)) {
      writer.block(`switch (${code}) {`, () => {
        for (const { code, index } of terminals) writer.line(`case ${code}: return ${index};`);
        writer.line('default: return yyTOKENS;');
      });
    } else if (job.scanner) writer.line(`return ${code};`);
    else
      writer.lines(
        `long yycode = ${code};\nreturn yycode >= 0 && yycode < yyTOKENS ? (int) yycode : (int) yyTOKENS;`,
      );
  });
}
