import type { Analysis } from '../analysis/facts.js';
import { components } from '../analysis/graph.js';
import { error, type Diagnostic } from '../diagnostics/diagnostic.js';
import { LIMITS } from '../limits.js';
import type { Nonterminal } from '../model/resolved.js';

/** Rules that derive no sentence, or none short enough for a repair to insert. */
export function checkUnproductive(analysis: Analysis): Diagnostic[] {
  const shortest = ({ body }: Nonterminal): number => analysis.facts(body).shortest;
  const callees = (rule: Nonterminal): Nonterminal[] =>
    analysis.nodesOf(rule).flatMap((node) => (node.kind === 'call' ? [node.nonterminal] : []));
  const { nonterminals } = analysis.grammar;
  const barren = nonterminals.filter((rule) => shortest(rule) === Infinity);
  const barrenCallees = (rule: Nonterminal): Nonterminal[] =>
    callees(rule).filter((callee) => shortest(callee) === Infinity);

  const diagnostics = components(barren, barrenCallees).flatMap((component) => {
    const members = new Set(component);
    return component.map((rule) => {
      const cause = barrenCallees(rule).find((callee) => !members.has(callee));
      const hint = cause
        ? `it needs ${cause.name}, which derives none`
        : 'every alternative leads back to it; add one that does not';
      return error(rule.span, `${rule.name} derives no sentence`, {
        code: 'unproductive-rule',
        hint,
      });
    });
  });
  const tooLong = nonterminals.findLast(
    (rule) => shortest(rule) > LIMITS.shortestSentence && shortest(rule) < Infinity,
  );
  if (!tooLong) return diagnostics;
  const message = `the shortest sentence of ${tooLong.name} has more than ${LIMITS.shortestSentence} tokens, the limit`;
  const hint = 'a repair may have to insert all of them; give it a shorter alternative';
  return [...diagnostics, error(tooLong.span, message, { code: 'sentence-too-long', hint })];
}
