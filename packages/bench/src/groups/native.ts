// Parsers in C beside libraries that were written for one language, and that do more than recognise.
import path from 'node:path';
import { wholeProcess } from '../harness/contestants.js';
import { benchFile, projectFile } from '../harness/paths.js';
import { attempt, requirePrograms, Skipped } from '../harness/programs.js';
import { race } from '../harness/race.js';
import { JSON_WORKLOADS } from '../inputs/files.js';
import { bytesOf, luaTexts } from '../inputs/real.js';
import { ellInC } from '../parsers/c.js';
import { megabytes, speedRow, type Row } from '../report/rows.js';
import type { Bench, Group } from './group.js';

const LUA_COPIES = 8;

async function besideSimdjson({ workspace, inputs, pace }: Bench): Promise<Row[]> {
  const program = path.join(workspace.root, 'simdjson');
  const build = ['c++', '-O2', '-o', program, benchFile('c/simdjson-main.cc'), '-lsimdjson'];
  if (attempt(build).status !== 0) throw new Skipped('not installed: libsimdjson-dev');
  const peer = wholeProcess(workspace, 'simdjson', (input) => [program, input]);
  const rows: Row[] = [];
  for (const workload of JSON_WORKLOADS) {
    const input = inputs.text(workload, '20 MB');
    const [ours, samples] = await race(
      [
        [ellInC(workspace, 'json'), input],
        [peer, input],
      ],
      pace,
    );
    rows.push(speedRow(`${workload.name}, 20 MB`, ours, { name: peer.name, samples }));
  }
  return rows;
}

async function besideLua({ workspace, pace }: Bench): Promise<Row> {
  // A function for each file keeps Lua within its limits on locals and constants.
  const functions = luaTexts().map((text) => `f = function(...) ${text}\nend\n`);
  const input = workspace.file('all.lua', () => functions.join('').repeat(LUA_COPIES));
  const script = workspace.file('load.lua', () => "assert(load(io.open(arg[1]):read('a')))\n");
  const peer = wholeProcess(workspace, "Lua's load", (file) => ['lua5.4', script, file]);
  const ell = ellInC(workspace, 'lua', projectFile('examples/lua/lua.ell'));
  const [ours, samples] = await race(
    [
      [ell, input],
      [peer, input],
    ],
    pace,
  );
  const size = megabytes(LUA_COPIES * bytesOf(functions));
  return speedRow(`Lua, ${size}`, ours, { name: peer.name, samples });
}

export const native: Group = {
  name: 'native',
  title: 'Recognising in C, beside libraries for one language',
  async measure(bench) {
    requirePrograms('cc', 'c++', 'lua5.4');
    return { rows: [...(await besideSimdjson(bench)), await besideLua(bench)] };
  },
};
