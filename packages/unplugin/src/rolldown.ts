import type { Plugin } from 'rolldown';
import type { Options } from './options.js';
import { rollupPlugin } from './rollup-plugin.js';

export type { Options };

/** Lets Rolldown import a grammar as its parser. */
export default function ell(options: Options = {}): Plugin {
  return rollupPlugin(options);
}
