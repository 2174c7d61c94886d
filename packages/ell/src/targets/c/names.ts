import { sectionCode, type Nonterminal } from '@ellkit/core/internal';
import type { Job } from '../target.js';
import { TYPE_WORDS } from './reserved.js';

/** As in Cocktail, the scanner's names have a prefix only if the grammar has a SCANNER clause. */
export function scannerPrefix({ grammar, scannerName }: Job): string {
  return grammar.written.scanner ? `${scannerName}_` : '';
}

export function typeName({ parserName }: Job, rule: Nonterminal): string {
  return rule.type ? `${parserName}_type_${rule.name}` : `${parserName}_tParsAttribute`;
}

/** Whether the header can name a start symbol's type, which may be declared in GLOBAL alone. */
export function isPublic({ grammar, parserName }: Job, { type }: Nonterminal): boolean {
  const exported = sectionCode(grammar.written, 'EXPORT');
  const known = new Set(exported.flatMap(({ mentions }) => mentions.map(({ name }) => name)));
  const inGlobal = new Set(
    sectionCode(grammar.written, 'GLOBAL').flatMap(({ mentions }) =>
      mentions.map(({ name }) => name),
    ),
  );
  const includes = exported.some(({ text }) => /#\s*include/.test(text));
  const isVisible = (name: string): boolean =>
    TYPE_WORDS.has(name) ||
    known.has(name) ||
    [`${parserName}_tParsAttribute`, 'tParsAttribute', 'tPosition', 'size_t'].includes(name) ||
    name.endsWith('tScanAttribute') ||
    (includes && !(inGlobal.has(name) && !name.endsWith('_t')));
  return (type?.mentions ?? []).every(({ name }) => isVisible(name));
}
