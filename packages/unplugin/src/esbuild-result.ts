import { lineAt, type Diagnostic, type Note } from '@ellkit/core/internal';
import type { OnLoadResult, PartialMessage, PartialNote } from 'esbuild';
import type { Compiled } from './compile.js';

/** Hands a compiled grammar to esbuild. */
export function esbuildResult({ sources, paths, parser, diagnostics }: Compiled): OnLoadResult {
  const messages = (severity: Diagnostic['severity']): PartialMessage[] =>
    diagnostics.filter((each) => each.severity === severity).map((each) => message(sources, each));
  return {
    contents: parser && parser.code + inlineMap(parser.map),
    loader: 'js',
    errors: messages('error'),
    warnings: messages('warning'),
    watchFiles: [...paths],
  };
}

function inlineMap(map: string): string {
  const url = `data:application/json;base64,${Buffer.from(map).toString('base64')}`;
  // Split, or tools would take this line for the map of the present file.
  return `//# ${'sourceMappingURL'}=${url}\n`;
}

function message(sources: Compiled['sources'], diagnostic: Diagnostic): PartialMessage {
  const { notes, example, hint } = diagnostic;
  return {
    ...located(sources, diagnostic),
    notes: [
      ...notes.map((note) => located(sources, note)),
      ...(example === undefined ? [] : [{ text: `input: ${example}` }]),
      ...(hint === undefined ? [] : [{ text: `hint: ${hint}` }]),
    ],
  };
}

function located(
  sources: Compiled['sources'],
  { message, file, line, offset, end }: Note,
): PartialNote {
  const source = sources.get(file)!;
  const extent = lineAt(source, offset);
  // Columns count UTF-8 bytes from 0.
  const bytes = (from: number, to: number): number =>
    Buffer.byteLength(source.text.slice(from, to));
  return {
    text: message,
    location: {
      file,
      namespace: 'file',
      line,
      column: bytes(extent.start, offset),
      length: bytes(offset, Math.min(end, extent.end)),
      lineText: source.text.slice(extent.start, extent.end),
    },
  };
}
