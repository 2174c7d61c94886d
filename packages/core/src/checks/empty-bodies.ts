import type { Analysis } from '../analysis/facts.js';
import { error, warning, type Diagnostic } from '../diagnostics/diagnostic.js';
import { hasFlag } from '../model/grammar.js';
import type { Node, Nonterminal } from '../model/resolved.js';

/** Loops that could go round without taking a token, and options that could be entered so. */
export function checkEmptyBodies(analysis: Analysis, rule: Nonterminal): Diagnostic[] {
  const looksAhead = (): boolean => hasFlag(analysis.grammar.written, 'lookahead');
  const canBeEmpty = (node: Node): boolean => analysis.facts(node).canBeEmpty;
  return analysis.nodesOf(rule).flatMap((node) => {
    if (!('body' in node) || !canBeEmpty(node.body)) return [];
    const { nullable } = analysis.facts(node.body);
    const message = `the body of this ${node.kind} in ${rule.name} can be empty`;
    if (node.kind === 'option') {
      const hint = 'it is entered only on a token that starts it; ( ) is entered always';
      return nullable && !looksAhead()
        ? warning(node.span, message, { code: 'empty-option-body', hint })
        : [];
    }
    if (node.kind === 'repetition') {
      const hint = nullable
        ? 'make the body read at least one token, as in  a *  for  [ a ] *'
        : '%eof takes no token, so write it after the repetition';
      return error(node.span, message, { code: 'empty-loop-body', hint });
    }
    // With one token of lookahead, a list goes on only if the round takes that token.
    const isNullable = nullable && analysis.facts(node.separator).nullable;
    if (!canBeEmpty(node.separator) || (isNullable && !looksAhead())) return [];
    return error(node.span, `${message}, and so can its separator`, {
      code: 'empty-loop-body',
      hint: 'make one of the two read at least one token',
    });
  });
}
