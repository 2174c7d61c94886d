import { transform } from 'sucrase';
import type { Compilers } from './compilers-node.js';

/** Declaration files need a native module, so a browser does without them. */
export function loadCompilers(): Compilers {
  return { transform };
}
