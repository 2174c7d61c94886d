import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { CommandFailure, print, runCommand, wholeNumber, type ExitStatus } from '@ellkit/core/node';
import type { Group } from './groups/group.js';
import { GROUPS } from './groups/index.js';
import { outcomeOf, type Outcome } from './groups/outcome.js';
import { Workspace } from './harness/workspace.js';
import { Inputs } from './inputs/files.js';
import { JavaScriptParsers } from './parsers/javascript.js';
import { writePage } from './report/page.js';
import { describeSetting } from './report/setting.js';
import { summary, table } from './report/tables.js';

const SAMPLE_MILLISECONDS = 100;
const GROUP_NAMES = GROUPS.map(({ name }) => name);

interface Options {
  readonly rounds: number;
  readonly seed: number;
  readonly write?: boolean;
  readonly keep?: boolean;
  readonly profile?: boolean;
}

function pickGroups(names: readonly string[]): readonly Group[] {
  const unknown = names.find((name) => !GROUP_NAMES.includes(name));
  if (unknown !== undefined)
    throw new CommandFailure(`there is no group '${unknown}': ${GROUP_NAMES.join(', ')}`);
  return names.length === 0 ? GROUPS : GROUPS.filter(({ name }) => names.includes(name));
}

async function measure(groups: readonly Group[], options: Options): Promise<Outcome[]> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ellkit-bench-'));
  const workspace = new Workspace(folder, options.profile);
  const bench = {
    workspace,
    inputs: new Inputs(workspace, options.seed),
    parsers: new JavaScriptParsers(workspace),
    pace: { rounds: options.rounds, sampleMilliseconds: SAMPLE_MILLISECONDS },
  };
  const outcomes: Outcome[] = [];
  try {
    for (const group of groups) {
      print(`\n${group.title} (${group.name})\n\n`);
      const outcome = await outcomeOf(group, bench);
      print(`${table(outcome)}\n`);
      outcomes.push(outcome);
    }
  } finally {
    if (options.keep || options.profile) print(`\nThe files of this run are in ${folder}\n`);
    else fs.rmSync(folder, { recursive: true, force: true });
  }
  return outcomes;
}

async function benchmark(names: readonly string[], options: Options): Promise<ExitStatus> {
  if (options.write && (names.length > 0 || options.profile))
    throw new CommandFailure('--write needs a run of all groups, without --profile');
  const groups = pickGroups(names);
  const setting = describeSetting(options.rounds, options.seed);
  print(`${setting}\n`);
  const outcomes = await measure(groups, options);
  print(`\n${summary(outcomes)}\n`);
  if (outcomes.some(({ problem }) => problem?.kind === 'Failed')) return 1;
  if (options.write) writePage(setting, outcomes);
  return 0;
}

await runCommand({
  name: 'bench',
  version: 'unversioned',
  description: "Times Ellkit's tools and parsers beside their peers, and checks the targets.",
  examples: [
    ['npm run bench', 'run every group'],
    ['npm run bench -- json c -r 3', 'two groups, briefly'],
    ['npm run bench -- --write', 'bring docs/performance.md up to date'],
  ],
  define(program, finish) {
    program
      .argument('[groups...]', `any of: ${GROUP_NAMES.join(', ')} (default: all)`)
      .option('-r, --rounds <count>', 'samples of each parser', wholeNumber(1, 1000), 5)
      .option('--seed <number>', 'makes other inputs', wholeNumber(0, 2 ** 30), 1)
      .option('--write', 'rewrite the tables and the chart of docs/performance.md')
      .option('--keep', 'keep the inputs and the generated parsers')
      .option('--profile', 'keep them, with a CPU profile of each parser timed in Node')
      .action(async (names: string[], options: Options) => finish(await benchmark(names, options)));
  },
});
