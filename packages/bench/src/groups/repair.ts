import { inNode } from '../harness/contestants.js';
import { race, type Entry } from '../harness/race.js';
import { DENSE_JSON_WORKLOAD, PL0_WORKLOAD } from '../inputs/files.js';
import { gm2Sources, MODULA2_GRAMMAR } from '../inputs/modula2.js';
import { count, kilobytes, timeRow, type Row } from '../report/rows.js';
import type { Recovery } from '../subjects/generated.js';
import { corpusOf, generatedCorpus, type Corpus } from './corpus.js';
import type { Bench, Group, Timing } from './group.js';
import { qualityRows } from './repair-quality.js';

/** Two processes with the same code can differ by more than the two recoveries do, so take several. */
const PROCESS_PAIRS = 5;

async function correctInputRow(bench: Bench, corpus: Corpus, input: string): Promise<Row> {
  const { workspace, pace } = bench;
  const entry = (recovery: 'search' | 'classic'): Entry => [
    inNode(workspace, corpus[recovery]),
    input,
  ];
  const brief = { ...pace, sampleMilliseconds: pace.sampleMilliseconds / 3 };
  const ours: number[] = [];
  const samples: number[] = [];
  for (let pair = 0; pair < PROCESS_PAIRS; pair++) {
    const [search, classic] = await race([entry('search'), entry('classic')], brief);
    ours.push(...search);
    samples.push(...classic);
  }
  return timeRow(`${corpus.name}: correct input`, ours, { name: 'Classic', samples });
}

const FAULTY_PROCEDURES = 200;

/**
 * Procedures of about 1 KB with a mistake each. Only those that are repaired on the spot are kept:
 * one that closed the program early would leave the rest unparsed, and nothing to measure.
 */
async function faultyProcedures(bench: Bench, corpus: Corpus): Promise<string> {
  const correct = Array.from({ length: 2 * FAULTY_PROCEDURES }, (_, index) => {
    const program = PL0_WORKLOAD.text(700, bench.inputs.seed + index);
    return `procedure faulty;\n${program.replace(/\.\s*$/, ';\n')}`;
  });
  const faulty = correct.map((text) =>
    corpus.maker.spoil(text, 1, (changed) => corpus.accepts(`${changed}.`)),
  );
  const programs = faulty.map((text, index) => `${text}${correct[index]}.`);
  const recoveries = (await inNode(bench.workspace, corpus.search).answers(programs)) as Recovery[];
  const isLocal = (recovery?: Recovery): boolean => recovery?.errors === 1 && recovery.deleted <= 3;
  return faulty
    .filter((_, index) => isLocal(recoveries[index]))
    .slice(0, FAULTY_PROCEDURES)
    .join('');
}

async function manyErrorsRow(bench: Bench, corpus: Corpus): Promise<Row> {
  const procedures = await faultyProcedures(bench, corpus);
  const search = inNode(bench.workspace, corpus.search);
  const prepare = async (copies: number): Promise<{ entry: Entry; name: string }> => {
    const text = `${procedures.repeat(copies)}.`;
    const [{ errors }] = (await search.answers([text])) as [Recovery];
    return {
      entry: [search, bench.workspace.file(`faulty-${copies}.pl0`, () => text)],
      name: `${count(errors)} errors in ${kilobytes(text.length)}`,
    };
  };
  const large = await prepare(10);
  const small = await prepare(1);
  const [ours, samples] = await race([large.entry, small.entry], bench.pace);
  return timeRow(`${corpus.name}: ${large.name}`, ours, { name: small.name, samples });
}

/** Both recoveries on a long correct text, and on all the short ones with a mistake in each. */
function timingsOf({ workspace, inputs }: Bench, corpus: Corpus, correct: string): Timing[] {
  const faulty = inputs.shared(`faulty-${corpus.name.replace(/\W/g, '')}.json`, () =>
    JSON.stringify(
      corpus.texts.slice(0, 40).map((text) => corpus.maker.spoil(text, 1, corpus.accepts)),
    ),
  );
  return (['search', 'classic'] as const).flatMap((recovery): Timing[] => [
    {
      measure: `${corpus.name}, ${recovery}: faulty texts`,
      entry: [inNode(workspace, { ...corpus[recovery], factory: 'batchRepairer' }), faulty],
    },
    {
      measure: `${corpus.name}, ${recovery}: correct input`,
      entry: [inNode(workspace, corpus[recovery]), correct],
    },
  ]);
}

const longestOf = ({ inputs }: Bench, { texts }: Corpus): string =>
  inputs.shared('longest.mod', () => texts.reduce((a, b) => (b.length > a.length ? b : a)));

export const repair: Group = {
  name: 'repair',
  title: 'Repairing PL/0 and JSON',
  async measure(bench) {
    const pl0 = await generatedCorpus(bench, 'PL/0', 'pl0');
    const json = await generatedCorpus(bench, 'JSON', 'json');
    const rows = [
      ...(await qualityRows(bench, pl0)),
      await correctInputRow(bench, pl0, bench.inputs.text(PL0_WORKLOAD, '2 MB')),
      await manyErrorsRow(bench, pl0),
      ...(await qualityRows(bench, json)),
      await correctInputRow(bench, json, bench.inputs.text(DENSE_JSON_WORKLOAD, '2 MB')),
    ];
    return { rows };
  },
  async timings(bench) {
    const pl0 = await generatedCorpus(bench, 'PL/0', 'pl0');
    const json = await generatedCorpus(bench, 'JSON', 'json');
    return [
      ...timingsOf(bench, pl0, bench.inputs.text(PL0_WORKLOAD, '2 MB')),
      ...timingsOf(bench, json, bench.inputs.text(DENSE_JSON_WORKLOAD, '2 MB')),
    ];
  },
};

export const modula2: Group = {
  name: 'modula2',
  title: 'Repairing Modula-2',
  async measure(bench) {
    const sources = gm2Sources();
    const corpus = await corpusOf(bench, 'Modula-2', MODULA2_GRAMMAR, sources);
    const rows = [
      {
        measure: "gm2's sources that are plain PIM",
        ours: `${count(corpus.texts.length)} of ${count(sources.length)}`,
      },
      ...(await qualityRows(bench, corpus)),
      await correctInputRow(bench, corpus, longestOf(bench, corpus)),
    ];
    return { rows };
  },
  async timings(bench) {
    const corpus = await corpusOf(bench, 'Modula-2', MODULA2_GRAMMAR, gm2Sources());
    return timingsOf(bench, corpus, longestOf(bench, corpus));
  },
};
