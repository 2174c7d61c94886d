import {
  hasFlag,
  scriptString,
  tokensIn,
  UNKNOWN_TOKEN,
  type CodeWriter,
  type Embedding,
  type TokenSet,
} from '@ellkit/core/internal';
import { characterSets, repairHintsFor, writeRepairTables } from '@ellkit/scanner/internal';
import { wordsOf } from '../../graph/columns.js';
import type { Constant, Names } from '../names.js';
import type { Job } from '../target.js';
import { isPlainShift } from './parser-class.js';

/** Sets of more words than this are written as ranges, since most of their words are 0. */
const MOST_PLAIN_WORDS = 3;

const hex = (word: number): string => (word < 10 ? `${word}` : `0x${word.toString(16)}`);

export function writeTables(
  writer: CodeWriter,
  job: Job,
  names: Names,
  embedding: Embedding,
): void {
  const { tables, scanner, grammar, strategy } = job;
  const { sets, classic, graph, predictions } = tables;
  const list = (open: string, items: readonly (string | number)[], close = '],'): void =>
    writer.block(open, () => writer.fill(items.map((item) => `${item},`)), close);
  const record = <Value>(
    open: string,
    entries: Readonly<Record<number, Value>> | undefined,
    show: (value: Value) => string,
    close = '},',
  ): void => {
    const items = Object.entries(entries ?? {}).map(([key, value]) => `${key}: ${show(value)}`);
    if (items.length > 0) list(open, items, close);
  };
  const samples = scanner?.samples ?? [
    ...grammar.terminals.map(({ spelling, name }) => spelling ?? name ?? ''),
    UNKNOWN_TOKEN,
  ];

  writeConstants(writer, job, names);
  writer.blank();
  if (sets.words <= MOST_PLAIN_WORDS) {
    const words = sets.items.flatMap((set) => wordsOf(set, sets.words));
    list('const yysets = new globalThis.Int32Array([', words.map(hex), ']);');
  } else {
    const ranges = sets.items.map((set) => `[${rangesOf(set).join(', ')}]`);
    list(`const yysets = ${embedding.use('unpackSets')}(${sets.words}, [`, ranges, ']);');
  }
  if (!isPlainShift(job)) {
    writer.blank();
    writer.line("// Each token's bit in yyfollow.");
    list(
      'const yyfollowBits = new globalThis.Int32Array([',
      job.program.followBits.map(hex),
      ']);',
    );
  }
  const types = [
    strategy === 'classic' ? 'ClassicTables' : 'SearchTables',
    ...(predictions.size > 0 ? ['PredictionTables'] : graph && classic ? ['SimulationTables'] : []),
  ];
  writer.blank();
  writer.line(`const yytables: ${types.map((type) => embedding.use(type)).join(' & ')} = {`);
  writer.indent(() => {
    writer.line('names: yynames,');
    record('aliases: {', tables.aliases, scriptString);
    if (scanner && hasFlag(grammar.written, 'characters')) {
      const ranges = characterSets(scanner).map((set) => `[${set.map(hex).join(', ')}]`);
      list(`characters: ${embedding.use('characterLister')}([`, ranges, ']),');
    }
    list('samples: [', samples.map(scriptString));
    writer.lines(`sets: yysets,\nwords: ${sets.words},`);
    for (const column of classic ? (['restart', 'expected', 'resume'] as const) : []) {
      list(`${column}: [`, classic![column]);
    }
    record('forbidden: {', classic?.forbidden, String);
    if (graph) list('links: [', graph.links);
    record('soft: {', graph?.soft, String);
    if (strategy !== 'classic')
      writeRepairTables(writer, repairHintsFor(grammar, scanner), embedding);
    if (tables.phrases) {
      const open = `phrases: (simulation) => ${embedding.use('phraseNamer')}(simulation, {`;
      record(open, tables.phrases, scriptString, '}),');
    }
    if (predictions.size === 0) return;
    list(
      'decisions: [',
      Array.from(predictions.values(), ({ row }) => `[${row.join(', ')}]`),
    );
    record('gates: {', tables.gates, (places) => `[${places.join(', ')}]`);
    if (tables.hasContextualTokens) writer.line('hasContextualTokens: true,');
    else if (strategy === 'restart') writer.line('isOptimistic: true,');
  });
  writer.line('};');
}

function writeConstants(writer: CodeWriter, { tables: { sets } }: Job, names: Names): void {
  const write = (
    title: string,
    constants: Constant[],
    show: (value: number) => string = String,
  ): void => {
    if (constants.length === 0) return;
    writer.blank();
    writer.line(`// ${title}`);
    for (const { name, value, remark } of constants) {
      writer.line(`const ${name} = ${show(value)};${remark ? ` // ${remark}` : ''}`);
    }
  };
  write(
    'Places in the rules, from which a repair or a prediction starts.',
    names.constants('places'),
  );
  write('Decisions that simulate their ways.', names.constants('decisions'));
  write(
    sets.words === 1
      ? 'Sets of tokens, with a bit for each.'
      : 'Sets of tokens, by where they start in yysets.',
    names.constants('sets'),
    (number) => (sets.words === 1 ? hex(Number(sets.items[number])) : `${number * sets.words}`),
  );
  write(
    'Bits of yyfollow, which tells a rule what can follow this very call of it.',
    names.constants('masks'),
    hex,
  );
}

/** The first and the last token of each range. */
function rangesOf(set: TokenSet): number[] {
  const bounds: number[] = [];
  for (const token of tokensIn(set)) {
    if (bounds.at(-1) === token - 1) bounds[bounds.length - 1] = token;
    else bounds.push(token, token);
  }
  return bounds;
}
