// The server for the language that a grammar describes.
import { hasErrors, inputDiagnostic, type Source } from '@ellkit/core/internal';
import {
  CodeActionKind,
  createConnection,
  MessageType,
  ShowMessageNotification,
  TextDocumentSyncKind,
  type Connection,
  type Diagnostic,
  type ServerCapabilities,
} from 'vscode-languageserver/node';
import { isOnLines, Publisher, toProtocol } from '../diagnostics.js';
import { quickFix } from '../quick-fix.js';
import { linesOf, nameOf, Workspace } from '../workspace.js';
import { complete } from './completion.js';
import { LiveGrammar, type LiveGrammarOptions } from './live-grammar.js';
import { parseSource, type Parsed, type ParsedDocument } from './parsed.js';
import { foldingRanges, selectionRange } from './ranges.js';
import { fixFor } from './repairs.js';
import { semanticTokens } from './semantic-tokens.js';
import { TOKEN_KINDS } from './token-kinds.js';

export interface LanguageServerOptions extends LiveGrammarOptions {
  /** The path of the grammar. One for ANTLR may have several. */
  readonly grammar: string | readonly string[];
  /** The default uses standard input and output. */
  readonly connection?: Connection;
  /** Those of the handlers that you add. */
  readonly capabilities?: ServerCapabilities;
  /** Finds further faults, such as undeclared names. They are shown with the syntax errors. */
  readonly check?: (parsed: ParsedDocument) => Diagnostic[];
}

export interface LanguageServer {
  /** For further handlers. One for a request that the server answers takes its place. */
  readonly connection: Connection;
  /** Nothing if the document is not open, or the grammar has never been without errors. */
  parsed(uri: string): ParsedDocument | undefined;
  listen(): void;
}

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  completionProvider: {},
  foldingRangeProvider: true,
  selectionRangeProvider: true,
  semanticTokensProvider: {
    legend: { tokenTypes: [...TOKEN_KINDS], tokenModifiers: [] },
    full: true,
  },
};

/** Unlike watching, looking works on every file system, and for folders that are yet to be made. */
const LOOK_EVERY_MS = 100;

/** A server that parses every open document by a grammar. It runs none of the grammar's code. */
export function languageServer(options: LanguageServerOptions): LanguageServer {
  const connection = options.connection ?? createConnection(process.stdin, process.stdout);
  const workspace = new Workspace();
  const { documents } = workspace;
  const grammar = new LiveGrammar([options.grammar].flat(), workspace, options);
  const results = new WeakMap<Source, Parsed>();
  let blamed: string[] = [];
  let refreshesTokens = false;
  let timer: NodeJS.Timeout | undefined;

  const grammarFaults = (name: string): Diagnostic[] => {
    const source = workspace.read(name) ?? { name, text: '' };
    return grammar.diagnostics
      .filter(({ file }) => file === name)
      .map((fault) => toProtocol(fault, source, workspace));
  };
  /** The grammar is seldom open, so its errors also come as a message. */
  const showGrammarFaults = (): void => {
    const errors = grammar.diagnostics.filter((fault) => hasErrors([fault]));
    const [first] = errors;
    if (first && blamed.length === 0) {
      const message = `${first.file}:${first.line}:${first.column}: ${first.message}`;
      const type = MessageType.Error;
      connection.sendNotification(ShowMessageNotification.type, { type, message }).catch(() => {});
    }
    const files = errors.map(({ file }) => file);
    for (const name of new Set([...blamed, ...files]))
      publisher.send(workspace.uriOf(name), files.includes(name) ? grammarFaults(name) : []);
    blamed = files;
  };
  const follow = (): void => {
    const old = grammar.parser;
    if (!grammar.update()) return;
    showGrammarFaults();
    publisher.request(documents.keys());
    if (refreshesTokens && old !== grammar.parser && documents.keys().length > 0)
      Promise.resolve(connection.languages.semanticTokens.refresh()).catch(() => {});
  };

  const parse = (uri: string): Parsed | undefined => {
    follow();
    const source = workspace.opened(uri);
    const { parser, files } = grammar;
    if (!source || !parser || files.has(source.name)) return undefined;
    if (results.get(source)?.parser !== parser) results.set(source, parseSource(source, parser));
    return results.get(source);
  };
  const parsed = (uri: string): ParsedDocument | undefined => {
    const result = parse(uri);
    if (!result) return undefined;
    const { tree, errors, trivia, ast } = result;
    return { document: documents.get(uri)!, tree, errors, trivia, ast };
  };
  const publisher = new Publisher(connection, workspace, (uri) => {
    const result = parse(uri);
    if (!result) return grammarFaults(nameOf(uri));
    const { source, errors } = result;
    return [
      ...errors.map((error) => toProtocol(inputDiagnostic(source, error), source, workspace)),
      ...(options.check?.(parsed(uri)!) ?? []),
    ];
  });

  connection.onInitialize(({ capabilities }) => {
    refreshesTokens = capabilities?.workspace?.semanticTokens?.refreshSupport === true;
    const serverInfo = { name: 'ell-lsp', version: PACKAGE_VERSION };
    return { capabilities: { ...CAPABILITIES, ...options.capabilities }, serverInfo };
  });
  connection.onInitialized(() => {
    follow();
    timer = setInterval(follow, LOOK_EVERY_MS).unref();
  });
  connection.onShutdown(() => clearInterval(timer));
  documents.onDidChangeContent(({ document }) => publisher.request([document.uri]));
  serveFeatures(connection, workspace, parse);
  documents.listen(connection);
  return { connection, parsed, listen: () => connection.listen() };
}

/** Each fix takes parses of its own, so a large selection gets only the first ones. */
const MOST_FIXES = 20;

function serveFeatures(
  connection: Connection,
  workspace: Workspace,
  parse: (uri: string) => Parsed | undefined,
): void {
  connection.onCodeAction(({ textDocument: { uri }, range }) => {
    const parsed = parse(uri);
    if (!parsed) return [];
    const { source, errors } = parsed;
    const start = linesOf(source).offsetAt(range.start);
    return errors
      .map((error) => ({ error, fault: inputDiagnostic(source, error) }))
      .filter(({ fault }) => isOnLines(fault, source, range))
      .sort((a, b) => Math.abs(a.error.offset - start) - Math.abs(b.error.offset - start))
      .slice(0, MOST_FIXES)
      .flatMap(({ error, fault }) => {
        const fix = fixFor(parsed, error);
        return fix ? quickFix(fix, uri, source, toProtocol(fault, source, workspace)) : [];
      });
  });
  connection.onCompletion(({ textDocument, position }) => {
    const parsed = parse(textDocument.uri);
    return parsed ? complete(parsed, linesOf(parsed.source).offsetAt(position)) : [];
  });
  connection.onFoldingRanges(({ textDocument }) => {
    const parsed = parse(textDocument.uri);
    return parsed ? foldingRanges(parsed) : [];
  });
  connection.onSelectionRanges(({ textDocument, positions }) => {
    const parsed = parse(textDocument.uri);
    return (
      parsed &&
      positions.map((position) => selectionRange(parsed, linesOf(parsed.source).offsetAt(position)))
    );
  });
  connection.languages.semanticTokens.on(({ textDocument }) => {
    const parsed = parse(textDocument.uri);
    return parsed ? semanticTokens(parsed) : { data: [] };
  });
}
