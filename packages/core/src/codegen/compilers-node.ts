import { createRequire } from 'node:module';
import type { transform } from 'sucrase';

export interface Compilers {
  readonly transform: typeof transform;
  /** The `.d.ts` text of a module. */
  readonly declarations?: (file: string, text: string) => string;
}

const require = createRequire(import.meta.url);

/** Loading these takes longer than generating most parsers, so it waits until they are needed. */
export function loadCompilers(): Compilers {
  return {
    transform: (require('sucrase') as typeof import('sucrase')).transform,
    declarations: (file, text) =>
      (require('oxc-transform') as typeof import('oxc-transform')).isolatedDeclarationSync(
        file,
        text,
      ).code,
  };
}
