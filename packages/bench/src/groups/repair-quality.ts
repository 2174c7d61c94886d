import { withSubject } from '../harness/subject-process.js';
import { mean, median, quantile } from '../harness/statistics.js';
import type { SubjectAddress } from '../harness/subject.js';
import type { Trial } from '../harness/worker.js';
import { figure, type Row } from '../report/rows.js';
import type { Recovery } from '../subjects/generated.js';
import type { Corpus } from './corpus.js';
import type { Bench } from './group.js';

const SINGLE_MISTAKES = 1000;
const TEXTS_WITH_FIVE = 200;
/** Fewer would put five mistakes so close that they are one tangle. */
const TOKENS_FOR_FIVE = 300;
/** The median of three leaves out a garbage collection or compilation that hits one text. */
const PASSES = 3;

interface Case {
  readonly correct: string;
  readonly faulty: string;
}

interface Repair extends Recovery {
  /** What the faulty text took beyond the correct one. */
  readonly milliseconds: number;
}

interface Repairs {
  readonly single: readonly Repair[];
  readonly five: readonly Repair[];
}

interface Measure {
  readonly name: string;
  readonly unit: string;
  of(repairs: Repairs): number;
}

const times = ({ single }: Repairs): number[] => single.map(({ milliseconds }) => milliseconds);

const MEASURES = {
  oneError: {
    name: 'one mistake, one error',
    unit: '%',
    of: ({ single }) => 100 * mean(single.map(({ errors }) => Number(errors === 1))),
  },
  deleted: {
    name: 'tokens deleted, mean',
    unit: '',
    of: ({ single }) => mean(single.map(({ deleted }) => deleted)),
  },
  medianTime: { name: 'a repair, median', unit: ' ms', of: (repairs) => median(times(repairs)) },
  slowTime: {
    name: 'a repair, 99th percentile',
    unit: ' ms',
    of: (repairs) => quantile(times(repairs), 0.99),
  },
  five: {
    name: 'errors for five mistakes, mean',
    unit: '',
    of: ({ five }) => mean(five.map(({ errors }) => errors)),
  },
} satisfies Record<string, Measure>;

function cases(corpus: Corpus, texts: readonly string[], count: number, mistakes: number): Case[] {
  return Array.from({ length: count }, () => {
    const correct = corpus.maker.random.pick(texts);
    return { correct, faulty: corpus.maker.spoil(correct, mistakes, corpus.accepts) };
  });
}

async function repair(
  bench: Bench,
  parser: SubjectAddress,
  cases: readonly Case[],
): Promise<Repair[]> {
  // Each faulty text is parsed straight after its original, so both meet the machine in one state.
  const texts = cases.flatMap(({ correct, faulty }) => [correct, faulty]);
  const passes: Trial[][] = [];
  await withSubject(bench.workspace, parser, async (subject) => {
    while (passes.length < PASSES) passes.push(await subject.ask('tryEach', texts));
  });
  const results = texts.map((_, index) => ({
    ...(passes[0]?.[index]?.answer as Recovery),
    milliseconds: median(passes.map((trials) => trials[index]?.milliseconds ?? NaN)),
  }));
  return cases.map(({ faulty }, index) => {
    const [before, after] = results.slice(2 * index, 2 * index + 2);
    if (before?.errors !== 0 || !after?.errors)
      throw new Error(`${parser.name} disagrees on this text or its original:\n${faulty}`);
    return { ...after, milliseconds: Math.max(0, after.milliseconds - before.milliseconds) };
  });
}

/** How well and how fast search recovery repairs, beside classic recovery and Chevrotain's. */
export async function qualityRows(bench: Bench, corpus: Corpus): Promise<Row[]> {
  const long = corpus.texts.filter((text) => corpus.maker.tokensOf(text).length >= TOKENS_FOR_FIVE);
  const all = [
    ...cases(corpus, corpus.texts, SINGLE_MISTAKES, 1),
    ...cases(corpus, long, TEXTS_WITH_FIVE, 5),
  ];
  const repairsBy = async (parser: SubjectAddress): Promise<Repairs> => {
    const repairs = await repair(bench, parser, all);
    return { single: repairs.slice(0, SINGLE_MISTAKES), five: repairs.slice(SINGLE_MISTAKES) };
  };
  const search = await repairsBy(corpus.search);
  const classic = await repairsBy(corpus.classic);
  const chevrotain = await repairsBy(corpus.chevrotain);

  return Object.values<Measure>(MEASURES).map(({ name, unit, of }) => {
    const show = (repairs: Repairs): string => figure(of(repairs)) + unit;
    return {
      measure: `${corpus.name}: ${name}`,
      ours: show(search),
      beside: `Classic: ${show(classic)}; Chevrotain: ${show(chevrotain)}`,
    };
  });
}
