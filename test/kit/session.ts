// A session is what a terminal shows: each line after `$ ` is a command, and the lines below it are
// its output, where `…` stands for any text.
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { commandPath, folder, root } from './folder.js';

const TOOLS = ['ell', 'bnf', 'pgen', 'floyd', 'pl0'];

/** A new folder in which Ellkit's libraries can be imported, and sessions find its commands. */
export function installed() {
  const place = folder();
  fs.symlinkSync(path.join(root, 'examples/node_modules'), place.at('node_modules'));
  for (const tool of TOOLS) {
    place.write(`.bin/${tool}`, `#!/bin/sh\nexec node '${commandPath(tool)}' "$@"\n`);
    fs.chmodSync(place.at(`.bin/${tool}`), 0o755);
  }
  return place;
}

export function runSession(place, session) {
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
