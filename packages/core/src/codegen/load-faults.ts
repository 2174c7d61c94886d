// Stripping types checks only the syntax. An engine also refuses a name that is declared twice,
// an `await` in a plain function and the like, and would name a line of the generated file.
import { scriptFaults } from '#compilers';
import { warning, type Diagnostic } from '../diagnostics/diagnostic.js';
import { lineAt, type Span } from '../text/source.js';
import type { Place } from './compilers-node.js';
import { textOf, type OutputLine } from './writer.js';

/** What in the user's code keeps the JavaScript of `lines` from loading. */
export function loadFaults(lines: readonly OutputLine[], isCommonJs: boolean): Diagnostic[] {
  if (!lines.some(({ origin }) => origin?.copied)) return [];
  const faults = scriptFaults(textOf(lines), isCommonJs ? 'cjs' : 'mjs');
  const seen = new Set<string>();
  return faults.flatMap(({ message, places }) => {
    const spans = places.flatMap((place) => copiedSpan(lines, place) ?? []);
    const span = spans.at(-1);
    // Code can be copied to several places, and one clash can break several laws.
    const key = `${span?.start} ${span?.source.name}`;
    if (!span || seen.has(key)) return [];
    seen.add(key);
    const clashes = spans.length < places.length;
    const cause = clashes ? `its own code also declares ${places[0]!.text}` : message;
    return warning(span, `the parser will not load: ${cause}`, {
      code: 'will-not-load',
      hint: clashes ? 'choose another name' : undefined,
    });
  });
}

/** Where the user wrote that. Types were dropped from its line, so the column is only a guide. */
function copiedSpan(lines: readonly OutputLine[], { line, column, text }: Place): Span | undefined {
  const origin = lines[line]?.origin;
  if (!origin?.copied) return undefined;
  const { source, offset } = origin;
  const written = source.text.slice(offset, lineAt(source, offset).end);
  const ahead = written.indexOf(text, column - origin.column);
  const at = ahead < 0 ? written.lastIndexOf(text) : ahead;
  const start = offset + Math.max(0, at);
  return { source, start, end: at < 0 ? start : start + text.length };
}
