// How well the search mends the mistakes that people make, in texts that people wrote.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parser as lezerJson } from '@lezer/json';
import { parser as lezerPython } from '@lezer/python';
import { projectFile } from '../harness/paths.js';
import { requirePrograms, run } from '../harness/programs.js';
import { mean, median, quantile } from '../harness/statistics.js';
import { withSubject } from '../harness/subject-process.js';
import { grammarFile } from '../inputs/files.js';
import { gm2Sources, MODULA2_GRAMMAR } from '../inputs/modula2.js';
import { Random } from '../inputs/random.js';
import { committedFiles, jsonTexts, luaTexts, pythonTexts } from '../inputs/real.js';
import { SLIPS, withSlip, type Leaf, type Slip } from '../inputs/slips.js';
import { countingDriver, generateWithAntlr, type AntlrGrammar } from '../parsers/antlr.js';
import { generateWithEllkit } from '../parsers/generate.js';
import { count, figure, milliseconds, type Row } from '../report/rows.js';
import type { Bench, Group } from './group.js';

const MISTAKES_OF_A_KIND = 200;
/** A text that is still a sentence does not count, and some kinds are rare in a language. */
const TRIES_FOR_EACH = 50;
/** Up to about 1,000 lines. */
const [SHORTEST_TEXT, LONGEST_TEXT] = [500, 40_000];
/** The median of three leaves out a garbage collection or compilation that hits one text. */
const PASSES = 3;

interface Peer {
  readonly name: string;
  errorsIn(text: string): number;
}

export interface Specimen {
  readonly title: string;
  readonly grammar: string;
  readonly texts: readonly string[];
  readonly peers: readonly Peer[];
}

type Tree = Leaf | { readonly children: readonly Tree[] };
type Parse = (text: string) => { tree: Tree; errors: readonly unknown[] };

interface Case {
  readonly correct: string;
  readonly faulty: string;
  readonly errors: number;
  /** Whether the repaired tokens are the author's. */
  readonly isRestored: boolean;
}

const leavesOf = (tree: Tree): Leaf[] =>
  'token' in tree ? [tree] : tree.children.flatMap(leavesOf);
const tokensOf = (leaves: readonly Leaf[]): string => leaves.map(({ token }) => token).join(' ');
const share = <Item>(items: readonly Item[], holds: (item: Item) => boolean): string =>
  `${figure(100 * mean(items.map((item) => Number(holds(item)))))}%`;

function casesOf(
  slip: Slip,
  files: ReadonlyMap<string, Leaf[]>,
  parse: Parse,
  random: Random,
  wanted: number,
): Case[] {
  const texts = [...files.keys()].filter((text) => files.get(text)!.some(slip.canHit));
  const cases: Case[] = [];
  for (
    let tries = texts.length && TRIES_FOR_EACH * wanted;
    tries > 0 && cases.length < wanted;
    tries--
  ) {
    const correct = random.pick(texts);
    const leaves = files.get(correct)!;
    const faulty = withSlip(correct, random.pick(leaves.filter(slip.canHit)), slip, random);
    const { errors, tree } = parse(faulty);
    if (errors.length === 0) continue;
    cases.push({
      correct,
      faulty,
      errors: errors.length,
      isRestored: tokensOf(leavesOf(tree)) === tokensOf(leaves),
    });
  }
  return cases;
}

function rowOf(
  measure: string,
  cases: readonly Case[],
  counts: ReadonlyMap<Peer, ReadonlyMap<Case, number>>,
): Row {
  const beside = [...counts].map(([{ name }, found]) => {
    const errors = cases.map((each) => found.get(each)!);
    return `${name}: ${share(errors, (each) => each === 1)}, ${figure(mean(errors))}`;
  });
  return {
    measure,
    ours: `${share(cases, ({ errors }) => errors === 1)}, ${figure(mean(cases.map(({ errors }) => errors)))}`,
    beside: beside.join('; ') || undefined,
    result: `${share(cases, ({ isRestored }) => isRestored)} restored`,
  };
}

/** What each faulty text takes beyond the correct one, for a parser that builds no tree. */
async function timesOf(
  { workspace }: Bench,
  grammar: string,
  cases: readonly Case[],
): Promise<number[]> {
  const parser = generateWithEllkit(workspace, 'ell', grammar);
  const address = { name: 'ell', module: 'generated', factory: 'repairer', parser };
  const texts = cases.flatMap(({ correct, faulty }) => [correct, faulty]);
  return withSubject(workspace, address, async (subject) => {
    const passes: number[][] = [];
    while (passes.length < PASSES) {
      passes.push((await subject.ask('tryEach', texts)).map((trial) => trial.milliseconds));
    }
    const timeOf = (at: number): number => median(passes.map((pass) => pass[at]!));
    return cases.map((_, index) => Math.max(0, timeOf(2 * index + 1) - timeOf(2 * index)));
  });
}

/** A row for all mistakes, one for each kind, and one for the time. Only texts that all parsers accept are used. */
export async function mistakeRows(
  bench: Bench,
  { title, grammar, texts, peers }: Specimen,
  ofAKind = MISTAKES_OF_A_KIND,
): Promise<Row[]> {
  const module = generateWithEllkit(bench.workspace, 'ell', grammar, ['--tree']);
  const { parse } = (await import(pathToFileURL(module).href)) as { parse: Parse };
  const files = new Map(
    texts
      .filter(({ length }) => length >= SHORTEST_TEXT && length <= LONGEST_TEXT)
      .filter(
        (text) =>
          parse(text).errors.length === 0 && peers.every((peer) => peer.errorsIn(text) === 0),
      )
      .map((text) => [text, leavesOf(parse(text).tree)]),
  );
  const random = new Random(bench.inputs.seed);
  const kinds = SLIPS.map((slip) => ({
    slip,
    cases: casesOf(slip, files, parse, random, ofAKind),
  })).filter(({ cases }) => cases.length > 0);
  const all = kinds.flatMap(({ cases }) => cases);
  if (all.length === 0) throw new Error(`no ${title} text can be given a mistake`);
  const counts = new Map(
    peers.map((peer) => [peer, new Map(all.map((each) => [each, peer.errorsIn(each.faulty)]))]),
  );
  const times = await timesOf(bench, grammar, all);
  return [
    rowOf(`**${title}**, ${count(all.length)} mistakes in ${count(files.size)} files`, all, counts),
    ...kinds.map(({ slip, cases }) => rowOf(`– ${slip.name}`, cases, counts)),
    {
      measure: '– a repair: median; 99th percentile',
      ours: `${milliseconds(median(times))}; ${milliseconds(quantile(times, 0.99))}`,
    },
  ];
}

/** Lezer marks each place of recovery with a node. Marks that touch count as one. */
export function lezerPeer(parser: typeof lezerJson): Peer {
  const errorsIn = (text: string): number => {
    let [errors, reach] = [0, -1];
    parser.parse(text).iterate({
      enter({ type, from, to }) {
        if (!type.isError) return;
        if (from > reach) errors++;
        reach = Math.max(reach, to);
      },
    });
    return errors;
  };
  return { name: 'Lezer', errorsIn };
}

/** ANTLR with its default recovery, on the same grammar as `bnf` writes it out. */
export async function antlrPeer(
  { workspace }: Bench,
  name: string,
  grammar: string,
  start: string,
): Promise<Peer> {
  requirePrograms('java');
  const folder = workspace.folder(`antlr-mistakes-${name}`, (place) => {
    const written = run([
      process.execPath,
      projectFile('packages/bnf/bin/bnf.js'),
      '--format',
      'antlr',
      grammar,
    ]);
    // Without a rule that asks for the end of input, ANTLR stops at the first whole sentence.
    const whole = `${written}\nwholeText : ${start} EOF ;\n`;
    fs.writeFileSync(path.join(place, `${/^grammar (\w+)/m.exec(written)![1]}.g4`), whole);
  });
  return countingPeer({ folder, start: 'wholeText' });
}

/** Ellkit's Lua grammar has patterns that ANTLR lacks, so this is the one of antlr/grammars-v4. */
function antlrLuaPeer({ workspace }: Bench, clone: string): Promise<Peer> {
  const folder = workspace.folder('antlr-mistakes-lua', (place) => {
    const [grammars, classes] = [
      committedFiles(clone, 'lua'),
      committedFiles(clone, 'lua/Antlr4ng'),
    ];
    fs.mkdirSync(path.join(place, 'antlr'));
    for (const part of ['LuaLexer', 'LuaParser']) {
      const header = `@header { import { ${part}Base } from './${part}Base.js'; }`;
      const grammar = grammars.get(`${part}.g4`)!.replace(/\/\/ Insert here @header.*/, header);
      fs.writeFileSync(path.join(place, `${part}.g4`), grammar);
      fs.writeFileSync(path.join(place, `antlr/${part}Base.ts`), classes.get(`${part}Base.ts`)!);
    }
  });
  return countingPeer({ folder, start: 'start_' });
}

async function countingPeer(grammar: AntlrGrammar): Promise<Peer> {
  const module = generateWithAntlr(grammar, countingDriver);
  const { errorsIn } = (await import(pathToFileURL(module).href)) as Pick<Peer, 'errorsIn'>;
  return { name: 'antlr4ng', errorsIn };
}

export async function specimens(bench: Bench): Promise<Specimen[]> {
  const json = grammarFile('json', 'ell');
  return [
    {
      title: 'JSON',
      grammar: json,
      texts: jsonTexts(),
      peers: [lezerPeer(lezerJson), await antlrPeer(bench, 'json', json, 'value')],
    },
    {
      title: 'Lua',
      grammar: projectFile('examples/lua/lua.ell'),
      texts: luaTexts(),
      peers: bench.grammars ? [await antlrLuaPeer(bench, bench.grammars)] : [],
    },
    {
      title: 'Python',
      grammar: projectFile('examples/python/python.ell'),
      texts: pythonTexts(),
      peers: [lezerPeer(lezerPython)],
    },
    { title: 'Modula-2', grammar: MODULA2_GRAMMAR, texts: gm2Sources(), peers: [] },
  ];
}

export const mistakes: Group = {
  name: 'mistakes',
  title: 'Repairing the mistakes that people make',
  async measure(bench) {
    const rows: Row[] = [];
    for (const specimen of await specimens(bench))
      rows.push(...(await mistakeRows(bench, specimen)));
    return { rows };
  },
};
