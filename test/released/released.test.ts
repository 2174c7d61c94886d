// What was written against the first release must keep working. Each folder of `fixtures` holds
// such files, and a session with the output that the release gave. `exports.json` lists what it
// exported. Add to these, but change them only where the release gave a wrong result.
// The sessions show nothing that CONTRIBUTING.md allows to change, such as the wording of messages.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { fromFragment } from '../../packages/playground/src/state.js';
import { installed, ok, projectFile, root, runSession, testWith } from '../kit/index.js';

const fixtures = path.join(root, 'test/released/fixtures');
const data = (name) => JSON.parse(projectFile(`test/released/${name}.json`));

for (const name of fs.readdirSync(fixtures)) {
  const needs = fs.existsSync(path.join(fixtures, name, 'Makefile')) ? ['make', 'cc'] : [];
  testWith('bash', ...needs)(`the session in ${name} runs as it did`, () => {
    const place = installed();
    fs.cpSync(path.join(fixtures, name), place.dir, { recursive: true });
    runSession(place, place.read('session.txt'));
  });
}

test('every value and type is still exported', () => {
  const imports = (kinds) =>
    Object.entries(data('exports')).map(([entry, exported], index) => {
      const names = kinds.flatMap((kind) => exported[kind]);
      const renamed = names.map((name) => `${name} as ${name}_${index}`);
      return `export { ${renamed.join(', ')} } from '${entry}';\n`;
    });
  const place = installed();
  place.write('values.js', imports(['values']).join(''));
  place.write('all.ts', imports(['values', 'types']).join(''));
  ok(place.node(['values.js']));
  ok(place.typeCheck('all.ts'));
});

test('a playground link opens whole', () => {
  const { fragment, state } = data('link');
  expect(fromFragment(fragment)).toMatchObject(state);
});

test.each([
  ['pl0', /procedure/i],
  ['calc', /'\*'/],
  ['json', /'null'/],
  ['modula2', /'MODULE'/],
  ['operators', /OPER/],
  ['conflict', /'else'/i],
  ['words', /RULE/],
])('a link to the example %s still leads there', (id, mark) => {
  const { grammar } = fromFragment(`#example=${id}`);
  expect(grammar).toMatch(mark);
  // An unknown name would give the first example.
  if (id !== 'pl0') expect(grammar).not.toBe(fromFragment('#example=unknown').grammar);
});
