import { error, hasFlag, note, warning, type Diagnostic, type Node } from '@ellkit/core/internal';
import { decide } from '../decisions/decide.js';
import { decisionsOf } from '../decisions/settle.js';
import { allOutcomes, outcomesOf, type DecisionStep, type Way } from '../graph/steps.js';
import type { Language } from '../language.js';

/** A prediction has a bit for each test that it evaluates. */
const MOST_TESTS = 30;

/** What only the settled decisions of a `%lookahead` grammar show. It must have no other error. */
export function checkDecisions(language: Language): Diagnostic[] {
  if (!hasFlag(language.analysis.grammar.written, 'lookahead')) return [];
  const steps = decisionsOf(decide(language, true).graph).map(([step]) => step);
  return [...deadAlternatives(language, steps), ...steps.flatMap(tooManyTests)];
}

/** An alternative of a left-recursive rule stands in several decisions, and any may take it. */
function deadAlternatives({ analysis }: Language, steps: readonly DecisionStep[]): Diagnostic[] {
  const taken = new Set<Node>();
  const dead = new Map<Node, DecisionStep>();
  for (const step of steps) {
    for (const way of step.kind === 'choice' ? step.ways : []) {
      if (canBeTaken(way, step)) taken.add(way.node);
      else if (way.node.kind === 'sequence') dead.set(way.node, step);
    }
  }
  return [...dead]
    .filter(([node]) => !taken.has(node))
    .map(([node, { ways }]) => {
      const { takes } = ways.find((way) => way.node === node)!.effect;
      const rival = ways.find((way) => (way.effect.takes & takes) !== 0n && way.node !== node);
      const message = `this alternative of ${analysis.facts(node).owner.name} is never taken: earlier ones match all that it does`;
      return warning(node.span, message, {
        code: 'dead-alternative',
        notes: rival ? [note(rival.node.span, 'this one comes first')] : [],
        hint: 'remove it, or move it up if it should win',
      });
    });
}

function canBeTaken(way: Way, { cases }: DecisionStep): boolean {
  return (
    way.tokens !== 0n ||
    cases.some(
      ({ tokens, outcome }) =>
        (tokens & way.contested) !== 0n &&
        allOutcomes(outcome).some(
          (each) => each.kind === 'simulate' || (each.kind === 'way' && each.way === way),
        ),
    )
  );
}

function tooManyTests(step: DecisionStep): Diagnostic[] {
  const tests = outcomesOf(step).flatMap((each) => (each.kind === 'simulate' ? each.tests : []));
  if (new Set(tests).size <= MOST_TESTS) return [];
  const message = `this decision would evaluate more than ${MOST_TESTS} tests, the limit`;
  const hint = 'let a token, or one test in a rule above the others, tell some of its ways apart';
  return [error(step.node.span, message, { code: 'too-many-tests', hint })];
}
