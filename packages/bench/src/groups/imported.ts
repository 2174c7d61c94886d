import fs from 'node:fs';
import path from 'node:path';
import { requirePrograms, Skipped } from '../harness/programs.js';
import { geometricMean } from '../harness/statistics.js';
import { committedFiles, upTo } from '../inputs/real.js';
import { generateWithAntlr, importWithEll } from '../parsers/antlr.js';
import { figure, type Row } from '../report/rows.js';
import { acceptedBy, holdDuel, type Duel, type Verdict } from './duel.js';
import type { Bench, Group } from './group.js';

/** Folders of antlr/grammars-v4, and their start rules. */
const STARTS = {
  json: 'json',
  xml: 'document',
  dot: 'graph',
  pascal: 'program',
  modelica: 'stored_definition',
  'sql/sqlite': 'parse',
  css3: 'stylesheet',
  'vhdl/vhdl': 'design_file',
  'java/java20': 'start_',
  'sql/tsql': 'tsql_file',
};

/** At antlr4ng's speed on the harder grammars, more would take minutes. */
const MOST_BYTES = 100e3;

async function duelOf(bench: Bench, clone: string, place: string, start: string): Promise<Duel> {
  const title = path.posix.basename(place);
  const folder = bench.workspace.folder(title, (target) => {
    for (const [name, text] of committedFiles(clone, place))
      if (name.endsWith('.g4')) fs.writeFileSync(path.join(target, name), text);
  });
  const grammar = { folder, start };
  const common = { module: 'generated', factory: 'recogniser' };
  const ours = { ...common, name: 'ell', parser: importWithEll(bench.workspace, grammar) };
  const peer = {
    ...common,
    name: 'antlr4ng',
    factory: 'throwingRecogniser',
    parser: generateWithAntlr(grammar),
  };
  const examples = committedFiles(clone, `${place}/examples`);
  const isInput = (name: string): boolean =>
    !/\.(tree|errors)$/.test(name) && !examples.has(`${name}.errors`);
  const texts = upTo(
    MOST_BYTES,
    [...examples].flatMap(([name, text]) => (isInput(name) ? text : [])),
  );
  // Only where texts can follow each other is there a longer one to be had.
  const joined = `${texts.join('\n')}\n`;
  const copies = Math.ceil(MOST_BYTES / joined.length);
  const canGrow = (await acceptedBy(bench, ours, [joined + joined])).length > 0;
  const grown = canGrow ? (scale: number): string => joined.repeat(copies * scale) : undefined;
  return { title, ours, peer, texts, grown };
}

function summary(measure: string, ratios: readonly number[]): Row {
  return {
    measure,
    beside: `From ${figure(Math.min(...ratios))} to ${figure(Math.max(...ratios))}×`,
    result: `${figure(geometricMean(ratios))}× the speed`,
  };
}

export const imported: Group = {
  name: 'imported',
  title: "Recognising with ANTLR's grammars",
  async measure(bench) {
    if (!bench.grammars)
      throw new Skipped('no clone of antlr/grammars-v4: give it with --grammars');
    requirePrograms('git', 'java');
    const verdicts: Verdict[] = [];
    for (const [place, start] of Object.entries(STARTS)) {
      const duel = await duelOf(bench, bench.grammars, place, start);
      verdicts.push(await holdDuel(bench, duel));
    }
    return {
      rows: [
        summary(
          '**Geometric mean**',
          verdicts.map(({ warm }) => warm),
        ),
        summary(
          '– loading and a first pass',
          verdicts.map(({ cold }) => cold),
        ),
        ...verdicts.flatMap(({ rows }) => rows),
      ],
      panels: verdicts.map(({ title, bars }) => ({ title: `Recognise ${title}`, bars })),
    };
  },
};
