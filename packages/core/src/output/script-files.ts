import { loadCompilers } from '#compilers';
import { error, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Source } from '../text/source.js';
import { commentText } from './escape.js';
import { baseName, type Generated, type OutputFile } from './files.js';
import { sourceMap } from './source-map.js';
import type { CodeWriter, OutputLine } from './writer.js';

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

/** The files for a TypeScript module: itself or its JavaScript, a source map and declarations. */
export function scriptFiles(writer: CodeWriter, options: ScriptOptions): Generated {
  const { name, notice, javascript, sourcePath = baseName } = options;
  const file = `${name}.${javascript ? 'js' : 'ts'}`;
  const extras: OutputFile[] = [];
  let lines: readonly OutputLine[] = writer.output;
  if (javascript) {
    const typed = writer.toString();
    const compilers = loadCompilers();
    try {
      const { code } = compilers.transform(typed, {
        transforms: ['typescript'],
        disableESTransforms: true,
      });
      lines = tidy(writer.output, code.split('\n'));
    } catch (failure) {
      return { files: [], diagnostics: [syntaxError(failure, writer.output, options.grammar)] };
    }
    const declarations = options.declarations && compilers.declarations?.(`${name}.ts`, typed);
    if (declarations) {
      const header = `// ${commentText(notice)}\n`;
      extras.push({ name: `${name}.d.ts`, text: header + declarations.replace(header, '') });
    }
  }
  let text = lines.map((line) => `${line.text}\n`).join('');
  if (options.sourceMap) {
    const map = sourceMap(lines, file, notice, (source) => sourcePath(source.name));
    extras.push({ name: `${file}.map`, text: map });
    // Split, or tools would take this line for the map of the present file.
    text += `//# ${'sourceMappingURL'}=${encodeURIComponent(file)}.map\n`;
  }
  return { files: [{ name: file, text }, ...extras], diagnostics: [] };
}

/** Stripping keeps the line numbers. This drops the lines of ours that held only types. */
function tidy(typed: readonly OutputLine[], stripped: readonly string[]): OutputLine[] {
  const kept: OutputLine[] = [];
  typed.forEach(({ text: before, origin }, index) => {
    const text = origin?.copied ? stripped[index]! : stripped[index]!.trimEnd();
    const redundant = text === '' && (before !== '' || kept.at(-1)?.text === '');
    if (origin?.copied || !redundant) kept.push({ text, origin });
  });
  return kept;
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
  return error({ source, start, end: start }, `this code is not valid TypeScript: ${cause}`);
}
