import { createUnplugin } from 'unplugin';
import { esbuildResult } from './esbuild-result.js';
import { loadGrammar } from './load-grammar.js';
import { checkOptions, type Options } from './options.js';
import { rollupResult } from './rollup-result.js';

/** Vite adds `?v=…` to the files of a dependency. Any other query, such as `?raw`, is not for us. */
const GRAMMAR = /^[^\0]*\.ell(?:\?v=\w+)?$/;

export const plugin = createUnplugin<Options, false>((options, { framework }) => {
  checkOptions(options);
  const name = 'ellkit';
  // unplugin's own messages for esbuild have no source line and no notes.
  if (framework === 'esbuild') {
    return {
      name,
      esbuild: {
        setup(build) {
          build.onLoad({ filter: /\.ell$/, namespace: 'file' }, (file) =>
            file.with.type ? undefined : esbuildResult(loadGrammar(file.path, options)),
          );
        },
      },
    };
  }
  return {
    name,
    load: {
      filter: { id: GRAMMAR },
      handler(id) {
        const file = id.slice(0, id.lastIndexOf('.ell') + '.ell'.length);
        this.addWatchFile(file);
        const compiled = loadGrammar(file, options);
        for (const path of compiled.paths.slice(1)) this.addWatchFile(path);
        return rollupResult(this, compiled);
      },
    },
  };
});
