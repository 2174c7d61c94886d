import type { Analysis } from '../analysis/analyse.js';
import { error, warning, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Nonterminal } from '../model/resolved.js';

export function checkEmptyBodies(analysis: Analysis, rule: Nonterminal): Diagnostic[] {
  return analysis.nodesOf(rule).flatMap((node) => {
    if (node.kind !== 'repetition' && node.kind !== 'option') return [];
    if (!analysis.facts(node.body).nullable) return [];
    const message = `the body of this ${node.kind} in ${rule.name} can be empty`;
    return node.kind === 'repetition'
      ? error(node.span, message, {
          code: 'empty-loop-body',
          hint: 'make the body read at least one token, as in  a *  for  [ a ] *',
        })
      : warning(node.span, message, {
          code: 'empty-option-body',
          hint: 'it is entered only on a token that starts it; ( ) is entered always',
        });
  });
}
