// A session is what a terminal shows: each line after `$ ` is a command, and the lines below it are
// its output, where `…` stands for any text.
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { folder, projectFile, root } from './folder.js';

const MODULES = path.join(root, 'examples/node_modules');

/** Each command that a package in `MODULES` brings, with the path of its script. */
function commands() {
  const manifest = JSON.parse(projectFile('examples/package.json'));
  return Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }).flatMap((name) => {
    const { bin = {} } = JSON.parse(projectFile(`examples/node_modules/${name}/package.json`));
    return Object.entries(bin).map(([command, file]) => [command, path.join(MODULES, name, file)]);
  });
}

/** A new folder in which Ellkit's libraries can be imported, and sessions find its commands. */
export function installed() {
  const place = folder();
  // pnpm's own launchers hold relative paths, which lead nowhere from here.
  for (const [command, script] of commands()) {
    place.write(`node_modules/.bin/${command}`, `#!/bin/sh\nexec node '${script}' "$@"\n`);
    fs.chmodSync(place.at(`node_modules/.bin/${command}`), 0o755);
  }
  for (const name of fs.readdirSync(MODULES).filter((entry) => !entry.startsWith('.')))
    fs.symlinkSync(path.join(MODULES, name), place.at(`node_modules/${name}`));
  return place;
}

export function runSession(place, session) {
  const PATH = [
    place.at('node_modules/.bin'),
    path.join(root, 'node_modules/.bin'),
    process.env.PATH,
  ].join(':');
  for (const step of session.split(/^\$ /m).slice(1)) {
    const [command, ...lines] = step.trimEnd().split('\n');
    const { out } = place.run('bash', ['-c', `exec 2>&1; ${command}`], '', {
      PATH,
      npm_config_yes: 'false',
    });
    const actual = out.replace(/ +$/gm, '').trimEnd();
    const shown = lines.join('\n');
    const parts = shown.split(/\n?…\n?/).map((part) => part.replace(/[^\w\s]/g, '\\$&'));
    if (!new RegExp(`^${parts.join('[^]*')}$`).test(actual)) expect(actual, command).toBe(shown);
  }
}
