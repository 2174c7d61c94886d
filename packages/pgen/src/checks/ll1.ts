import {
  checkUnproductive,
  error,
  findLeftRecursion,
  note,
  warning,
  type Analysis,
  type Diagnostic,
  type Nonterminal,
} from '@ellkit/core/internal';
import { checkEmptyAlternatives, describeViolations } from './restrictions.js';
import { ruleList } from './start-symbol.js';
import { findViolations, type Violation } from './violations.js';

const MOST_VIOLATIONS = 200;
const MOST_STEPS = 20;

/** All that stands between a grammar and a parser that decides by one symbol. */
export function checkLL1(analysis: Analysis): Diagnostic[] {
  const recursions = findLeftRecursion(analysis);
  const recursive = new Set(recursions.flatMap(({ members }) => members));
  // In a left-recursive rule a violation is a symptom, which the hint mentions.
  const symptoms = new Map<Nonterminal, number>();
  const violations: Violation[] = [];
  let excess: Violation | undefined;
  for (const violation of findViolations(analysis)) {
    const { owner } = analysis.facts(violation.node);
    if (recursive.has(owner)) symptoms.set(owner, violation.restriction);
    else if (violations.length < MOST_VIOLATIONS) violations.push(violation);
    else if ((excess = violation)) break;
  }
  const tooMany = `only the first ${MOST_VIOLATIONS} violations of the restrictions are shown`;
  return [
    ...recursions.map(({ members, cycle }) => {
      const notes = cycle.slice(1, MOST_STEPS).map((call) => {
        const { owner } = analysis.facts(call);
        return note(call.span, `<${owner.name}> can start with <${call.nonterminal.name}>`);
      });
      const broken = members.map((rule) => symptoms.get(rule)).find(Boolean);
      const cure = "write a repetition, as in  <t> ( '+' <t> )*  for  <e> '+' <t> | <t>";
      const hint = broken ? `this breaks Restriction ${broken}; ${cure}` : cure;
      return error(cycle[0]!.span, `left recursion in ${ruleList(members)}`, {
        code: 'left-recursion',
        notes,
        hint,
      });
    }),
    ...describeViolations(analysis, violations),
    ...(excess ? [error(excess.node.span, tooMany, { code: 'too-many-conflicts' })] : []),
    ...analysis.grammar.nonterminals
      .filter((rule) => !recursive.has(rule))
      .flatMap((rule) => checkEmptyAlternatives(analysis, rule)),
  ];
}

/** Rules that no correct input can use. A parser can be generated all the same. */
export function checkUseless(analysis: Analysis): Diagnostic[] {
  return [
    ...checkUnproductive(analysis).map((fault) => ({ ...fault, severity: 'warning' as const })),
    ...analysis.grammar.nonterminals
      .filter((rule) => !analysis.reachable.has(rule))
      .map(({ name, span }) =>
        warning(span, `<${name}> is unreachable from the start symbol`, {
          code: 'unreachable-rule',
          hint: 'use it in a rule that is reachable, or remove it',
        }),
      ),
  ];
}
