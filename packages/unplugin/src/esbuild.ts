import type { Plugin } from 'esbuild';
import { esbuildResult } from './esbuild-result.js';
import { GRAMMAR_FILE } from './grammar-files.js';
import { loadGrammar } from './load-grammar.js';
import { checkOptions, type Options } from './options.js';

export type { Options };

/** Lets esbuild import a grammar as its parser. */
export default function ell(options: Options = {}): Plugin {
  checkOptions(options);
  return {
    name: 'ellkit',
    setup(build) {
      build.onLoad({ filter: GRAMMAR_FILE, namespace: 'file' }, (file) =>
        file.with.type ? undefined : esbuildResult(loadGrammar(file.path, options)),
      );
    },
  };
}
