// Times this checkout beside another one, in place of the peers.
import { race } from '../harness/race.js';
import { timeRow, type Row } from '../report/rows.js';
import type { Bench, Group, Timing } from './group.js';

/** Two processes with the same code can differ, so each side gets two, and starts first once. */
async function compare(ours: Timing, theirs: Timing, { pace }: Bench): Promise<Row> {
  const brief = { ...pace, sampleMilliseconds: pace.sampleMilliseconds / 2 };
  const [ownFirst, otherSecond] = await race([ours.entry, theirs.entry], brief);
  const [otherFirst, ownSecond] = await race([theirs.entry, ours.entry], brief);
  const samples = [...otherSecond, ...otherFirst];
  return timeRow(ours.measure, [...ownFirst, ...ownSecond], { name: 'Baseline', samples });
}

/** Those of the groups that time something, each changed to measure it beside the baseline. */
export function besideBaseline(groups: readonly Group[], baseline: Bench): Group[] {
  return groups.flatMap(({ name, title, timings }) => {
    if (!timings) return [];
    const measure: Group['measure'] = async (bench) => {
      const [ours, theirs] = [await timings(bench), await timings(baseline)];
      const rows: Row[] = [];
      for (const [at, own] of ours.entries()) rows.push(await compare(own, theirs[at]!, bench));
      return { rows };
    };
    return { name, title, measure };
  });
}
