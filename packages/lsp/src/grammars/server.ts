// The server for grammars: it connects each request to the file that answers it.
import path from 'node:path';
import { formatGrammar, type Diagnostic } from '@ellkit/core/internal';
import {
  CodeActionKind,
  createConnection,
  LSPErrorCodes,
  ResponseError,
  TextDocumentSyncKind,
  type Connection,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
} from 'vscode-languageserver/node';
import { isOnLines, Publisher, toProtocol } from '../diagnostics.js';
import { isForeign, type GrammarOptions } from '../load-grammar.js';
import { quickFix } from '../quick-fix.js';
import { linesOf, nameOf, rangeOf, Workspace } from '../workspace.js';
import { complete } from './completion.js';
import { faultsOf } from './faults.js';
import { fixesFor } from './fixes.js';
import { touches, type GrammarFile } from './grammar-file.js';
import { hover } from './hover.js';
import type { Occurrence } from './occurrences.js';
import { outline } from './outline.js';
import { Project } from './project.js';
import { checkRenamable, rename } from './rename.js';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  completionProvider: { triggerCharacters: ['%'] },
  definitionProvider: true,
  documentFormattingProvider: true,
  documentHighlightProvider: true,
  documentSymbolProvider: true,
  hoverProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
};

export function serveGrammars(options: GrammarOptions): void {
  const connection = createConnection(process.stdin, process.stdout);
  const project = new Project(new Workspace());
  connection.onInitialize(({ workspaceFolders, rootUri }) => {
    const uris = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    project.roots = uris.map(nameOf).filter((name) => path.isAbsolute(name));
    const serverInfo = { name: 'ell-lsp', version: PACKAGE_VERSION };
    return { capabilities: CAPABILITIES, serverInfo };
  });
  serveFaults(connection, project, options);
  serveNames(connection, project);
  serveFiles(connection, project);
  project.workspace.documents.listen(connection);
  connection.listen();
}

function fileOf(project: Project, { uri }: TextDocumentIdentifier): GrammarFile | undefined {
  return project.file(nameOf(uri));
}

function serveFaults(connection: Connection, project: Project, options: GrammarOptions): void {
  const { workspace } = project;
  const { documents } = workspace;
  let known = new WeakMap<GrammarFile, Diagnostic[]>();
  const faultsIn = (file: GrammarFile): Diagnostic[] => {
    if (!known.has(file)) known.set(file, faultsOf(file, project, options));
    return known.get(file)!;
  };
  const publisher = new Publisher(connection, workspace, (uri) => {
    const file = fileOf(project, { uri })!;
    return faultsIn(file).map((fault) => toProtocol(fault, file.source, workspace));
  });

  const refresh = (uris: readonly string[]): void => {
    known = new WeakMap();
    publisher.request(uris);
  };
  const refreshAll = (): void => {
    project.forgetSearch();
    refresh(documents.keys());
  };
  documents.onDidChangeContent(({ document }) => {
    // Only where some file imports can an edit bear on another one.
    const isLinked = documents.all().some((each) => /import|tokenVocab/.test(each.getText()));
    refresh([document.uri, ...(isLinked ? documents.keys() : [])]);
  });
  documents.onDidOpen(() => project.forgetSearch());
  documents.onDidSave(refreshAll);
  documents.onDidClose(refreshAll);
  connection.onDidChangeWatchedFiles(refreshAll);

  connection.onCodeAction(({ textDocument, range }) => {
    const file = fileOf(project, textDocument);
    if (!file || isForeign(file.source)) return [];
    const { source, grammar } = file;
    return faultsIn(file)
      .filter((fault) => isOnLines(fault, source, range))
      .flatMap((fault) =>
        fixesFor(fault, grammar).map((fix) =>
          quickFix(fix, textDocument.uri, source, toProtocol(fault, source, workspace)),
        ),
      );
  });
}

function serveNames(connection: Connection, project: Project): void {
  const { workspace } = project;
  const atName = <Result>(
    { textDocument, position }: TextDocumentPositionParams,
    answer: (file: GrammarFile, target: Occurrence) => Result,
  ): Result | undefined => {
    const file = fileOf(project, textDocument);
    const target = file?.occurrenceAt(linesOf(file.source).offsetAt(position));
    return file && target && answer(file, target);
  };

  connection.onDefinition((request) => {
    const file = fileOf(project, request.textDocument);
    const offset = file ? linesOf(file.source).offsetAt(request.position) : -1;
    const name = file?.imports.find(({ span }) => touches(span, offset))?.name;
    const source = name === undefined ? undefined : workspace.read(name);
    if (source) return [workspace.locationOf({ source, start: 0, end: 0 })];
    return atName(request, (file, target) =>
      project.definitionsOf(file, target).map(({ span }) => workspace.locationOf(span)),
    );
  });
  connection.onReferences((request) =>
    atName(request, (file, target) => {
      project.forgetSearch();
      return project
        .scopeOf(file, target)
        .flatMap((each) => each.occurrencesOf(target))
        .filter(({ defines }) => !defines || request.context?.includeDeclaration !== false)
        .map(({ span }) => workspace.locationOf(span));
    }),
  );
  connection.onDocumentHighlight((request) =>
    atName(request, (file, target) =>
      file.occurrencesOf(target).map(({ span }) => ({ range: rangeOf(span) })),
    ),
  );
  connection.onHover((request) => atName(request, (file, target) => hover(project, file, target)));
  connection.onPrepareRename((request) =>
    atName(request, (_, target) => {
      checkRenamable(target);
      return { range: rangeOf(target.span), placeholder: target.name };
    }),
  );
  connection.onRenameRequest((request) =>
    atName(request, (file, target) => {
      project.forgetSearch();
      return rename(project, file, target, request.newName);
    }),
  );
}

function serveFiles(connection: Connection, project: Project): void {
  connection.onCompletion(({ textDocument, position }) => {
    const file = fileOf(project, textDocument);
    if (!file || isForeign(file.source)) return [];
    return complete(project, file, linesOf(file.source).offsetAt(position));
  });
  connection.onDocumentSymbol(({ textDocument }) => {
    const file = fileOf(project, textDocument);
    return file ? outline(file.grammar) : [];
  });
  connection.onDocumentFormatting(({ textDocument }) => {
    const source = fileOf(project, textDocument)?.source;
    if (!source || isForeign(source)) return [];
    const { text, diagnostics } = formatGrammar(source);
    // A syntax error is already shown, and must not get in the way of saving.
    const refusal = diagnostics.find(({ code }) => code === 'cannot-format');
    if (refusal) throw new ResponseError(LSPErrorCodes.RequestFailed, refusal.message);
    if (text === undefined || text === source.text) return [];
    return [{ range: rangeOf({ source, start: 0, end: source.text.length }), newText: text }];
  });
}
