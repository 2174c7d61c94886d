import type { Plugin } from 'rollup';
import type { Options } from './options.js';
import { plugin } from './plugin.js';

export type { Options };

/** Lets Rollup import an `.ell` grammar as its parser. */
export default function ell(options: Options = {}): Plugin {
  return plugin.rollup(options);
}
