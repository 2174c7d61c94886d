import { note, warning, type Diagnostic } from '@ellkit/core/internal';
import type { SubsetAutomaton } from './automaton/determinise.js';
import type { Rule } from './rules.js';

const MOST_NOTES = 3;

/** Warns of each rule that can never win. */
export function checkLosers(rules: readonly Rule[], { states }: SubsetAutomaton): Diagnostic[] {
  const rivals = new Map(rules.map((rule) => [rule, new Set<Rule>()]));
  const priority = new Map(rules.map((rule, index) => [rule, index]));
  for (const { outcomes } of states) for (const { rule } of outcomes) rivals.delete(rule);
  for (const { matches, outcomes } of states) {
    for (const { rule } of matches) {
      const winner = outcomes[0]?.rule;
      if (winner && priority.get(winner)! < priority.get(rule)!) rivals.get(rule)?.add(winner);
    }
  }
  return Array.from(rivals, ([rule, winners]) => {
    const shown = [...winners].slice(0, MOST_NOTES);
    const notes = shown.map(({ span, display }) => note(span, `${display} wins`));
    const [reason, hint] = explain(rule, shown);
    return warning(rule.span, `${rule.display} can never win: ${reason}`, {
      code: 'shadowed-pattern',
      notes,
      hint,
    });
  });
}

function explain(rule: Rule, winners: readonly Rule[]): [reason: string, hint: string] {
  if (rule.literal) return ['it opens a comment', 'change the literal or the comment bracket'];
  if (winners.length === 0) {
    return ['where its lookahead holds, a longer match does too', 'change or remove the lookahead'];
  }
  return winners.some(({ literal }) => !literal)
    ? [
        'all that it matches is taken by another',
        'of two equal matches the earlier wins: move it up',
      ]
    : ['all that it matches is a literal', 'a literal beats a pattern: remove one of the two'];
}
