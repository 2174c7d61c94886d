import type { Diagnostic, Source } from '@ellkit/core/internal';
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
  /** Absent if the grammar has an error. */
  readonly parser?: ParserModule;
  readonly diagnostics: readonly Diagnostic[];
}

export function compile(source: Source, { recovery, tree }: Options): Compiled {
  const { files, diagnostics } = generate(source, {
    target: 'javascript',
    sourceMap: true,
    recovery,
    tree,
  });
  if (files.length === 0) return { source, diagnostics };
  const textOf = (ending: string): string => files.find(({ name }) => name.endsWith(ending))!.text;
  const script = textOf('.js');
  // The last line links to a map file, which is never written here.
  const code = script.slice(0, script.lastIndexOf('//#'));
  const parser = { code, map: textOf('.js.map'), declarations: textOf('.d.ts') };
  return { source, parser, diagnostics };
}
