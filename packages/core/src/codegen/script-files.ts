import { loadCompilers, scriptFaults } from '#compilers';
import { error, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Source } from '../text/source.js';
import { checkCommonJs, inOwnScope } from './commonjs.js';
import { declarationFile } from './declaration-file.js';
import { commentText } from './escape.js';
import { baseName, type Generated, type OutputFile } from './files.js';
import { loadFaults } from './load-faults.js';
import { sourceMap } from './source-map.js';
import { textOf, type CodeWriter, type OutputLine } from './writer.js';

/** `cjs` is CommonJS. The others are ES modules. */
export type ScriptExtension = 'js' | 'mjs' | 'cjs';

export interface ScriptOptions {
  /** The file name without its extension. */
  readonly name: string;
  /** From `generatedNotice`. The writer's first line is expected to hold it. */
  readonly notice: string;
  /** Blamed for a syntax error that has no better origin. */
  readonly grammar: Source;
  /** Strip the types: `.js` in place of `.ts`. */
  readonly javascript?: boolean;
  /** With `javascript`, the kind of file. The default is `js`. */
  readonly extension?: ScriptExtension;
  /** With `javascript`, also write a declaration file. */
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
  const extension = javascript ? (options.extension ?? 'js') : 'ts';
  const file = `${name}.${extension}`;
  const extras: OutputFile[] = [];
  let lines: readonly OutputLine[] = writer.output;
  let diagnostics: Diagnostic[] = [];
  if (javascript) {
    // A compiler drops a comment together with the type or import below it, so the notice stays away.
    const header = `// ${commentText(notice)}`;
    const hasNotice = lines[0]?.text === header;
    const typed = hasNotice ? lines.slice(1) : lines;
    const compiled = toJavaScript(typed, extension === 'cjs', options.grammar);
    if (compiled.diagnostics.length > 0) return { files: [], diagnostics: compiled.diagnostics };
    lines = hasNotice ? [{ text: header }, ...compiled.lines] : compiled.lines;
    diagnostics = loadFaults(lines, extension === 'cjs');
    const declare = options.declarations && loadCompilers().declarations;
    if (declare) {
      const declarations = declarationFile(typed, declare);
      diagnostics.push(...declarations.diagnostics);
      const text = `${header}\n${declarations.text}`;
      extras.push({ name: `${name}.d.${extension.replace('js', 'ts')}`, text });
    }
  }
  let text = textOf(lines);
  if (options.sourceMap) {
    const map = sourceMap(lines, file, notice, (source) => sourcePath(source.name));
    extras.push({ name: `${file}.map`, text: map });
    // Split, or tools would take this line for the map of the present file.
    text += `//# ${'sourceMappingURL'}=${encodeURIComponent(file)}.map\n`;
  }
  return { files: [{ name: file, text }, ...extras], diagnostics };
}

function toJavaScript(
  module: readonly OutputLine[],
  isCommonJs: boolean,
  grammar: Source,
): { lines: OutputLine[]; diagnostics: Diagnostic[] } {
  // For CommonJS the compiler puts its helpers on the first line, which must be theirs alone.
  const typed = isCommonJs ? [{ text: "'use strict';" }, ...module] : module;
  const { transform } = loadCompilers();
  let stripped: string[];
  try {
    const { code } = transform(textOf(typed), {
      transforms: isCommonJs ? ['typescript', 'imports'] : ['typescript'],
      disableESTransforms: true,
      preserveDynamicImport: true,
    });
    stripped = code.split('\n');
  } catch (failure) {
    return { lines: [], diagnostics: [syntaxError(failure, typed, grammar)] };
  }
  const lines = tidy(typed, stripped);
  const diagnostics = lostNamespaces(typed, stripped);
  if (!isCommonJs) return { lines, diagnostics };
  // What follows the last line exports the names of `export { … }`.
  const tail = stripped.slice(typed.length).flatMap((text) => (text ? { text } : []));
  return {
    lines: inOwnScope([...lines, ...tail]),
    diagnostics: [...diagnostics, ...checkCommonJs(typed)],
  };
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

/** The line and the column count from 1. */
interface Failure {
  readonly message: string;
  readonly loc?: { readonly line: number; readonly column: number };
}

/** The stripper notices some faults only at the end, such as that of Bison's `@1`. */
function located(failure: Failure, lines: readonly OutputLine[]): Failure {
  const [fault] = failure.loc ? [] : scriptFaults(textOf(lines), 'ts');
  const place = fault?.places[0];
  if (!place) return failure;
  return { message: fault.message, loc: { line: place.line + 1, column: place.column + 1 } };
}

function syntaxError(failure: unknown, lines: readonly OutputLine[], grammar: Source): Diagnostic {
  const { message, loc } = located(failure as Failure, lines);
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
