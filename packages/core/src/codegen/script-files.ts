import { loadCompilers } from '#compilers';
import { error, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Source } from '../text/source.js';
import { commentText } from './escape.js';
import { baseName, type Generated, type OutputFile } from './files.js';
import { sourceMap } from './source-map.js';
import { textOf, type CodeWriter, type OutputLine } from './writer.js';

export interface ScriptOptions {
  /** The file name without its extension. */
  readonly name: string;
  /** From `generatedNotice`. The writer's first line is expected to hold it. */
  readonly notice: string;
  /** Blamed for a syntax error that has no better origin. */
  readonly grammar: Source;
  /** Strip the types: `.js` in place of `.ts`. */
  readonly javascript?: boolean;
  /** With `javascript`, also write a `.d.ts` file. */
  readonly declarations?: boolean;
  readonly sourceMap?: boolean;
  /** The path of a source as seen from the output folder. The default is its base name. */
  readonly sourcePath?: (sourceName: string) => string;
}

const NAMESPACE = /^\s*(?:export\s+)?namespace\s+[\w$.]+\s*\{/;
const EXPORTED_VALUE = /\bexport\s+(?:const|let|var|function|async|class|enum)\b/;

/** The files for a TypeScript module: itself or its JavaScript, a source map and declarations. */
export function scriptFiles(writer: CodeWriter, options: ScriptOptions): Generated {
  const { name, notice, javascript, sourcePath = baseName } = options;
  const file = `${name}.${javascript ? 'js' : 'ts'}`;
  const extras: OutputFile[] = [];
  let lines: readonly OutputLine[] = writer.output;
  if (javascript) {
    const typed = writer.toString();
    const compilers = loadCompilers();
    let stripped: string[];
    try {
      const { code } = compilers.transform(typed, {
        transforms: ['typescript'],
        disableESTransforms: true,
      });
      stripped = code.split('\n');
    } catch (failure) {
      return { files: [], diagnostics: [syntaxError(failure, writer.output, options.grammar)] };
    }
    const diagnostics = lostNamespaces(writer.output, stripped);
    if (diagnostics.length > 0) return { files: [], diagnostics };
    lines = tidy(writer.output, stripped);
    const declarations = options.declarations && compilers.declarations?.(`${name}.ts`, typed);
    if (declarations) {
      const header = `// ${commentText(notice)}\n`;
      extras.push({ name: `${name}.d.ts`, text: header + declarations.replace(header, '') });
    }
  }
  let text = textOf(lines);
  if (options.sourceMap) {
    const map = sourceMap(lines, file, notice, (source) => sourcePath(source.name));
    extras.push({ name: `${file}.map`, text: map });
    // Split, or tools would take this line for the map of the present file.
    text += `//# ${'sourceMappingURL'}=${encodeURIComponent(file)}.map\n`;
  }
  return { files: [{ name: file, text }, ...extras], diagnostics: [] };
}

/** Stripping keeps the line numbers. This drops the lines that held only types, and their docs. */
function tidy(typed: readonly OutputLine[], stripped: readonly string[]): OutputLine[] {
  const kept: OutputLine[] = [];
  const isOurs = (line: OutputLine | undefined, pattern: RegExp): boolean =>
    line !== undefined && !line.origin?.copied && pattern.test(line.text);
  typed.forEach(({ text: before, origin }, index) => {
    const after = stripped[index]!;
    if (after !== before && (origin?.copied ? /^\s*$/ : /^\s*;?\s*$/).test(after)) {
      if (!isOurs(kept.at(-1), /^\s*(?:\/\*\*.*)?\*\/$/)) return;
      const start = kept.findLastIndex(({ text }) => /^\s*\/\*/.test(text));
      if (isOurs(kept[start], /^\s*\/\*\*/)) kept.length = start;
    } else if (origin?.copied) kept.push({ text: after, origin });
    else if (after !== '' || kept.at(-1)?.text !== '') {
      const margin = before.slice(0, before.length - before.trimStart().length);
      kept.push({ text: margin + after.trim(), origin });
    }
  });
  return kept;
}

/** The stripper takes every namespace for a type, and would silently drop the values in one. */
function lostNamespaces(typed: readonly OutputLine[], stripped: readonly string[]): Diagnostic[] {
  return typed.flatMap(({ text, origin }, index) => {
    if (!origin?.copied || !NAMESPACE.test(text) || NAMESPACE.test(stripped[index]!)) return [];
    let end = index + 1;
    while (stripped[end]?.trim() === '' && typed[end]?.origin?.copied) end++;
    if (!typed.slice(index, end).some((line) => EXPORTED_VALUE.test(line.text))) return [];
    const { source, offset } = origin;
    return error({ source, start: offset, end: offset }, 'a namespace here can hold only types', {
      code: 'namespace-with-values',
      hint: 'use an object for the values',
    });
  });
}

function syntaxError(failure: unknown, lines: readonly OutputLine[], grammar: Source): Diagnostic {
  const { message, loc } = failure as Error & { loc?: { line: number; column: number } };
  const index = (loc?.line ?? 1) - 1;
  // Our own lines are sound, so the fault lies in the nearest code of the user's before.
  const culprit = lines.slice(0, index + 1).findLast(({ origin }) => origin?.copied);
  const origin = culprit?.origin ?? lines[index]?.origin;
  const shift =
    origin?.copied && culprit === lines[index] ? Math.max(0, loc!.column - 1 - origin.column) : 0;
  const source = origin?.source ?? grammar;
  const start = Math.min((origin?.offset ?? 0) + shift, source.text.length);
  const cause = message.replace(/ \(\d+:\d+\)$/, '');
  return error({ source, start, end: start }, `this code is not valid TypeScript: ${cause}`, {
    code: 'invalid-code',
  });
}
