import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { CommandFailure, print, runCommand, wholeNumber, type ExitStatus } from '@ellkit/core/node';
import { besideBaseline } from './groups/baseline.js';
import type { Bench, Group } from './groups/group.js';
import { GROUPS } from './groups/index.js';
import { outcomeOf, type Outcome } from './groups/outcome.js';
import { projectFile } from './harness/paths.js';
import { Workspace } from './harness/workspace.js';
import { Inputs } from './inputs/files.js';
import { JavaScriptParsers } from './parsers/javascript.js';
import { writePage } from './report/page.js';
import { describeSetting } from './report/setting.js';
import { problemsOf, table } from './report/tables.js';

const SAMPLE_MILLISECONDS = 100;
const GROUP_NAMES = GROUPS.map(({ name }) => name);

interface Options {
  readonly rounds: number;
  readonly seed: number;
  readonly baseline?: string;
  readonly grammars?: string;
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

function builtCheckout(given: string): string {
  const checkout = path.resolve(projectFile('.'), given);
  const needed = ['packages/ell/dist', 'packages/bench/node_modules'];
  if (needed.every((part) => fs.existsSync(path.join(checkout, part)))) return checkout;
  throw new CommandFailure(`${checkout} is no built checkout of Ellkit: run 'npm run setup' there`);
}

async function measure(groups: readonly Group[], options: Options): Promise<Outcome[]> {
  const checkout = options.baseline === undefined ? undefined : builtCheckout(options.baseline);
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ellkit-bench-'));
  const workspace = new Workspace(folder, options.profile);
  const bench = {
    workspace,
    inputs: new Inputs(workspace, options.seed),
    parsers: new JavaScriptParsers(workspace),
    pace: { rounds: options.rounds, sampleMilliseconds: SAMPLE_MILLISECONDS },
    grammars: options.grammars && path.resolve(projectFile('.'), options.grammars),
  };
  const benchOf = (other: string): Bench => {
    const own = new Workspace(path.join(folder, 'baseline'), options.profile, other);
    return { ...bench, workspace: own, parsers: new JavaScriptParsers(own) };
  };
  const outcomes: Outcome[] = [];
  try {
    for (const group of checkout ? besideBaseline(groups, benchOf(checkout)) : groups) {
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
  if (options.write && (names.length > 0 || options.profile || options.baseline))
    throw new CommandFailure('--write needs a run of all groups, without --profile or --baseline');
  const groups = pickGroups(names);
  const setting = describeSetting(options.rounds, options.seed);
  print(`${setting}\n`);
  const outcomes = await measure(groups, options);
  for (const problem of problemsOf(outcomes)) print(`\n${problem}\n`);
  if (outcomes.some(({ problem }) => problem?.kind === 'Failed')) return 1;
  if (options.write) writePage(setting, outcomes);
  return 0;
}

await runCommand({
  name: 'bench',
  version: 'unversioned',
  description: "Times Ellkit's tools and parsers beside their peers, or beside another checkout.",
  examples: [
    ['npm run bench', 'run every group'],
    ['npm run bench -- json c -r 3', 'two groups, briefly'],
    ['npm run bench -- --baseline ../old', 'compare with a built checkout of another commit'],
    ['npm run bench -- --write', 'bring docs/performance.md up to date'],
  ],
  define(program, finish) {
    program
      .argument('[groups...]', `any of: ${GROUP_NAMES.join(', ')} (default: all)`)
      .option('-r, --rounds <count>', 'samples of each parser', wholeNumber(1, 1000), 5)
      .option('--seed <number>', 'makes other inputs', wholeNumber(0, 2 ** 30), 1)
      .option('--baseline <dir>', 'time a built checkout in place of the peers (from the root)')
      .option(
        '--grammars <dir>',
        'a clone of antlr/grammars-v4, for the group imported (from the root)',
      )
      .option('--write', 'rewrite the tables and the chart of docs/performance.md')
      .option('--keep', 'keep the inputs and the generated parsers')
      .option('--profile', 'keep them, with a CPU profile of each parser timed in Node')
      .action(async (names: string[], options: Options) => finish(await benchmark(names, options)));
  },
});
