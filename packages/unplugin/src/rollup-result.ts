import { formatDiagnostic, lineAt, type Diagnostic } from '@ellkit/core/internal';
import type { UnpluginContext, UnpluginMessage } from 'unplugin';
import type { Compiled } from './compile.js';

/** Hands a compiled grammar to Rollup, or to Vite, which has the same plugin interface. */
export function rollupResult(
  context: UnpluginContext,
  { sources, parser, diagnostics }: Compiled,
): { code: string; map: string } | undefined {
  for (const each of diagnostics.filter(({ severity }) => severity === 'warning')) {
    const withoutHeadline = formatDiagnostic(each).replace(/^.*\n/, '');
    context.warn(message(sources, each, withoutHeadline));
  }
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  // The first error ends the hook, so it carries them all. Vitest shows no other place than theirs.
  const all = errors.map((each) => formatDiagnostic(each)).join('');
  if (errors[0]) context.error(message(sources, errors[0], all));
  return parser && { code: parser.code, map: parser.map };
}

function message(
  sources: Compiled['sources'],
  { message, file, line, offset }: Diagnostic,
  frame: string,
): UnpluginMessage & { frame: string } {
  // Columns count UTF-16 units from 0.
  const loc = { file, line, column: offset - lineAt(sources.get(file)!, offset).start };
  // The plugin's own stack would only bury the message.
  return { message, id: file, loc, frame: frame.trimEnd(), stack: '' };
}
