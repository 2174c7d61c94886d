import type { Plugin } from 'vite';
import type { Options } from './options.js';
import { plugin } from './plugin.js';

export type { Options };

/** Lets Vite and Vitest import an `.ell` grammar as its parser. */
export default function ell(options: Options = {}): Plugin {
  return plugin.vite(options);
}
