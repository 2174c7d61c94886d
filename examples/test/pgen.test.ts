import fs from 'node:fs';
import path from 'node:path';
import { generate } from '@ellkit/pgen';
import { beforeAll, expect, test } from 'vitest';
import { folder, projectFile, root } from '../../test/kit/index.js';

const source = (name) => ({ name, text: projectFile(name) });

let run;
beforeAll(async () => {
  const { files, diagnostics } = generate(source('examples/pgen/pgen.syn'), {
    scanner: source('examples/pgen/pgen.ns'),
    javascript: true,
  });
  expect(diagnostics).toEqual([]);
  ({ run } = await folder({ 'pgen.js': files[0].text }).load('pgen.js'));
});

function filesIn(dir) {
  return fs
    .readdirSync(path.join(root, dir), { withFileTypes: true })
    .filter(({ name }) => !/^(?:\..*|node_modules|dist|build)$/.test(name))
    .flatMap((entry) => {
      const name = path.join(dir, entry.name);
      return entry.isDirectory() ? filesIn(name) : [name];
    });
}

const grammars = filesIn('.').filter((name) => name.endsWith('.syn'));

test.each(grammars)('the notation described in itself accepts %s', (name) => {
  const text = projectFile(name);
  const { value, errcnt, output } = run(text);
  expect(errcnt, output).toBe(0);
  expect(value).toEqual(Array.from(text.matchAll(/^\s*<([\w-]+)>\s*::=/gm), ([, rule]) => rule));
});

test('it is among the grammars that it accepts', () => {
  expect(grammars).toContain(path.join('examples', 'pgen', 'pgen.syn'));
});

test.each([
  '<a> ::= A /x/ /y/ .',
  '<a> ::= [ A ]* .',
  "<a> ::= { A ',' } .",
  '<a> ::= A | .',
  '<a> ::= A .\nEXIT: x\n/y/: z',
  '<a> ::= A . # open',
])('it refuses %j, as pgen does', (text) => {
  expect(run(text).errcnt).toBeGreaterThan(0);
  expect(generate({ name: 'g.syn', text }).files).toEqual([]);
});
