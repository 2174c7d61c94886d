import { expect, test } from 'vitest';
import { folder, ok, projectFile, root } from '../../../test/kit/index.js';
import { connect } from './client.js';

test("the server in VS Code's extension needs no other file", async () => {
  const place = folder();
  ok(place.node([`${root}/editors/vscode/bundle.mjs`, 'dist']));
  const { main } = JSON.parse(projectFile('editors/vscode/package.json'));
  expect(place.read(main)).toContain('dist/server.mjs');
  const args = [`--clientProcessId=${process.pid}`];
  const { show } = await connect(place, args, 'dist/server.mjs');
  const { diagnostics } = await show('g.ell', 'TOKEN a RULE s : a { f(a2) } .');
  expect(diagnostics).toMatchObject([{ code: 'unknown-designator' }]);
});
