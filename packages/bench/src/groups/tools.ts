// The time that Ellkit's own tools take.
import fs from 'node:fs';
import { compile, formatCode } from '@ellkit/pl0';
import { inNode, wholeProcess, type Contestant } from '../harness/contestants.js';
import { benchFile, projectFile } from '../harness/paths.js';
import { requirePrograms } from '../harness/programs.js';
import { race } from '../harness/race.js';
import { median } from '../harness/statistics.js';
import type { Workspace } from '../harness/workspace.js';
import { MODULA2_GRAMMAR } from '../inputs/modula2.js';
import { cProgram } from '../parsers/c.js';
import { medianTime, milliseconds, timeRow } from '../report/rows.js';
import type { Group } from './group.js';

const PRIMES = projectFile('examples/pl0/primes.pl0');

function generatorOf(workspace: Workspace): Contestant {
  const command = [...workspace.command('ell'), '-o', workspace.folder('ell-output', () => {})];
  return wholeProcess(workspace, 'ell', (grammar) => [...command, grammar]);
}

function machineOf(workspace: Workspace): Contestant {
  const script = workspace.bundle('subjects/pl0-machine');
  return wholeProcess(workspace, 'pl0', (source) => [process.execPath, script, source]);
}

const FLATTENER = { name: 'bnf', module: 'bnf', factory: 'flattener' };
const COMPILER = { name: 'pl0', module: 'pl0', factory: 'compiler' };

export const ell: Group = {
  name: 'ell',
  title: 'Generating a parser, whole process',
  async measure({ workspace, inputs, pace }) {
    const generator = generatorOf(workspace);
    const node = wholeProcess(workspace, 'node', (script) => [process.execPath, script]);
    const [modula2, empty, large] = await race(
      [
        [generator, MODULA2_GRAMMAR],
        [node, workspace.file('empty.js', () => '')],
        [generator, inputs.grammar(2000)],
      ],
      pace,
    );
    const extra = median(modula2) - median(empty);
    const rows = [
      {
        measure: 'Modula-2',
        ours: medianTime(modula2),
        beside: `An empty node: ${medianTime(empty)}`,
        result: `${milliseconds(extra)} more`,
      },
      {
        measure: '2,000 rules',
        ours: medianTime(large),
      },
    ];
    return { rows };
  },
  timings: async ({ workspace, inputs }) => [
    { measure: 'Modula-2', entry: [generatorOf(workspace), MODULA2_GRAMMAR] },
    { measure: '500 rules', entry: [generatorOf(workspace), inputs.grammar(500)] },
  ],
};

export const bnf: Group = {
  name: 'bnf',
  title: 'Flattening a grammar',
  async measure({ workspace, inputs, pace }) {
    const flattener = inNode(workspace, FLATTENER);
    const [large, small] = await race(
      [
        [flattener, inputs.grammar(10_000)],
        [flattener, inputs.grammar(1000)],
      ],
      pace,
    );
    return {
      rows: [timeRow('10,000 rules', large, { name: '1,000 rules', samples: small })],
    };
  },
  timings: async ({ workspace, inputs }) => [
    { measure: '1,000 rules', entry: [inNode(workspace, FLATTENER), inputs.grammar(1000)] },
  ],
};

export const pl0: Group = {
  name: 'pl0',
  title: 'Compiling PL/0',
  async measure({ workspace, inputs, pace }) {
    const compiler = inNode(workspace, COMPILER);
    const [large, small] = await race(
      [
        [compiler, inputs.pl0Lines(100_000)],
        [compiler, inputs.pl0Lines(10_000)],
      ],
      pace,
    );
    return {
      rows: [timeRow('100,000 lines', large, { name: '10,000 lines', samples: small })],
    };
  },
  timings: async ({ workspace, inputs }) => [
    { measure: '100,000 lines', entry: [inNode(workspace, COMPILER), inputs.pl0Lines(100_000)] },
  ],
};

export const machine: Group = {
  name: 'machine',
  title: 'Running PL/0, whole process',
  async measure({ workspace, pace }) {
    requirePrograms('cc');
    const { code } = compile({ name: PRIMES, text: fs.readFileSync(PRIMES, 'utf8') });
    const codeFile = workspace.file('primes.code', () => formatCode(code));
    const program = cProgram(workspace, 'machine', () => [benchFile('c/pl0-machine.c')]);
    const [ours, samples] = await race(
      [
        [machineOf(workspace), PRIMES],
        [wholeProcess(workspace, 'C', () => [program, codeFile]), PRIMES],
      ],
      pace,
    );
    return { rows: [timeRow('primes.pl0', ours, { name: 'A switch in C', samples })] };
  },
  timings: async ({ workspace }) => [
    { measure: 'primes.pl0', entry: [machineOf(workspace), PRIMES] },
  ],
};
