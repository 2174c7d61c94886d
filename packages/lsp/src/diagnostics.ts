import type { Diagnostic as Fault, Note, Source } from '@ellkit/core/internal';
import {
  DiagnosticSeverity,
  DiagnosticTag,
  type Connection,
  type Diagnostic,
  type DiagnosticRelatedInformation,
  type Range,
} from 'vscode-languageserver/node';
import { linesOf, rangeOf, type Workspace } from './workspace.js';

/** A diagnostic about `source`, as the protocol has it. Its notes may lie in other files. */
export function toProtocol(fault: Fault, source: Source, workspace: Workspace): Diagnostic {
  const { severity, code, message, example, hint, notes } = fault;
  const related = (note: Note): DiagnosticRelatedInformation[] => {
    const file = note.file === source.name ? source : workspace.read(note.file);
    if (!file) return [];
    const location = workspace.locationOf({ source: file, start: note.offset, end: note.end });
    return [{ location, message: note.message }];
  };
  return {
    range: rangeOf({ source, start: fault.offset, end: fault.end }),
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: 'ell',
    code,
    message: [message, example && `input: ${example}`, hint && `hint: ${hint}`]
      .filter(Boolean)
      .join('\n'),
    ...(notes.length > 0 && { relatedInformation: notes.flatMap(related) }),
    ...(code?.startsWith('unreachable-') && { tags: [DiagnosticTag.Unnecessary] }),
  };
}

/** Whether a fault lies on the lines of `range`. Many have no width, and are hard to point at. */
export function isOnLines({ offset, end }: Fault, source: Source, range: Range): boolean {
  const lines = linesOf(source);
  return (
    lines.positionAt(offset).line <= range.end.line &&
    lines.positionAt(end).line >= range.start.line
  );
}

/** Long enough for edits that are already on their way to arrive, too short to be noticed. */
const PAUSE_MS = 10;

/** Sends the diagnostics of documents: one at a time, and once for a burst of edits. */
export class Publisher {
  private readonly connection: Connection;
  private readonly workspace: Workspace;
  private readonly diagnose: (uri: string) => Diagnostic[];
  private readonly waiting = new Set<string>();
  private timer: NodeJS.Timeout | undefined;

  constructor(connection: Connection, workspace: Workspace, diagnose: Publisher['diagnose']) {
    this.connection = connection;
    this.workspace = workspace;
    this.diagnose = diagnose;
    workspace.documents.onDidClose(({ document }) => this.send(document.uri, []));
  }

  request(uris: Iterable<string>): void {
    for (const uri of uris) this.waiting.add(uri);
    if (this.waiting.size > 0) this.timer ??= setTimeout(() => this.publishNext(), PAUSE_MS);
  }

  send(uri: string, diagnostics: Diagnostic[]): void {
    const version = this.workspace.documents.get(uri)?.version;
    // Sending fails only when the editor has gone.
    this.connection.sendDiagnostics({ uri, version, diagnostics }).catch(() => {});
  }

  private publishNext(): void {
    const uri = [...this.waiting][0]!;
    this.waiting.delete(uri);
    this.timer = undefined;
    if (this.workspace.documents.get(uri)) this.send(uri, this.diagnoseSafely(uri));
    this.request([]);
  }

  /** The library answers a request that throws. Here, in a timer, it would end the server. */
  private diagnoseSafely(uri: string): Diagnostic[] {
    try {
      return this.diagnose(uri);
    } catch (failure) {
      const start = { line: 0, character: 0 };
      const message = `internal fault: ${failure instanceof Error ? failure.message : failure}`;
      return [{ range: { start, end: start }, severity: DiagnosticSeverity.Error, message }];
    }
  }
}
