import type { Declaration } from './grammar.js';

export const DEFAULT_MODE = 'default';

export interface Modes {
  /** The scanner's modes, `default` first. */
  readonly modes: readonly string[];
  /** The modes in which a declaration holds. One that the grammar only implies is in `default`. */
  modesOf(declaration: Declaration): readonly string[];
}

export function assignModes(declarations: readonly Declaration[]): Modes {
  const initial = [DEFAULT_MODE];
  const all = new Set(initial);
  const byDeclaration = new Map<Declaration, readonly string[]>();
  let current = initial;
  for (const declaration of declarations) {
    if (declaration.kind === 'mode') {
      current = [...new Set(declaration.names.map(({ name }) => name))];
      for (const mode of current) all.add(mode);
    }
    byDeclaration.set(declaration, current);
  }
  return { modes: [...all], modesOf: (declaration) => byDeclaration.get(declaration) ?? initial };
}
