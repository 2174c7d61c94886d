import fs from 'node:fs';
import path from 'node:path';
import { test } from 'vitest';

export function findProgram(name) {
  return (process.env.PATH ?? '')
    .split(path.delimiter)
    .map((dir) => path.join(dir, name))
    .find((file) => fs.existsSync(file));
}

/** `test` for a test that needs outside programs: without one it skips, but fails in CI. */
export function testWith(...programs) {
  return (name, body) =>
    test(name, (context) => {
      const missing = programs.filter((program) => !findProgram(program)).join(', ');
      if (missing && process.env.CI) throw new Error(`not installed: ${missing}`);
      if (missing) context.skip(`not installed: ${missing}`);
      return body(context);
    });
}
