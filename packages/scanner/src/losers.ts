import {
  note,
  referencesIn,
  warning,
  type Diagnostic,
  type ResolvedGrammar,
} from '@ellkit/core/internal';
import type { Survey } from './automaton/mode.js';
import { shortestPhrase } from './patterns/regular.js';
import type { Rule } from './rules/rule.js';

const MOST_NOTES = 3;

/** Tells the rules whose token some rule of the parser names. */
export function makesUsedToken({ written, terminalOf }: ResolvedGrammar): (rule: Rule) => boolean {
  const used = new Set(written.rules.flatMap(({ body }) => referencesIn(body)).map(terminalOf));
  return ({ action }) => action.kind === 'token' && used.has(action.terminal);
}

/** Warns of each rule that `matters` and can never win, in any of its modes. */
export function checkLosers(
  rules: readonly Rule[],
  surveys: readonly Survey[],
  matters: (rule: Rule) => boolean = () => true,
): Diagnostic[] {
  const surveyed = surveys.map((survey) => new Set(survey.rules));
  const mayLose = (rule: Rule): boolean =>
    rule.modes.every((mode) => surveyed[mode]!.has(rule)) && shortestPhrase(rule.body)!.length > 0;
  const rivals = new Map(
    rules
      .filter(matters)
      .filter(mayLose)
      .map((rule) => [rule, new Set<Rule>()]),
  );
  const states = surveys.flatMap(({ automaton }) => automaton.states);
  for (const { outcomes } of states) for (const { rule } of outcomes) rivals.delete(rule);
  for (const { matches, outcomes } of states) {
    for (const { rule } of matches) {
      const winner = outcomes[0]?.rule;
      if (winner && winner.rank < rule.rank) rivals.get(rule)?.add(winner);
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
  if (rule.literal && winners.some(({ action }) => action.kind === 'comment'))
    return ['it opens a comment', 'change the literal or the comment bracket'];
  if (winners.length === 0) {
    return ['where its lookahead holds, a longer match does too', 'change or remove the lookahead'];
  }
  return rule.literal || winners.some(({ literal }) => !literal)
    ? [
        'all that it matches is taken by another',
        'of two equal matches the earlier wins: move it up',
      ]
    : ['all that it matches is a literal', 'a literal beats a pattern: remove one of the two'];
}
