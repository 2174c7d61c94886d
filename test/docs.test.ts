// Runs the examples of each page, in order, in a folder of their own.
// A fenced block marked `file=NAME` is saved under that name. A `console` block is a session,
// as kit/session.ts describes.
// A `console` block marked `needs=cc,bison` names the outside programs that the page needs.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { installed, projectFile, root, runSession, testWith } from './kit/index.js';

const inFolder = (dir) => fs.readdirSync(path.join(root, dir)).map((name) => `${dir}/${name}`);
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...inFolder('docs').filter((name) => name.endsWith('.md')),
  ...inFolder('packages').map((name) => `${name}/README.md`),
].filter((page) => fs.existsSync(path.join(root, page)));

const FENCE = /^```(.*)\n([^]*?)^```$/gm;

for (const page of pages) {
  const text = projectFile(page);
  const blocks = [...text.matchAll(FENCE)].map(([, info, body]) => ({ info, body }));
  const needs = blocks.flatMap(({ info }) => /needs=(\S+)/.exec(info)?.[1].split(',') ?? []);

  if (blocks.some(({ info }) => info.startsWith('console'))) {
    testWith('bash', ...needs)(`the examples of ${page} run as shown`, () => {
      const place = installed();
      // The README's reader has only run `npm init -y`, which makes no project of ES modules.
      if (page === 'README.md') place.write('package.json', '{ "type": "commonjs" }');
      for (const { info, body } of blocks) {
        const file = /file=(\S+)/.exec(info)?.[1];
        if (file) place.write(file, body);
        else if (info.startsWith('console')) runSession(place, body);
      }
    });
  }

  test(`${page} takes none of Ellkit's packages from a registry, where they are not`, () => {
    expect(text.match(/\b(?:npm (?:install|i|add)|npx) (?:-\S+ )*@ellkit\S*/g) ?? []).toEqual([]);
  });

  test(`the links of ${page} lead to files`, () => {
    const prose = text.replace(FENCE, '').replace(/`[^`\n]*`/g, '');
    const targets = [...prose.matchAll(/\]\((?!\w+:)([^)#]+)/g)].map(([, target]) => target);
    const isMissing = (target) => !fs.existsSync(path.join(root, path.dirname(page), target));
    expect(targets.filter(isMissing)).toEqual([]);
  });
}
