import type { Plugin, UserConfig } from 'vite';
import forEsbuild from './esbuild.js';
import type { Options } from './options.js';
import { rollupPlugin } from './rollup-plugin.js';

export type { Options };

/** Lets Vite and Vitest import a grammar as its parser. */
export default function ell(options: Options = {}): Plugin {
  return {
    ...rollupPlugin(options),
    // Vite bundles workers and dependencies apart from the rest, each with plugins of their own.
    config(): UserConfig {
      return { worker: { plugins: () => [rollupPlugin(options)] } };
    },
    configEnvironment(this: { meta?: object } | void) {
      const usesRolldown = 'rolldownVersion' in (this?.meta ?? {});
      return {
        optimizeDeps: usesRolldown
          ? { rolldownOptions: { plugins: [rollupPlugin(options)] } }
          : { esbuildOptions: { plugins: [forEsbuild(options)] } },
      };
    },
  };
}
