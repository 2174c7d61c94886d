// Follows parsers from the start of their process, since those that look ahead learn as they go.
import type { Pace } from './race.js';
import { median } from './statistics.js';
import { SubjectProcess, withSubject } from './subject-process.js';
import type { SubjectAddress } from './subject.js';
import type { FirstUse } from './worker.js';
import type { Workspace } from './workspace.js';

export interface Life extends Omit<FirstUse, 'rejected'> {
  /** The milliseconds of a pass over texts that it has seen, a sample from each round. */
  readonly warm: readonly number[];
}

/** A measurement is repeated only while it has taken less than this many milliseconds. */
const PATIENCE = 4000;
/** The engine takes seconds to compile a large parser, and its threads count as CPU time. */
const WARM_UP_SAMPLES = 30;

async function firstUseOf(subject: SubjectProcess, name: string, input: string): Promise<FirstUse> {
  await subject.ask('read', input);
  const use = await subject.ask('firstUse');
  if (use.rejected > 0) throw new Error(`${name} rejects ${use.rejected} texts of ${input}`);
  return use;
}

export async function livesOf<const Addresses extends readonly SubjectAddress[]>(
  workspace: Workspace,
  addresses: Addresses,
  input: string,
  { rounds, sampleMilliseconds }: Pace,
): Promise<{ [Index in keyof Addresses]: Life }> {
  const lanes: { subject: SubjectProcess; uses: FirstUse[]; warm: number[] }[] = [];
  try {
    for (const address of addresses) {
      const subject = await SubjectProcess.startTimed(workspace, address, input);
      const uses: FirstUse[] = [];
      lanes.push({ subject, uses, warm: [] });
      uses.push(await firstUseOf(subject, address.name, input));
      while (uses.length < rounds && uses.length * uses[0]!.whole < PATIENCE / 2)
        uses.push(
          await withSubject(workspace, address, (fresh) => firstUseOf(fresh, address.name, input)),
        );
      if (uses[0]!.whole < PATIENCE)
        await subject.ask('sample', WARM_UP_SAMPLES * sampleMilliseconds);
    }
    for (let round = 0, spent = 0; round < rounds && spent < PATIENCE; round++) {
      for (const { subject, warm } of round % 2 === 0 ? lanes : lanes.toReversed()) {
        warm.push(await subject.ask('sample', sampleMilliseconds));
        spent += warm.at(-1)!;
      }
    }
    return lanes.map(({ uses, warm }) => {
      const middle = (key: keyof FirstUse): number => median(uses.map((use) => use[key]));
      return { whole: middle('whole'), unseen: middle('unseen'), peak: middle('peak'), warm };
    }) as { [Index in keyof Addresses]: Life };
  } finally {
    await Promise.all(lanes.map(({ subject }) => subject.stop()));
  }
}
