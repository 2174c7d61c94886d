import { requireAgreement } from '../harness/agreement.js';
import type { Contestant } from '../harness/contestants.js';
import { race, type Entry } from '../harness/race.js';
import { mean, median } from '../harness/statistics.js';
import { SIZES, WORKLOADS, type LanguageName, type Size } from '../inputs/files.js';
import { speedRow, type Row } from '../report/rows.js';
import type { Bench, Findings } from './group.js';

export interface Contest {
  readonly language: LanguageName;
  readonly size: Size;
  readonly ours: Contestant;
  /** Each with how many times its speed is the target, if there is one. */
  readonly peers: readonly (readonly [peer: Contestant, target?: number])[];
  /** Must agree with the others, but is not timed. */
  readonly referee?: Contestant;
  /** The title of its panel, if it has one in the chart. */
  readonly chart?: string;
}

/** Races Ellkit's parser against its peers, on every workload of the language. */
async function hold({ inputs, pace }: Bench, contest: Contest): Promise<Findings> {
  const { language, size, ours, peers, referee, chart } = contest;
  const field = [ours, ...peers.map(([peer]) => peer)];
  await requireAgreement(referee ? [referee, ...field] : field, inputs.probes(language));

  const rows: Row[] = [];
  const times: number[][] = [];
  for (const workload of WORKLOADS.filter((each) => each.language === language)) {
    const input = inputs.text(workload, size);
    const results = await race(
      field.map((contestant): Entry => [contestant, input]),
      pace,
    );
    const [own = [], ...theirs] = results;
    peers.forEach(([{ name }, target], index) => {
      const rival = { name, samples: theirs[index] ?? [] };
      rows.push(speedRow(`${workload.name}, ${size}`, own, rival, target));
    });
    times.push(results.map(median));
  }
  const bars = field.map(({ name }, index) => ({
    name,
    speed: SIZES[size] / 1000 / mean(times.map((medians) => medians[index] ?? NaN)),
  }));
  return { rows, panels: chart ? [{ title: chart, bars }] : [] };
}

export async function holdContests(bench: Bench, contests: readonly Contest[]): Promise<Findings> {
  const findings: Findings[] = [];
  for (const contest of contests) findings.push(await hold(bench, contest));
  return {
    rows: findings.flatMap(({ rows }) => rows),
    panels: findings.flatMap(({ panels = [] }) => panels),
  };
}
