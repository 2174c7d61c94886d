// Starts one server for grammars, and one for each language in the setting `ellkit.languages`.
import { workspace } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';

let clients = [];

export async function activate(context) {
  const module = context.asAbsolutePath('dist/server.mjs');
  const grammarFiles = workspace.createFileSystemWatcher('**/*.ell');
  const restart = async () => {
    const old = clients;
    clients = [grammarClient(module, grammarFiles), ...languageClients(module)];
    // A client tells the user itself if its server fails.
    await Promise.allSettled([
      ...old.map((client) => client.dispose()),
      ...clients.map((client) => client.start()),
    ]);
  };
  context.subscriptions.push(
    grammarFiles,
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('ellkit')) restart();
    }),
  );
  await restart();
}

export async function deactivate() {
  await Promise.allSettled(clients.splice(0).map((client) => client.dispose()));
}

function grammarClient(module, fileEvents) {
  return new LanguageClient(
    'ellkit',
    'Ellkit',
    { module, transport: TransportKind.stdio },
    {
      documentSelector: ['file', 'untitled'].map((scheme) => ({ scheme, language: 'ell' })),
      synchronize: { fileEvents },
    },
  );
}

function languageClients(module) {
  return (workspace.workspaceFolders ?? []).flatMap((folder) => {
    const languages = workspace.getConfiguration('ellkit', folder.uri).get('languages', []);
    return languages.map(({ grammar, files, start }) => {
      const args = [`--grammar=${grammar}`, ...(start ? [`--start=${start}`] : [])];
      const pattern = { baseUri: folder.uri.toString(), pattern: files };
      return new LanguageClient(
        'ellkit',
        `Ellkit: ${grammar}`,
        { module, args, transport: TransportKind.stdio, options: { cwd: folder.uri.fsPath } },
        { documentSelector: [{ scheme: 'file', pattern }], workspaceFolder: folder },
      );
    });
  });
}
