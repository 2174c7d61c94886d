import { hasFlag, sectionCode, type Analysis } from '@ellkit/core/internal';
import type { RecoveryKind } from '../options.js';

/**
 * How a parser meets an error. With `classic` and `search` it repairs the input and goes on. With
 * `restart`, the search mends the whole input and the parser starts over, so its rules need no code
 * for repair.
 */
export type Strategy = RecoveryKind | 'restart';

export function strategyFor(analysis: Analysis, recovery: RecoveryKind): Strategy {
  return recovery === 'search' && isPure(analysis) ? 'restart' : recovery;
}

/** Whether the rules may run twice: they have no code, or the grammar says that it does no harm. */
function isPure({ grammar, nodesOf }: Analysis): boolean {
  const { written, nonterminals } = grammar;
  if (hasFlag(written, 'pure')) return true;
  const code = [
    ...sectionCode(written, 'LOCAL'),
    ...written.rules.flatMap(({ local }) => local ?? []),
    ...nonterminals.flatMap(nodesOf).flatMap((node) => (node.kind === 'action' ? node.code : [])),
  ];
  return code.every(({ text }) => text.trim() === '');
}
