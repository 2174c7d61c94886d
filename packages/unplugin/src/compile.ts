import type { Diagnostic, Source } from '@ellkit/core/internal';
import { importReader } from '@ellkit/core/node';
import { generate } from '@ellkit/ell';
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

export function compile(source: Source, { recovery, tree }: Options): Compiled {
  const asked = new Set([source.name]);
  const read = importReader(source, asked);
  const sources = new Map([[source.name, source]]);
  const { files, diagnostics } = generate(source, {
    readFile(path) {
      const found = read(path);
      if (found) sources.set(found.name, found);
      return found;
    },
    target: 'javascript',
    sourceMap: true,
    recovery,
    tree,
  });
  const inputs = { source, sources, paths: [...asked] };
  if (files.length === 0) return { ...inputs, diagnostics };
  const textOf = (ending: string): string => files.find(({ name }) => name.endsWith(ending))!.text;
  const script = textOf('.js');
  // The last line links to a map file, which is never written here.
  const code = script.slice(0, script.lastIndexOf('//#'));
  const parser = { code, map: textOf('.js.map'), declarations: textOf('.d.ts') };
  return { ...inputs, parser, diagnostics };
}
