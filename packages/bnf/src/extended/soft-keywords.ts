import type { Terminal } from '@ellkit/core/internal';
import { literalsMatchedBy, type Scanner } from '@ellkit/scanner/internal';

/** For each terminal with `%soft`, the keywords that may stand for it. */
export function softKeywords(
  terminals: readonly Terminal[],
  scanner: Scanner | undefined,
): Map<Terminal, readonly Terminal[]> {
  return new Map(
    terminals.flatMap((terminal) => {
      const { soft } = terminal;
      if (!soft) return [];
      return [[terminal, soft === 'all' ? literalsMatchedBy(scanner!, terminal) : soft] as const];
    }),
  );
}
