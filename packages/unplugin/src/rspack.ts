import type { Options } from './options.js';
import { webpackPlugin, type WebpackPlugin } from './webpack-plugin.js';

export type { Options };

/** Lets Rspack import a grammar as its parser. */
export default function ell(options: Options = {}): WebpackPlugin {
  return webpackPlugin(options);
}
