import { fileOf, GRAMMAR_ID } from './grammar-files.js';
import { loadGrammar } from './load-grammar.js';
import { checkOptions, type Options } from './options.js';
import { rollupResult, type LoadContext, type Module } from './rollup-result.js';

/** What Rollup, Rolldown and Vite all take for a plugin. */
export interface RollupPlugin {
  readonly name: string;
  readonly load: {
    readonly filter: { readonly id: RegExp };
    readonly handler: (this: LoadContext, id: string) => Module | undefined;
  };
}

export function rollupPlugin(options: Options): RollupPlugin {
  checkOptions(options);
  return {
    name: 'ellkit',
    load: {
      filter: { id: GRAMMAR_ID },
      handler(id) {
        // Older versions of Rollup and Vite ignore the filter.
        if (!GRAMMAR_ID.test(id)) return undefined;
        const file = fileOf(id);
        this.addWatchFile(file);
        const compiled = loadGrammar(file, options);
        for (const path of compiled.paths.slice(1)) this.addWatchFile(path);
        return rollupResult(this, compiled);
      },
    },
  };
}
