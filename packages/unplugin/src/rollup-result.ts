import { formatDiagnostic, lineAt, type Diagnostic, type Source } from '@ellkit/core';
import type { UnpluginBuildContext, UnpluginContext, UnpluginMessage } from 'unplugin';
import type { Compiled } from './compile.js';

/** Hands a compiled grammar to Rollup, or to Vite, which has the same plugin interface. */
export function rollupResult(
  context: UnpluginBuildContext & UnpluginContext,
  { source, parser, diagnostics }: Compiled,
): { code: string; map: string } | undefined {
  for (const each of diagnostics) {
    if (each.severity === 'warning') context.warn(message(source, each));
  }
  const [first, ...others] = diagnostics.filter(({ severity }) => severity === 'error');
  // The first error ends the hook, so it must carry the others.
  if (first) context.error(message(source, first, others));
  return parser && { code: parser.code, map: parser.map };
}

function message(
  source: Source,
  diagnostic: Diagnostic,
  others: readonly Diagnostic[] = [],
): UnpluginMessage & { frame: string } {
  const { file, line, offset } = diagnostic;
  const text = [diagnostic, ...others].map((each) => formatDiagnostic(each)).join('');
  return {
    message: diagnostic.message,
    id: file,
    // Columns count UTF-16 units from 0.
    loc: { file, line, column: offset - lineAt(source, offset).start },
    frame: text.slice(text.indexOf('\n') + 1).trimEnd(),
  };
}
