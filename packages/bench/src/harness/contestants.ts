import { attempt, requirePrograms } from './programs.js';
import { SubjectProcess, withSubject } from './subject-process.js';
import type { SubjectAddress } from './subject.js';
import type { Workspace } from './workspace.js';

/** A parser or program, whether it is timed inside Node or as a whole process. */
export interface Contestant {
  readonly name: string;
  /** What it says of each text; `null` for one that it rejects. */
  answers(texts: readonly string[]): Promise<unknown[]>;
  /** Gets ready to be timed on a file. */
  start(input: string): Promise<Runner>;
}

export interface Runner {
  answer(): Promise<unknown>;
  /** The CPU milliseconds of one run: the mean of enough runs to fill about `least` ms. */
  sample(least: number): Promise<number>;
  stop(): Promise<void>;
}

export function inNode(workspace: Workspace, address: SubjectAddress): Contestant {
  return {
    name: address.name,
    // In another process than the timed one, whose code must not be shaped by faulty input.
    answers: (texts) =>
      withSubject(workspace, address, async (subject) =>
        (await subject.ask('tryEach', texts)).map((trial) => trial.answer),
      ),
    async start(input) {
      const subject = await SubjectProcess.startTimed(workspace, address, input);
      return {
        answer: () => subject.ask('read', input).then(() => subject.ask('answer')),
        sample: (least) => subject.ask('sample', least),
        stop: () => subject.stop(),
      };
    },
  };
}

// Node cannot ask for the CPU time of a child; the shell can.
const TIME_RUNS = `LC_ALL=C; TIMEFORMAT='%3U %3S'; runs=$1; shift
time for ((; runs > 0; runs--)); do "$@" >/dev/null 2>&1 || exit; done`;

function timeRuns(command: readonly string[], runs: number): number {
  const { status, stderr } = attempt(['bash', '-c', TIME_RUNS, 'bash', String(runs), ...command]);
  const [, user, system] = /([\d.]+) ([\d.]+)\s*$/.exec(stderr) ?? [];
  if (status !== 0 || !user) throw new Error(`${command.join(' ')} failed while it was timed`);
  return ((Number(user) + Number(system)) * 1000) / runs;
}

/** A program that answers with its output, and rejects its input by exit status 1. */
export function wholeProcess(
  workspace: Workspace,
  name: string,
  commandFor: (input: string) => readonly string[],
): Contestant {
  requirePrograms('bash');
  const answer = (input: string): string | null => {
    const { status, stdout, stderr } = attempt(commandFor(input));
    if (status !== 0 && status !== 1) throw new Error(`${name} failed on ${input}\n${stderr}`);
    return status === 0 ? stdout : null;
  };
  return {
    name,
    answers: async (texts) => texts.map((text) => answer(workspace.scratch(text))),
    async start(input) {
      let latest = Infinity;
      return {
        answer: async () => answer(input),
        async sample(least) {
          const runs = Math.max(1, Math.round(least / Math.max(latest, 1)));
          return (latest = timeRuns(commandFor(input), runs));
        },
        stop: async () => {},
      };
    },
  };
}
