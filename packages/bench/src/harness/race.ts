import { requireSameAnswer, type NamedAnswer } from './agreement.js';
import type { Contestant, Runner } from './contestants.js';

export interface Pace {
  readonly rounds: number;
  /** The least CPU time of one sample. */
  readonly sampleMilliseconds: number;
}

export type Entry = readonly [contestant: Contestant, input: string];

/** CPU milliseconds for one run, a sample from each round. */
export type Samples = readonly number[];

const WARM_UP_SAMPLES = 5;

/** Times the entries in alternating rounds, once those with the same input agree on it. */
export async function race<const Entries extends readonly Entry[]>(
  entries: Entries,
  { rounds, sampleMilliseconds }: Pace,
): Promise<{ [Index in keyof Entries]: Samples }> {
  const lanes: { runner: Runner; samples: number[] }[] = [];
  try {
    const answers = new Map<string, NamedAnswer[]>();
    for (const [contestant, input] of entries) {
      const { name } = contestant;
      const runner = await contestant.start(input);
      lanes.push({ runner, samples: [] });
      const answer = await runner.answer();
      if (answer === null) throw new Error(`${name} rejects ${input}`);
      answers.set(input, [...(answers.get(input) ?? []), { name, answer }]);
    }
    for (const [input, given] of answers) requireSameAnswer(input, given);

    for (const { runner } of lanes) await runner.sample(WARM_UP_SAMPLES * sampleMilliseconds);
    for (let round = 0; round < rounds; round++)
      for (const { runner, samples } of round % 2 === 0 ? lanes : lanes.toReversed())
        samples.push(await runner.sample(sampleMilliseconds));
    return lanes.map(({ samples }) => samples) as { [Index in keyof Entries]: Samples };
  } finally {
    await Promise.all(lanes.map(({ runner }) => runner.stop()));
  }
}
