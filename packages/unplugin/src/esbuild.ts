import type { Plugin } from 'esbuild';
import type { Options } from './options.js';
import { plugin } from './plugin.js';

export type { Options };

/** Lets esbuild import an `.ell` grammar as its parser. */
export default function ell(options: Options = {}): Plugin {
  return plugin.esbuild(options);
}
