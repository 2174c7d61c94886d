import { race } from '../harness/race.js';
import { withSubject } from '../harness/subject-process.js';
import { grammarFile, WORKLOADS, type Workload } from '../inputs/files.js';
import { generateWithEllkit } from '../parsers/generate.js';
import { kilobytes, timeRow, type Row } from '../report/rows.js';
import type { Bench, Group } from './group.js';

async function timeOf({ parsers, inputs, pace }: Bench, workload: Workload): Promise<Row> {
  const ell = parsers.ell(workload.language);
  const [large, small] = await race(
    [
      [ell, inputs.text(workload, '20 MB')],
      [ell, inputs.text(workload, '2 MB')],
    ],
    pace,
  );
  return timeRow(`${workload.name}, 20 MB`, large, { name: '2 MB', samples: small });
}

async function memoryOf({ workspace, inputs }: Bench, workload: Workload): Promise<Row> {
  const parser = generateWithEllkit(workspace, 'ell', grammarFile(workload.language, 'ell'));
  const address = { name: 'ell', module: 'generated', factory: 'recogniser', parser };
  const bytes = await withSubject(workspace, address, async (subject) => {
    await subject.ask('read', inputs.text(workload, '20 MB'));
    return subject.ask('allocation');
  });
  return {
    measure: `${workload.name}, 20 MB: memory allocated`,
    ours: kilobytes(bytes),
  };
}

export const scaling: Group = {
  name: 'scaling',
  title: 'Ten times the input',
  async measure(bench) {
    const rows: Row[] = [];
    for (const rowOf of [timeOf, memoryOf])
      for (const workload of WORKLOADS) rows.push(await rowOf(bench, workload));
    return { rows };
  },
  timings: async ({ parsers, inputs }) =>
    WORKLOADS.map((workload) => ({
      measure: `${workload.name}, 20 MB`,
      entry: [parsers.ell(workload.language), inputs.text(workload, '20 MB')],
    })),
};
