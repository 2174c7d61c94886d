// Generated parsers beside their peers.
import { requirePrograms } from '../harness/programs.js';
import type { LanguageName } from '../inputs/files.js';
import { ellInC, flexWithBison, re2cWithDescent } from '../parsers/c.js';
import { holdContests, type Contest } from './contest.js';
import type { Group } from './group.js';

export const json: Group = {
  name: 'json',
  title: 'Recognising JSON in JavaScript',
  measure(bench) {
    const { parsers } = bench;
    const common = {
      language: 'json',
      ours: parsers.ell('json'),
      referee: parsers.native(),
    } as const;
    const chevrotain = parsers.chevrotain('json');
    return holdContests(bench, [
      {
        ...common,
        size: '2 MB',
        peers: [
          [chevrotain, 7],
          [parsers.peggy('json'), 8],
          [parsers.parseThat(), 1.2],
        ],
        chart: 'Recognise JSON',
      },
      { ...common, size: '20 KB', peers: [[chevrotain, 2]] },
    ]);
  },
};

export const keywords: Group = {
  name: 'keywords',
  title: 'Recognising a language of keywords in JavaScript',
  measure(bench) {
    const { parsers } = bench;
    const common = { language: 'pl0', ours: parsers.ell('pl0') } as const;
    const chevrotain = parsers.chevrotain('pl0');
    const peers = [
      [chevrotain, 2],
      [parsers.peggy('pl0'), 8],
    ] as const;
    return holdContests(bench, [
      { ...common, size: '2 MB', peers, chart: 'Recognise PL/0' },
      { ...common, size: '20 KB', peers },
    ]);
  },
};

export const value: Group = {
  name: 'value',
  title: 'Building the value of JSON',
  measure: (bench) =>
    holdContests(bench, [
      {
        language: 'json',
        size: '2 MB',
        ours: bench.parsers.ell('json', 'valueBuilder'),
        peers: [
          [bench.parsers.chevrotain('json', 'valueBuilder'), 1.5],
          [bench.parsers.parseThat('valueBuilder'), 1.1],
          [bench.parsers.native('valueBuilder')],
        ],
        chart: 'Build the value of JSON',
      },
    ]),
};

export const tree: Group = {
  name: 'tree',
  title: 'Building a syntax tree',
  measure: (bench) =>
    holdContests(bench, [
      {
        language: 'json',
        size: '2 MB',
        ours: bench.parsers.ell('json', 'treeBuilder'),
        peers: [
          [bench.parsers.chevrotain('json', 'treeBuilder'), 2],
          [bench.parsers.lezer(), 3],
        ],
        chart: 'Build a syntax tree of JSON',
      },
    ]),
};

export const c: Group = {
  name: 'c',
  title: 'Recognising in C, whole process',
  measure(bench) {
    requirePrograms('cc', 'flex', 'bison', 're2c');
    const { workspace } = bench;
    const contest = (language: LanguageName, chart: string): Contest => ({
      language,
      size: '20 MB',
      ours: ellInC(workspace, language),
      peers: [[flexWithBison(workspace, language), 2], [re2cWithDescent(workspace, language)]],
      chart,
    });
    return holdContests(bench, [
      contest('json', 'Recognise JSON in C'),
      contest('pl0', 'Recognise PL/0 in C'),
    ]);
  },
};

export const floyd: Group = {
  name: 'floyd',
  title: "Recognising with floyd's parsers",
  measure(bench) {
    const contest = (language: LanguageName, chart: string): Contest => ({
      language,
      size: '2 MB',
      ours: bench.parsers.floyd(language),
      peers: [[bench.parsers.jison(language), 3]],
      chart,
    });
    return holdContests(bench, [
      contest('json', 'Recognise JSON bottom-up'),
      contest('pl0', 'Recognise PL/0 bottom-up'),
    ]);
  },
};
