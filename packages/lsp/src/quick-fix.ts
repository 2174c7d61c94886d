import type { Source } from '@ellkit/core/internal';
import { CodeActionKind, type CodeAction, type Diagnostic } from 'vscode-languageserver/node';
import { rangeOf } from './workspace.js';

export interface Change {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  /** In the order of the text, and apart from each other. */
  readonly changes: readonly Change[];
}

export function quickFix(fix: Fix, uri: string, source: Source, cause: Diagnostic): CodeAction {
  const edits = fix.changes.map(({ start, end, text }) => ({
    range: rangeOf({ source, start, end }),
    newText: text,
  }));
  return {
    title: fix.title,
    kind: CodeActionKind.QuickFix,
    diagnostics: [cause],
    edit: { changes: { [uri]: edits } },
  };
}
