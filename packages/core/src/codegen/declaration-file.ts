import { warning, type Diagnostic } from '../diagnostics/diagnostic.js';
import { lineAt } from '../text/source.js';
import type { Declarations } from './compilers-node.js';
import { withInferredTypes } from './infer-types.js';
import { textOf, type OutputLine } from './writer.js';

/** The declarations of a module, with a warning for each of the user's that gets no proper type. */
export function declarationFile(
  lines: readonly OutputLine[],
  declare: (module: string) => Declarations,
): { text: string; diagnostics: Diagnostic[] } {
  const module = textOf(lines);
  const plain = declare(module);
  const needsInference = plain.untyped.some(({ line }) => lines[line]?.origin?.copied);
  const { text, untyped } = needsInference ? declare(withInferredTypes(module)) : plain;
  // Annotations shift the columns, so those come from the first attempt.
  const diagnostics = [...new Set(untyped.map(({ line }) => line))].flatMap((line) => {
    const { origin } = lines[line]!;
    if (!origin?.copied) return [];
    const { source, offset } = origin;
    const isOnLine = (place: { line: number }): boolean => place.line === line;
    const places = plain.untyped.filter(isOnLine);
    const isCertain = places.length === untyped.filter(isOnLine).length;
    const shift = isCertain ? Math.max(0, places[0]!.column - origin.column) : 0;
    const start = Math.min(offset + shift, lineAt(source, offset).end);
    return warning(
      { source, start, end: start },
      'the declaration file cannot tell the type of this export',
      {
        code: 'untyped-export',
        hint: "annotate the variable, or the function's parameters and result",
      },
    );
  });
  return { text, diagnostics };
}
