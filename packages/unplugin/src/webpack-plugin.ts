import { fileURLToPath } from 'node:url';
import { GRAMMAR_FILE } from './grammar-files.js';
import { checkOptions, type Options } from './options.js';

/** What webpack and Rspack both take for a plugin. */
export interface WebpackPlugin {
  apply(compiler: { options: { module: { rules: unknown[] } } }): void;
}

export function webpackPlugin(options: Options): WebpackPlugin {
  checkOptions(options);
  const loader = fileURLToPath(new URL('./loader.js', import.meta.url));
  return {
    apply(compiler) {
      compiler.options.module.rules.unshift({
        test: GRAMMAR_FILE,
        // A query such as `?raw`, and `new URL('./a.ell', …)`, ask for the file itself.
        resourceQuery: /^$/,
        dependency: { not: ['url'] },
        type: 'javascript/auto',
        use: [{ loader, options: { ...options } }],
      });
    },
  };
}
