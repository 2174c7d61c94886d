import type { Plugin } from 'rollup';
import type { Options } from './options.js';
import { rollupPlugin } from './rollup-plugin.js';

export type { Options };

/** Lets Rollup import a grammar as its parser. */
export default function ell(options: Options = {}): Plugin {
  return rollupPlugin(options);
}
