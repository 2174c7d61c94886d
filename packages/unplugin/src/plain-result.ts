// For tools that have no form of their own for a located message.
import path from 'node:path';
import { formatDiagnostic, type Diagnostic } from '@ellkit/core/internal';
import type { ParserModule } from './compile.js';

export function errorText(diagnostics: readonly Diagnostic[]): string {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return errors.map((each) => formatDiagnostic(each)).join('');
}

/** The plugin's own stack would only bury the message. */
export function errorOf(text: string): Error {
  return Object.assign(new Error(text.trimEnd()), { stack: '', hideStack: true });
}

/** The source map, with paths that hold from any folder. */
export function absoluteMap({ map }: ParserModule, grammarFile: string): object {
  const parsed = JSON.parse(map) as { sources: string[] };
  const folder = path.dirname(grammarFile);
  return { ...parsed, sources: parsed.sources.map((name) => path.resolve(folder, name)) };
}
