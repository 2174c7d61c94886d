import { repairHintsFor, type RepairHints } from '@ellkit/scanner/internal';
import type { Language } from './load.js';

export type RecoveryKind = 'search' | 'classic';

export interface RecoveryOptions {
  /** The default is `search`. The paper's recovery, `classic`, is also used where that cannot work. */
  readonly recovery?: RecoveryKind;
}

/** Why the search cannot work, if it cannot. It has to scan text again, and it runs no code. */
export function obstacleToSearch({ scanner, program }: Language): string | undefined {
  if (!scanner) return 'search recovery needs a grammar that describes its scanner';
  if (program.tables.hasConditions) return 'search recovery cannot run %test or %check';
  return undefined;
}

/** What the search needs, or nothing if the parser is to have the paper's recovery. */
export function searchHintsFor(
  language: Language,
  { recovery }: RecoveryOptions,
): RepairHints | undefined {
  if (recovery === 'classic' || obstacleToSearch(language)) return undefined;
  return repairHintsFor(language.original, language.scanner);
}
