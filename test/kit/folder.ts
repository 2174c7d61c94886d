import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterAll, expect } from 'vitest';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const STRICT_C = ['-std=c99', '-pedantic', '-Wall', '-Wextra', '-Werror'];
export const SANITIZERS = ['-fsanitize=address,undefined', '-fno-sanitize-recover=all'];
const STRICT_TS = [
  ...['--noEmit', '--ignoreConfig', '--strict', '--erasableSyntaxOnly', '--skipLibCheck'],
  ...['--noUnusedLocals', '--noUnusedParameters', '--noUncheckedIndexedAccess'],
  ...['--target', 'es2022', '--module', 'nodenext'],
];

const made = [];
afterAll(() => {
  for (const dir of made.splice(0)) fs.rmSync(dir, { recursive: true, force: true });
});

export const projectFile = (name) => fs.readFileSync(path.join(root, name), 'utf8');
export const commandPath = (tool) => path.join(root, 'packages', tool, 'bin', `${tool}.js`);

/** A new temporary folder that holds `files`, with ways to run things in it. */
export function folder(files = {}) {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'ellkit-test-'));
  made.push(dir);
  const at = (name) => path.join(dir, name);
  const write = (name, content) => {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), content);
  };
  write('package.json', '{ "type": "module" }');
  for (const [name, content] of Object.entries(files)) write(name, content);

  const run = (command, args = [], input = '', env = {}) => {
    const { status, stdout, stderr, error } = spawnSync(command, args, {
      cwd: dir,
      input,
      encoding: 'utf8',
      timeout: 150_000,
      maxBuffer: 2 ** 28,
      env: { ...process.env, ...env },
    });
    if (error && error.code !== 'EPIPE') throw error;
    return { status, out: stdout, err: stderr };
  };
  const node = (args, input) => run(process.execPath, args, input);
  return {
    dir,
    at,
    write,
    run,
    node,
    read: (name) => fs.readFileSync(at(name), 'utf8'),
    list: () =>
      fs
        .readdirSync(dir)
        .filter((name) => name !== 'package.json')
        .sort(),
    load: (name) => import(pathToFileURL(at(name)).href),
    /** Runs one of the five commands, as built. */
    tool(name, args, input) {
      const result = node([commandPath(name), ...args], input);
      expect(result.err).not.toMatch(/^\s+at .*:\d+:\d+\)?$|internal fault/m);
      return result;
    },
    typeCheck: (...names) =>
      node([path.join(root, 'node_modules/typescript/bin/tsc'), ...STRICT_TS, ...names]),
  };
}

/** Passes on the result of a run that must have succeeded. */
export function ok(result) {
  expect(result.status, (result.err + result.out).slice(0, 3000)).toBe(0);
  return result;
}
