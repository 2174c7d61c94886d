// Runs the examples of each page, in order, in a folder of their own.
// A fenced block marked `file=NAME` is saved under that name. In a `console` block each line after
// `$ ` is a command, and the lines below it are its output, where `…` stands for any text.
// A `console` block marked `needs=cc,bison` names the outside programs that the page needs.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { commandPath, folder, projectFile, root, testWith } from './kit/index.js';

const TOOLS = ['ell', 'bnf', 'pgen', 'floyd', 'pl0'];
const inFolder = (dir) => fs.readdirSync(path.join(root, dir)).map((name) => `${dir}/${name}`);
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...inFolder('docs').filter((name) => name.endsWith('.md')),
  ...inFolder('packages').map((name) => `${name}/README.md`),
].filter((page) => fs.existsSync(path.join(root, page)));

const FENCE = /^```(.*)\n([^]*?)^```$/gm;

function installed() {
  const place = folder();
  fs.symlinkSync(path.join(root, 'examples/node_modules'), place.at('node_modules'));
  for (const tool of TOOLS) {
    place.write(`.bin/${tool}`, `#!/bin/sh\nexec node '${commandPath(tool)}' "$@"\n`);
    fs.chmodSync(place.at(`.bin/${tool}`), 0o755);
  }
  return place;
}

function runSession(place, session) {
  const PATH = [place.at('.bin'), path.join(root, 'node_modules/.bin'), process.env.PATH].join(':');
  for (const step of session.split(/^\$ /m).slice(1)) {
    const [command, ...lines] = step.trimEnd().split('\n');
    const { out } = place.run('bash', ['-c', `exec 2>&1; ${command}`], '', { PATH });
    const actual = out.replace(/ +$/gm, '').trimEnd();
    const shown = lines.join('\n');
    const parts = shown.split(/\n?…\n?/).map((part) => part.replace(/[^\w\s]/g, '\\$&'));
    if (!new RegExp(`^${parts.join('[^]*')}$`).test(actual)) expect(actual, command).toBe(shown);
  }
}

for (const page of pages) {
  const text = projectFile(page);
  const blocks = [...text.matchAll(FENCE)].map(([, info, body]) => ({ info, body }));
  const needs = blocks.flatMap(({ info }) => /needs=(\S+)/.exec(info)?.[1].split(',') ?? []);

  if (blocks.some(({ info }) => info.startsWith('console'))) {
    testWith('bash', ...needs)(`the examples of ${page} run as shown`, () => {
      const place = installed();
      for (const { info, body } of blocks) {
        const file = /file=(\S+)/.exec(info)?.[1];
        if (file) place.write(file, body);
        else if (info.startsWith('console')) runSession(place, body);
      }
    });
  }

  test(`the links of ${page} lead to files`, () => {
    const prose = text.replace(FENCE, '').replace(/`[^`\n]*`/g, '');
    const targets = [...prose.matchAll(/\]\((?!\w+:)([^)#]+)/g)].map(([, target]) => target);
    const isMissing = (target) => !fs.existsSync(path.join(root, path.dirname(page), target));
    expect(targets.filter(isMissing)).toEqual([]);
  });
}
