import { transform } from 'sucrase';
import type { Compilers, ScriptFault } from './compilers-node.js';

export { default as displayWidth } from 'string-width';

/** Declaration files need a native module, so a browser does without them. */
export function loadCompilers(): Compilers {
  return { transform };
}

/** So does the parser. Those who ask then go by the code's tokens. */
export function parseScript(): undefined {
  return undefined;
}

export function scriptFaults(): ScriptFault[] {
  return [];
}
