// The time that Ellkit's own tools take.
import fs from 'node:fs';
import { compile, formatCode } from '@ellkit/pl0';
import { inNode, wholeProcess } from '../harness/contestants.js';
import { benchFile, projectFile, toolCommand } from '../harness/paths.js';
import { requirePrograms } from '../harness/programs.js';
import { race } from '../harness/race.js';
import { median } from '../harness/statistics.js';
import { MODULA2_GRAMMAR } from '../inputs/modula2.js';
import { cProgram } from '../parsers/c.js';
import { atMost, LINEAR, medianTime, milliseconds, timeRow } from '../report/rows.js';
import type { Group } from './group.js';

export const ell: Group = {
  name: 'ell',
  title: 'Generating a parser, whole process',
  async measure({ workspace, inputs, pace }) {
    const output = workspace.folder('ell-output', () => {});
    const command = [...toolCommand('ell'), '-o', output];
    const generator = wholeProcess(workspace, 'ell', (grammar) => [...command, grammar]);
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
        target: atMost(extra, 150, ' ms'),
      },
      {
        measure: '2,000 rules',
        ours: medianTime(large),
        target: atMost(median(large), 2000, ' ms'),
      },
    ];
    return { rows };
  },
};

export const bnf: Group = {
  name: 'bnf',
  title: 'Flattening a grammar',
  async measure({ workspace, inputs, pace }) {
    const flattener = inNode(workspace, { name: 'bnf', module: 'bnf', factory: 'flattener' });
    const [large, small] = await race(
      [
        [flattener, inputs.grammar(10_000)],
        [flattener, inputs.grammar(1000)],
      ],
      pace,
    );
    return {
      rows: [timeRow('10,000 rules', large, { name: '1,000 rules', samples: small }, LINEAR)],
    };
  },
};

export const pl0: Group = {
  name: 'pl0',
  title: 'Compiling PL/0',
  async measure({ workspace, inputs, pace }) {
    const compiler = inNode(workspace, { name: 'pl0', module: 'pl0', factory: 'compiler' });
    const [large, small] = await race(
      [
        [compiler, inputs.pl0Lines(100_000)],
        [compiler, inputs.pl0Lines(10_000)],
      ],
      pace,
    );
    return {
      rows: [timeRow('100,000 lines', large, { name: '10,000 lines', samples: small }, LINEAR)],
    };
  },
};

export const machine: Group = {
  name: 'machine',
  title: 'Running PL/0, whole process',
  async measure({ workspace, pace }) {
    requirePrograms('cc');
    const name = projectFile('examples/pl0/primes.pl0');
    const { code } = compile({ name, text: fs.readFileSync(name, 'utf8') });
    const codeFile = workspace.file('primes.code', () => formatCode(code));
    const program = cProgram(workspace, 'machine', () => [benchFile('c/pl0-machine.c')]);
    const script = workspace.bundle('subjects/pl0-machine');
    const [ours, samples] = await race(
      [
        [wholeProcess(workspace, 'pl0', (source) => [process.execPath, script, source]), name],
        [wholeProcess(workspace, 'C', () => [program, codeFile]), name],
      ],
      pace,
    );
    return { rows: [timeRow('primes.pl0', ours, { name: 'A switch in C', samples }, 2)] };
  },
};
