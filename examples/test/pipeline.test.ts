import { expect } from 'vitest';
import { commandPath, folder, ok, projectFile, testWith } from '../../test/kit/index.js';

const FILES = ['Makefile', 'logic.ell', 'scanner.l', 'sample.txt'];

function buildsAndRuns(program) {
  const place = folder(
    Object.fromEntries(FILES.map((name) => [name, projectFile(`examples/pipeline/${name}`)])),
  );
  const tools = ['bnf', 'ell'].map((tool) => `${tool.toUpperCase()}=node '${commandPath(tool)}'`);
  expect(ok(place.run('make', [...tools, program])).err).toBe('');

  const run = (input) => place.run(place.at(program), [], input);
  expect(ok(run(place.read('sample.txt'))).out).toBe('true false\ntrue false\ntrue\n');
  const faulty = run('print true and;');
  expect(faulty.status).toBe(1);
  expect(faulty.err).toContain('syntax error');
}

testWith(
  'make',
  'cc',
  'bison',
  'flex',
)('bnf --format yacc | bison gives a running program', () => buildsAndRuns('build/with-bison'));

testWith('make', 'cc')('bnf --right | ell gives a program with the same results', () =>
  buildsAndRuns('build/with-ell'),
);
