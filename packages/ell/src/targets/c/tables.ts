import { cString, type CodeWriter } from '@ellkit/core/internal';
import { END_PLACE } from '@ellkit/runtime';
import { repairHintsFor } from '@ellkit/scanner/internal';
import { wordsOf } from '../../graph/columns.js';
import type { DecisionStep } from '../../graph/steps.js';
import type { Names } from '../names.js';
import type { Job } from '../target.js';
import { messageName, namesLength } from '../token-names.js';
import { featuresOf, needsCursor } from './features.js';
import { writeArray, writeFunction } from './output.js';

/** C99 promises no longer string literal. */
const LONGEST_STRING = 4095;

const row = (items: readonly (string | number)[]): string => `{${items.join(', ')}}`;

/** The names that the rules have for places, sets, masks and decisions. */
export function writeConstants(writer: CodeWriter, names: Names): void {
  for (const kind of ['places', 'sets', 'masks', 'decisions'] as const) {
    const items = names.constants(kind).map(({ name, value }) => `${name} = ${value},`);
    if (items.length === 0) continue;
    writer.blank();
    writer.block('enum {', () => writer.fill(items), '};');
  }
}

export function writeTables(writer: CodeWriter, job: Job): void {
  const { grammar, tables, program } = job;
  const { terminals } = grammar;
  const { words, items } = tables.sets;
  writer.line(
    `enum { yyTOKENS = ${terminals.length}, yyWORDS = ${words}, yyEND_PLACE = ${END_PLACE} };`,
  );
  writeTokens(writer, job);
  writer.blank();
  const sets = items.map((set) => row(wordsOf(set, words).map((word) => `0x${word.toString(16)}`)));
  writeArray(writer, 'static const unsigned long yysets[][yyWORDS]', sets);
  writer.lines(`
#define yyisMember(yybits, yyone) ((yybits)[yyWORDS > 1 ? (yyone) >> 5 : 0] >> ((yyone) & 31) & 1)
#define yyhas(yyset, yyone) yyisMember(yysets[yyset], yyone)`);
  if (program.followBits.length > 0) {
    writer.line('/* The bit of each token in a follow mask. */');
    writeArray(writer, 'static const int yyfollowBits[]', [...program.followBits, 0]);
  }
  writeClassicSets(writer, job);
  writeGraph(writer, job);
  writeDecisions(writer, job);
  if (job.strategy !== 'classic') writeRepairHints(writer, job);
}

function writeTokens(writer: CodeWriter, job: Job): void {
  const { terminals } = job.grammar;
  const { yyLOGS } = featuresOf(job);
  const { aliases } = job.tables;
  const names = terminals.map((each) => (yyLOGS ? each.display : messageName(each)));
  const writeTexts = (name: string, texts: readonly string[]): void =>
    writeArray(writer, `static const char *const ${name}[]`, texts.map(cString));
  if (!job.options.reentrant) writer.line(`enum { yyALL_NAMES = ${namesLength(terminals)} };`);
  writer.blank();
  writeTexts('yynames', names);
  if (needsCursor(job)) {
    writer.line('/* What messages call each token. */');
    if (aliases && yyLOGS)
      writeTexts(
        'yywords',
        names.map((name, token) => aliases[token] ?? name),
      );
    else writer.line('#define yywords yynames');
  }
  if (job.scanner && needsCursor(job)) return writeSamples(writer, job.scanner.samples);
  writer.line('/* The code of each token that has an attribute. */');
  const codes = terminals.map(({ name, code }) => (name ? code : 0));
  writeArray(writer, 'static const int yyattributed[]', codes);
}

function writeSamples(writer: CodeWriter, samples: readonly string[]): void {
  const rows = samples.map((sample, token) => {
    const bytes = new TextEncoder().encode(sample);
    if (bytes.length <= LONGEST_STRING) return row([cString(sample), bytes.length]);
    writeArray(writer, `static const unsigned char yysample${token}[]`, [...bytes, 0]);
    return row([`(const char *) yysample${token}`, bytes.length]);
  });
  writer.line('/* The text of each token when a repair inserts it. */');
  writeArray(
    writer,
    'static const struct { const char *yy_text; int yy_length; } yysamples[]',
    rows,
  );
}

function writeClassicSets(writer: CodeWriter, { tables: { classic } }: Job): void {
  if (!classic) return;
  writer.line(
    '/* For each place, the sets at which skipping stops, that are no error, and on which a loop or',
  );
  writer.line('   option goes on after one. */');
  for (const name of ['restart', 'expected', 'resume'] as const) {
    writeArray(writer, `static const int yy${name}[]`, classic[name]);
  }
  writeFunction(writer, 'static int yyforbiddenAt(int yyplace)', () => {
    for (const [place, set] of Object.entries(classic.forbidden)) {
      writer.line(`if (yyplace == ${place}) return ${set};`);
    }
    writer.line('return 0;');
  });
}

function writeRepairHints(writer: CodeWriter, { grammar, scanner }: Job): void {
  const { roles, quotes } = repairHintsFor(grammar, scanner);
  const longest = grammar.terminals.reduce(
    (most, { spelling = '' }) => Math.max(most, spelling.length),
    0,
  );
  writer.blank();
  writer.line('/* What each token is for, and the characters that open and close strings. */');
  writeArray(writer, 'static const unsigned char yyroles[]', [...roles, 0]);
  if (quotes) writer.line(`static const char yyquotes[] = ${cString(quotes)};`);
  writer.line(`enum { yyLONGEST_KEYWORD = ${longest} };`);
}

function writeGraph(writer: CodeWriter, { grammar, tables: { graph, phrases } }: Job): void {
  if (!graph) return;
  const { links, soft } = graph;
  const rows = Array.from({ length: links.length / 3 }, (_, at) =>
    row(links.slice(3 * at, 3 * at + 3)),
  );
  writer.blank();
  writer.line(
    '/* The grammar as a graph: for each place its kind, an operand and the next place. */',
  );
  writer.line(`enum { yyPLACES = ${rows.length} };`);
  writeArray(writer, 'static const int yylinks[][3]', rows);
  if (soft) {
    writer.line('/* For a token with soft keywords, the set of it and them. */');
    writeArray(
      writer,
      'static const int yysoft[]',
      grammar.terminals.map(({ index }) => soft[index] ?? 0),
    );
  }
  if (!phrases) return;
  writer.line('/* What messages call some rules, by their first places. */');
  writeArray(
    writer,
    'static const struct { int yy_entry; const char *yy_words; } yyphrases[]',
    Object.entries(phrases).map(([entry, words]) => row([entry, cString(words)])),
  );
}

function writeDecisions(writer: CodeWriter, { tables }: Job): void {
  if (tables.predictions.size === 0) return;
  const ways: string[] = [];
  const gates: number[] = [];
  let mostWays = 0;
  const fallbackOf = (step: DecisionStep): number => step.ways.indexOf(step.fallback);
  const decisions = [...tables.predictions].map(([step, prediction]) => {
    const [place, follow, ...pairs] = prediction.row;
    const own = tables.gates?.[prediction.number] ?? [];
    const count = pairs.length / 2;
    const text = row([
      place!,
      follow!,
      fallbackOf(step),
      ways.length,
      count,
      gates.length,
      own.length,
    ]);
    for (let at = 0; at < pairs.length; at += 2) ways.push(row(pairs.slice(at, at + 2)));
    gates.push(...own);
    mostWays = Math.max(mostWays, count);
    return text;
  });
  writer.blank();
  writer.lines(`
/* The decisions that are simulated. Each has a stretch of the ways, with the number and the first
   place of each, and a stretch of the places of the tests that it evaluates. */
typedef struct {
  int yy_place, yy_follow, yy_fallback, yy_firstWay, yy_wayCount, yy_firstGate, yy_gateCount;
} yyDecision;
enum { yyMOST_WAYS = ${mostWays} };`);
  writeArray(writer, 'static const yyDecision yydecisions[]', decisions);
  writeArray(writer, 'static const int yyways[][2]', ways);
  writeArray(writer, 'static const int yygates[]', [...gates, 0]);
}
