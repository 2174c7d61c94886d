import fs from 'node:fs';
import os from 'node:os';
import { benchFile } from '../harness/paths.js';
import { attempt, isInstalled } from '../harness/programs.js';

const PACKAGES = {
  Chevrotain: 'chevrotain',
  Peggy: 'peggy',
  'parse-that': '@mkbabb/parse-that',
  Lezer: '@lezer/lr',
  Jison: 'jison',
  antlr4ng: 'antlr4ng',
  luaparse: 'luaparse',
  '@lezer/python': '@lezer/python',
  'smol-toml': 'smol-toml',
};

function packageVersion(name: string): string {
  const manifest = fs.readFileSync(benchFile(`node_modules/${name}/package.json`), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

function programVersion(program: string): string {
  const [firstLine = ''] = attempt([program, '--version']).stdout.split('\n');
  return firstLine.replace(/ \(.*?\)/g, '');
}

/** The hardware, versions and settings of this run, as a Markdown list. */
export function describeSetting(rounds: number, seed: number): string {
  const processor = os.cpus()[0]?.model.trim() ?? 'An unknown processor';
  const memory = Math.round(os.totalmem() / 2 ** 30);
  const software = [
    `Node ${process.versions.node}`,
    ...Object.entries(PACKAGES).map(([title, name]) => `${title} ${packageVersion(name)}`),
    ...['cc', 'flex', 'bison', 're2c', 'gm2'].filter(isInstalled).map(programVersion),
  ];
  return [
    `- Hardware: ${processor}, ${os.availableParallelism()} cores, ${memory} GB, ${os.type()} ${os.arch()}.`,
    `- Software: ${software.join(', ')}.`,
    `- Rounds: ${rounds}. Seed: ${seed}.`,
  ].join('\n');
}
