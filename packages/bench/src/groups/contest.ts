import { requireAgreement } from '../harness/agreement.js';
import type { Contestant } from '../harness/contestants.js';
import { race, type Entry } from '../harness/race.js';
import { mean, median } from '../harness/statistics.js';
import { SIZES, WORKLOADS, type LanguageName, type Size, type Workload } from '../inputs/files.js';
import { speedRow, type Row } from '../report/rows.js';
import type { Bench, Findings, Group } from './group.js';

export interface Contest {
  readonly language: LanguageName;
  readonly size: Size;
  readonly ours: Contestant;
  /** Built only on demand, since a run beside a baseline has no use for them. */
  peers(): readonly Contestant[];
  /** Must agree with the others, but is not timed. */
  readonly referee?: Contestant;
  /** The title of its panel, if it has one in the chart. */
  readonly chart?: string;
}

const workloadsOf = (language: LanguageName): Workload[] =>
  WORKLOADS.filter((workload) => workload.language === language);

/** Races Ellkit's parser against its peers, on every workload of the language. */
async function hold({ inputs, pace }: Bench, contest: Contest): Promise<Findings> {
  const { language, size, ours, referee, chart } = contest;
  const peers = contest.peers();
  const field = [ours, ...peers];
  await requireAgreement(referee ? [referee, ...field] : field, inputs.probes(language));

  const rows: Row[] = [];
  const times: number[][] = [];
  for (const workload of workloadsOf(language)) {
    const input = inputs.text(workload, size);
    const results = await race(
      field.map((contestant): Entry => [contestant, input]),
      pace,
    );
    const [own = [], ...theirs] = results;
    peers.forEach(({ name }, index) => {
      const rival = { name, samples: theirs[index] ?? [] };
      rows.push(speedRow(`${workload.name}, ${size}`, own, rival));
    });
    times.push(results.map(median));
  }
  const bars = field.map(({ name }, index) => ({
    name,
    speed: SIZES[size] / 1000 / mean(times.map((medians) => medians[index] ?? NaN)),
  }));
  return { rows, panels: chart ? [{ title: chart, bars }] : [] };
}

async function holdAll(bench: Bench, contests: readonly Contest[]): Promise<Findings> {
  const findings: Findings[] = [];
  for (const contest of contests) findings.push(await hold(bench, contest));
  return {
    rows: findings.flatMap(({ rows }) => rows),
    panels: findings.flatMap(({ panels = [] }) => panels),
  };
}

export function groupOfContests(
  name: string,
  title: string,
  contests: (bench: Bench) => Contest[],
): Group {
  return {
    name,
    title,
    measure: (bench) => holdAll(bench, contests(bench)),
    timings: async (bench) =>
      contests(bench).flatMap(({ language, size, ours }) =>
        workloadsOf(language).map((workload) => ({
          measure: `${workload.name}, ${size}`,
          entry: [ours, bench.inputs.text(workload, size)],
        })),
      ),
  };
}
