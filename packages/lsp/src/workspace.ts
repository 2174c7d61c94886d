import { fileURLToPath, pathToFileURL } from 'node:url';
import path from 'node:path';
import type { ReadFile, Source, Span } from '@ellkit/core/internal';
import { importReader } from '@ellkit/core/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { TextDocuments, type Location, type Range } from 'vscode-languageserver/node';

/** The name of a document's source: its path, with forward slashes, or else its URI. */
export function nameOf(uri: string): string {
  try {
    return nameOfPath(fileURLToPath(uri));
  } catch {
    return uri;
  }
}

export function nameOfPath(file: string): string {
  return path.resolve(file).replaceAll(path.sep, '/');
}

const linesBySource = new WeakMap<Source, TextDocument>();

/** Translates between a source's offsets and the protocol's positions. Both count UTF-16 units. */
export function linesOf(source: Source): TextDocument {
  if (!linesBySource.has(source))
    linesBySource.set(source, TextDocument.create(source.name, '', 0, source.text));
  return linesBySource.get(source)!;
}

export function rangeOf({ source, start, end }: Span): Range {
  const lines = linesOf(source);
  return { start: lines.positionAt(start), end: lines.positionAt(end) };
}

/** The files as the user sees them: the editor's text of those that are open, else the disk's. */
export class Workspace {
  readonly documents = new TextDocuments(TextDocument);
  private readonly sources = new WeakMap<TextDocument, Source>();

  /** It is the same object until the text changes, so results can be kept by it. */
  opened(uri: string): Source | undefined {
    const document = this.documents.get(uri);
    if (!document) return undefined;
    const text = document.getText();
    if (this.sources.get(document)?.text !== text)
      this.sources.set(document, { name: nameOf(uri), text });
    return this.sources.get(document);
  }

  /** A reader for one grammar's files. `asked` gets every path, found or not. */
  reader(root?: Source, asked?: Set<string>): (name: string) => Source | undefined {
    const fromDisk = importReader(root ?? { name: '', text: '' });
    return ((name) => {
      asked?.add(name);
      return this.opened(this.uriOf(name)) ?? fromDisk(name);
    }) satisfies ReadFile;
  }

  /** Nothing if the file cannot be read. */
  read(name: string): Source | undefined {
    try {
      return this.reader()(name);
    } catch {
      return undefined;
    }
  }

  /** Editors spell one path in different ways, so an open file keeps the URI that it came with. */
  uriOf(name: string): string {
    return this.documents.keys().find((uri) => nameOf(uri) === name) ?? pathToFileURL(name).href;
  }

  locationOf(span: Span): Location {
    return { uri: this.uriOf(span.source.name), range: rangeOf(span) };
  }
}
