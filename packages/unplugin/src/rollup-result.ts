import { formatDiagnostic, lineAt, type Diagnostic } from '@ellkit/core/internal';
import type { Compiled } from './compile.js';
import { errorText } from './plain-result.js';

interface Message {
  readonly message: string;
  readonly id: string;
  readonly loc: { readonly file: string; readonly line: number; readonly column: number };
  readonly frame: string;
  readonly stack: string;
}

export interface LoadContext {
  addWatchFile(file: string): void;
  warn(message: Message): void;
  error(message: Message): never;
}

export interface Module {
  readonly code: string;
  readonly map: string;
}

/** Hands a compiled grammar to Rollup, or to Rolldown or Vite, which have the same plugin interface. */
export function rollupResult(
  context: LoadContext,
  { sources, parser, diagnostics }: Compiled,
): Module | undefined {
  for (const each of diagnostics.filter(({ severity }) => severity === 'warning')) {
    const withoutHeadline = formatDiagnostic(each).replace(/^.*\n/, '');
    context.warn(message(sources, each, withoutHeadline));
  }
  const first = diagnostics.find(({ severity }) => severity === 'error');
  // The first error ends the hook, so it carries them all. Vitest shows no other place than theirs.
  if (first) context.error(message(sources, first, errorText(diagnostics)));
  return parser && { code: parser.code, map: parser.map };
}

function message(
  sources: Compiled['sources'],
  { message, file, line, offset }: Diagnostic,
  frame: string,
): Message {
  // Columns count UTF-16 units from 0.
  const loc = { file, line, column: offset - lineAt(sources.get(file)!, offset).start };
  // The plugin's own stack would only bury the message.
  return { message, id: file, loc, frame: frame.trimEnd(), stack: '' };
}
