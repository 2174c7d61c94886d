import { projectFile } from '../harness/paths.js';
import { luaTexts, pythonTexts, upTo } from '../inputs/real.js';
import { tomlText } from '../inputs/toml.js';
import { generateWithEllkit } from '../parsers/generate.js';
import { acceptedBy, holdDuel, type Duel, type Verdict } from './duel.js';
import type { Bench, Group } from './group.js';

const MOST_BYTES = 2e6;
/** The size of the smaller of the two texts that show growth. */
const UNIT_BYTES = 200e3;

function exampleParser({ workspace }: Bench, name: string, factory: string): Duel['ours'] {
  const grammar = projectFile(`examples/${name}/${name}.ell`);
  const parser = generateWithEllkit(workspace, 'ell', grammar);
  return { name: 'ell', module: 'generated', factory, parser };
}

async function lua(bench: Bench): Promise<Duel> {
  const ours = exampleParser(bench, 'lua', 'recogniser');
  const peer = { name: 'luaparse', module: 'luaparse', factory: 'treeBuilder' };
  const texts = await acceptedBy(bench, peer, upTo(MOST_BYTES, luaTexts()));
  const blocks = upTo(UNIT_BYTES, texts).map((text) => `do ${text}\nend\n`);
  return { title: 'Lua', ours, peer, texts, grown: (scale) => blocks.join('').repeat(scale) };
}

async function python(bench: Bench): Promise<Duel> {
  const ours = exampleParser(bench, 'python', 'recogniser');
  const peer = { name: 'Lezer', module: 'lezer-python', factory: 'treeBuilder' };
  const texts = await acceptedBy(bench, peer, upTo(MOST_BYTES, pythonTexts()));
  const unit = `${upTo(UNIT_BYTES, texts).join('\n')}\n`;
  return { title: 'Python', ours, peer, texts, grown: (scale) => unit.repeat(scale) };
}

async function toml(bench: Bench): Promise<Duel> {
  const { seed } = bench.inputs;
  return {
    title: 'TOML',
    ours: exampleParser(bench, 'toml', 'valueBuilder'),
    peer: { name: 'smol-toml', module: 'smol-toml', factory: 'valueBuilder' },
    texts: Array.from({ length: 50 }, (_, index) => tomlText(MOST_BYTES / 50, seed + index)),
    grown: (scale) => tomlText(scale * UNIT_BYTES, seed),
  };
}

export const languages: Group = {
  name: 'languages',
  title: 'Lua and Python to trees, and TOML to its value',
  async measure(bench) {
    const verdicts: Verdict[] = [];
    for (const duelOf of [lua, python, toml]) {
      const duel = await duelOf(bench);
      verdicts.push(await holdDuel(bench, duel));
    }
    return {
      rows: verdicts.flatMap(({ rows }) => rows),
      panels: verdicts.map(({ title, bars }) => ({ title: `Parse ${title}`, bars })),
    };
  },
};
