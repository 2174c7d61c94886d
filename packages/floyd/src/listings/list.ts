import type { Language } from '../load.js';
import { listCode } from './code.js';
import { listGroups } from './groups.js';
import { listStatements } from './statements.js';

/** The numbered statements; labels with their descriptor sets; or the instructions. */
export type Listing = 'statements' | 'groups' | 'code';

export function list({ fpl, program }: Language, listing: Listing = 'statements'): string {
  const lines = {
    statements: () => listStatements(fpl),
    groups: () => listGroups(fpl),
    code: () => listCode(fpl, program),
  }[listing]();
  return `${lines.join('\n')}\n`;
}
