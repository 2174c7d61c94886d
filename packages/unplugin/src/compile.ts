import type { Diagnostic, Source } from '@ellkit/core/internal';
import { importReader } from '@ellkit/core/node';
import { generate } from '@ellkit/ell';
import { readForeign } from '@ellkit/foreign';
import type { Options } from './options.js';

export interface ParserModule {
  readonly code: string;
  /** A source map as JSON. It names the grammar as seen from the grammar's own folder. */
  readonly map: string;
  readonly declarations: string;
}

export interface Compiled {
  readonly source: Source;
  /** The grammar's text and the imported ones, by name. */
  readonly sources: ReadonlyMap<string, Source>;
  /** The files to watch: the grammar and its imports, found or not. */
  readonly paths: readonly string[];
  /** Absent if the grammar has an error. */
  readonly parser?: ParserModule;
  readonly diagnostics: readonly Diagnostic[];
}

/** An ES module, or CommonJS. */
export type ModuleKind = 'js' | 'cjs';

export function compile(
  source: Source,
  { recovery, tree }: Options,
  extension: ModuleKind = 'js',
): Compiled {
  const asked = new Set([source.name]);
  const read = importReader(source, asked);
  const sources = new Map([[source.name, source]]);
  const readFile = (path: string): Source | undefined => {
    const found = read(path);
    if (found) sources.set(found.name, found);
    return found;
  };
  const input = source.name.endsWith('.ell') ? source : readForeign(source, { readFile });
  const { files, diagnostics } = generate(input, {
    readFile,
    extension,
    target: 'javascript',
    sourceMap: true,
    recovery,
    tree,
  });
  const inputs = { source, sources, paths: [...asked] };
  if (files.length === 0) return { ...inputs, diagnostics };
  const textOf = (ending: string): string => files.find(({ name }) => name.endsWith(ending))!.text;
  const script = textOf(`.${extension}`);
  // The last line links to a map file, which is never written here.
  const code = script.slice(0, script.lastIndexOf('//#'));
  const parser = { code, map: textOf('.map'), declarations: textOf('ts') };
  return { ...inputs, parser, diagnostics };
}
