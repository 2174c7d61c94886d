// Generated parsers beside their peers.
import type { Contestant } from '../harness/contestants.js';
import { requirePrograms } from '../harness/programs.js';
import type { LanguageName } from '../inputs/files.js';
import { ellInC, flexWithBison, re2cWithDescent } from '../parsers/c.js';
import { groupOfContests, type Contest } from './contest.js';

export const json = groupOfContests('json', 'Recognising JSON in JavaScript', ({ parsers }) => {
  const common = {
    language: 'json',
    ours: parsers.ell('json'),
    referee: parsers.native(),
  } as const;
  const chevrotain = parsers.chevrotain('json');
  return [
    {
      ...common,
      size: '2 MB',
      peers: () => [chevrotain, parsers.peggy('json'), parsers.parseThat()],
      chart: 'Recognise JSON',
    },
    { ...common, size: '20 KB', peers: () => [chevrotain] },
  ];
});

export const keywords = groupOfContests(
  'keywords',
  'Recognising a language of keywords in JavaScript',
  ({ parsers }) => {
    const peers = (): Contestant[] => [parsers.chevrotain('pl0'), parsers.peggy('pl0')];
    const common = { language: 'pl0', ours: parsers.ell('pl0'), peers } as const;
    return [
      { ...common, size: '2 MB', chart: 'Recognise PL/0' },
      { ...common, size: '20 KB' },
    ];
  },
);

export const value = groupOfContests('value', 'Building the value of JSON', ({ parsers }) => [
  {
    language: 'json',
    size: '2 MB',
    ours: parsers.ell('json', 'valueBuilder'),
    peers: () => [
      parsers.chevrotain('json', 'valueBuilder'),
      parsers.parseThat('valueBuilder'),
      parsers.native('valueBuilder'),
    ],
    chart: 'Build the value of JSON',
  },
]);

export const tree = groupOfContests('tree', 'Building a syntax tree', ({ parsers }) => [
  {
    language: 'json',
    size: '2 MB',
    ours: parsers.ell('json', 'treeBuilder'),
    peers: () => [parsers.chevrotain('json', 'treeBuilder'), parsers.lezer()],
    chart: 'Build a syntax tree of JSON',
  },
]);

export const c = groupOfContests('c', 'Recognising in C, whole process', ({ workspace }) => {
  requirePrograms('cc');
  const contest = (language: LanguageName, chart: string): Contest => ({
    language,
    size: '20 MB',
    ours: ellInC(workspace, language),
    peers() {
      requirePrograms('flex', 'bison', 're2c');
      return [flexWithBison(workspace, language), re2cWithDescent(workspace, language)];
    },
    chart,
  });
  return [contest('json', 'Recognise JSON in C'), contest('pl0', 'Recognise PL/0 in C')];
});

export const floyd = groupOfContests('floyd', "Recognising with floyd's parsers", ({ parsers }) => {
  const contest = (language: LanguageName, chart: string): Contest => ({
    language,
    size: '2 MB',
    ours: parsers.floyd(language),
    peers: () => [parsers.jison(language)],
    chart,
  });
  return [contest('json', 'Recognise JSON bottom-up'), contest('pl0', 'Recognise PL/0 bottom-up')];
});
