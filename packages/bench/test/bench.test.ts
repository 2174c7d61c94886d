import fs from 'node:fs';
import { parser as lezerJson } from '@lezer/json';
import { expect, test } from 'vitest';
import { folder, testWith } from '../../../test/kit/index.js';
import { besideBaseline } from '../src/groups/baseline.js';
import { acceptedBy, holdDuel } from '../src/groups/duel.js';
import { GROUPS } from '../src/groups/index.js';
import { antlrPeer, lezerPeer, mistakeRows } from '../src/groups/mistakes.js';
import { outcomeOf } from '../src/groups/outcome.js';
import { requireAgreement } from '../src/harness/agreement.js';
import { requirePrograms } from '../src/harness/programs.js';
import { race } from '../src/harness/race.js';
import { withSubject } from '../src/harness/subject-process.js';
import { Workspace } from '../src/harness/workspace.js';
import { grammarFile, Inputs, PL0_WORKLOAD, WORKLOADS } from '../src/inputs/files.js';
import { ellInC, flexWithBison, re2cWithDescent } from '../src/parsers/c.js';
import { generateWithEllkit } from '../src/parsers/generate.js';
import { JavaScriptParsers } from '../src/parsers/javascript.js';
import { drawChart } from '../src/report/chart.js';
import { fillPage, PAGE } from '../src/report/page.js';
import { speedRow } from '../src/report/rows.js';

const workspace = new Workspace(folder().dir);
const inputs = new Inputs(workspace, 1);
const parsers = new JavaScriptParsers(workspace);
const pace = { rounds: 2, sampleMilliseconds: 1 };

test.each(['json', 'pl0'])('the recognisers of %s agree', async (language) => {
  const field = ['ell', 'floyd', 'chevrotain', 'peggy', 'jison'].map((name) =>
    parsers[name](language),
  );
  if (language === 'json') field.push(parsers.parseThat(), parsers.native());
  const probes = inputs.probes(language);
  expect(new Set(await field[0].answers(probes))).toEqual(new Set([true, null]));
  await requireAgreement(field, probes);
});

test('the values and trees of JSON agree', async () => {
  const job = 'valueBuilder';
  const values = [
    parsers.ell('json', job),
    parsers.chevrotain('json', job),
    parsers.parseThat(job),
  ];
  await requireAgreement([parsers.native(job), ...values], inputs.probes('json'));
  const trees = [parsers.ell('json', 'treeBuilder'), parsers.chevrotain('json', 'treeBuilder')];
  await requireAgreement([parsers.lezer(), ...trees], inputs.probes('json'));
});

const testWithC = testWith('cc', 'flex', 'bison', 're2c');

testWithC('the recognisers in C agree, and can be timed', async () => {
  const field = [ellInC, flexWithBison, re2cWithDescent].map((build) => build(workspace, 'pl0'));
  await requireAgreement(field, inputs.probes('pl0').slice(-12));
  const input = inputs.text(PL0_WORKLOAD, '20 KB');
  const samples = await race(
    field.map((program) => [program, input]),
    pace,
  );
  expect(samples.flat().map(Number.isFinite)).toEqual(Array(6).fill(true));
});

test('a race samples each round, but only parsers that accept the input and agree', async () => {
  const input = workspace.file('small.json', () => '[1, "two"]');
  const native = parsers.native();
  const samples = await race(
    [
      [native, input],
      [parsers.parseThat(), input],
    ],
    pace,
  );
  expect(samples.map((each) => each.filter(Number.isFinite).length)).toEqual([2, 2]);

  const other = parsers.native('valueBuilder');
  await expect(
    race(
      [
        [native, input],
        [other, input],
      ],
      pace,
    ),
  ).rejects.toThrow('disagree');
  await expect(requireAgreement([native, other], ['[', '[]'])).rejects.toThrow('disagree on "[]"');
  await expect(race([[native, workspace.file('bad.json', () => '[')]], pace)).rejects.toThrow(
    'rejects',
  );
});

test('memory counts as allocated even if it is collected during the run', async () => {
  // 2,000 arrays of at least 40 KB, none of which is kept.
  const parser = workspace.file(
    'wasteful.js',
    () =>
      'export function parse() { for (let i = 0; i < 2000; i++) globalThis.last = Array(1e4); }',
  );
  const address = { name: 'wasteful', module: 'generated', factory: 'throwingRecogniser', parser };
  const bytes = await withSubject(workspace, address, (subject) => subject.ask('allocation'));
  expect(bytes).toBeGreaterThan(80e6);
});

testWith('java')('each kind of mistake gets a row, beside the errors of the peers', async () => {
  const bench = { workspace, inputs };
  const grammar = grammarFile('json', 'ell');
  const peers = [lezerPeer(lezerJson), await antlrPeer(bench, 'json', grammar, 'value')];
  expect(peers.map(({ errorsIn }) => [errorsIn('[1]'), errorsIn('[1]]')])).toEqual([
    [0, 1],
    [0, 1],
  ]);
  const items = Array.from({ length: 20 }, (_, id) => ({ id, tags: ['a b', 'c'], isNew: false }));
  const texts = [JSON.stringify(items, undefined, 2)];
  const rows = await mistakeRows(bench, { title: 'JSON', grammar, texts, peers }, 3);
  expect(rows).toHaveLength(7);
  expect(rows[0]).toEqual({
    measure: '**JSON**, 15 mistakes in 1 files',
    ours: '100%, 1.00',
    beside: expect.stringMatching(/^Lezer: [\d.]+%, [\d.]+; antlr4ng: [\d.]+%, [\d.]+$/),
    result: '100% restored',
  });
});

test.each([
  ['luaparse', 'local a = { 1 }', 'local = 1'],
  ['lezer-python', 'a = [1]\n', 'a = = 1\n'],
])('%s tells a program from a faulty one', async (module, ...texts) => {
  const peer = { name: module, module, factory: 'treeBuilder' };
  expect(await acceptedBy({ workspace }, peer, texts)).toEqual([texts[0]]);
});

test('a duel gives figures only for texts that both parsers accept', async () => {
  const parser = generateWithEllkit(workspace, 'ell', grammarFile('json', 'ell'));
  const ours = { name: 'ell', module: 'generated', factory: 'recogniser', parser };
  const peer = { name: 'JSON.parse', module: 'native-json', factory: 'recogniser' };
  const hold = (title, texts) => holdDuel({ workspace, pace }, { title, ours, peer, texts });
  expect((await hold('Sound', ['[1]', '{}'])).rows[0].measure).toMatch('2 files');
  await expect(hold('Faulty', ['[1]', '{'])).rejects.toThrow('rejects 1 texts');
  await expect(hold('Empty', [])).rejects.toThrow('too few');
});

test('inputs depend on the seed alone', () => {
  for (const { text } of WORKLOADS) {
    expect(text(2000, 1)).toBe(text(2000, 1));
    expect(text(2000, 1)).not.toBe(text(2000, 2));
  }
});

test('a group without its program is skipped, and says why', async () => {
  const group = { measure: () => requirePrograms('ellkit-no-such-program') };
  expect((await outcomeOf(group, {})).problem).toEqual({
    kind: 'Skipped',
    reason: 'not installed: ellkit-no-such-program',
  });
});

test('the page has a place for every group', () => {
  const rows = [speedRow('Input', [2, 4, 3], { name: 'Peer', samples: [6, 12, 60] })];
  const outcomes = GROUPS.map((group) => ({ group, rows }));
  const page = fillPage(fs.readFileSync(PAGE, 'utf8'), '- Hardware', outcomes);
  const row = '| Input   | 3.00 ms | Peer: 12.0 ms | 3.00× the speed |\n';
  expect(page.split(row)).toHaveLength(GROUPS.length + 1);
  expect(fillPage(page, '- Hardware', outcomes)).toBe(page);
});

test("a baseline is timed with its own checkout's commands, and without peers", async () => {
  const checkout = folder({
    'packages/bench/node_modules/.keep': '',
    'packages/ell/bin/ell.js': `import fs from 'node:fs';
      fs.writeFileSync('Parser.js', 'export const parse = () => ({ errors: [] });');`,
  });
  const other = new Workspace(folder().dir, false, checkout.dir);
  const bench = { workspace, inputs, parsers, pace };
  const baseline = { ...bench, workspace: other, parsers: new JavaScriptParsers(other) };
  const groups = besideBaseline(GROUPS, baseline);
  expect(GROUPS.filter(({ timings }) => !timings).map(({ name }) => name)).toEqual([
    'imported',
    'languages',
    'native',
    'size',
    'mistakes',
  ]);
  const { rows } = await groups.find(({ name }) => name === 'keywords').measure(bench);
  expect(rows.map(({ measure, beside }) => `${measure} ${beside.split(':')[0]}`)).toEqual([
    'PL/0, 2 MB Baseline',
    'PL/0, 20 KB Baseline',
  ]);
  expect(fs.readdirSync(other.root)).toContain('ell-grammars-pl0');
});

test('bars are as long as their speeds', () => {
  const bars = [
    { name: 'ell', speed: 400 },
    { name: 'A & B', speed: 100 },
  ];
  const chart = drawChart([{ title: 'Panel', bars }]);
  const widths = [...chart.matchAll(/<rect x.*? width="(\d+)"/g)].map((match) => Number(match[1]));
  expect(widths[0] / widths[1]).toBeCloseTo(4, 1);
  expect(chart).toContain('A &amp; B');
});
