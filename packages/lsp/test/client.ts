// Starts the built server, and talks to it over its standard streams as an editor does.
import { spawn } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createMessageConnection } from 'vscode-languageserver/node';
import { root } from '../../../test/kit/index.js';

export const SERVER = path.join(root, 'packages/lsp/bin/ell-lsp.js');

const started = [];
afterAll(() => {
  for (const server of started) server.kill();
});

export const applied = (text, edits) =>
  TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits);

export async function connect(place, args = [], program = SERVER) {
  const server = spawn(process.execPath, [program, '--stdio', ...args], {
    cwd: place.dir,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  started.push(server);
  const connection = createMessageConnection(server.stdout, server.stdin);
  const waiting = new Set();
  connection.onNotification('textDocument/publishDiagnostics', (published) => {
    for (const each of waiting) each(published);
  });
  connection.onClose(() => connection.dispose());
  connection.listen();
  const rootUri = pathToFileURL(place.dir).href;
  const { capabilities } = await connection.sendRequest('initialize', {
    processId: null,
    rootUri,
    capabilities: {},
  });
  await connection.sendNotification('initialized', {});

  const uriOf = (name) => (name.includes(':') ? name : pathToFileURL(place.at(name)).href);
  /** The next diagnostics of a file for which `isWanted` holds. */
  const published = (name, isWanted = () => true) =>
    new Promise((resolve) => {
      waiting.add(function check(each) {
        if (each.uri !== uriOf(name) || !isWanted(each)) return;
        waiting.delete(check);
        resolve(each.diagnostics);
      });
    });
  const versions = new Map();

  /** Opens a document, or gives an open one a new text. `‸` marks the cursor. */
  async function show(name, marked) {
    const text = marked.replace('‸', '');
    const lines = TextDocument.create('', '', 0, text);
    const position = lines.positionAt(Math.max(0, marked.indexOf('‸')));
    const version = (versions.get(name) ?? 0) + 1;
    versions.set(name, version);
    const uri = uriOf(name);
    const arriving = published(name, (each) => each.version === version);
    await connection.sendNotification(`textDocument/${version === 1 ? 'didOpen' : 'didChange'}`, {
      textDocument: { uri, version, languageId: '', text },
      contentChanges: [{ text }],
    });
    const diagnostics = await arriving;
    const ask = (method, params) =>
      connection.sendRequest(`textDocument/${method}`, {
        textDocument: { uri },
        position,
        ...params,
      });
    return {
      uri,
      position,
      diagnostics,
      ask,
      textOf: (range) => lines.getText(range),
      labels: async () => (await ask('completion')).map(({ label }) => label).sort(),
      /** The text after each quick fix, by its title. */
      async fixes() {
        const range = { start: lines.positionAt(0), end: lines.positionAt(text.length) };
        const actions = await ask('codeAction', { range, context: { diagnostics } });
        return Object.fromEntries(
          actions.map(({ title, edit }) => [title, applied(text, edit.changes[uri])]),
        );
      },
    };
  }
  return { capabilities, connection, server, show, published, uriOf };
}
