import type { Analysis } from '../analysis/facts.js';
import { findLeftRecursion } from '../analysis/left-recursion.js';
import { hasErrors, type Diagnostic } from '../diagnostics/diagnostic.js';
import { hasFlag } from '../model/grammar.js';
import { checkConflicts } from './conflicts.js';
import { checkCycles } from './cycles.js';
import { checkEmptyBodies } from './empty-bodies.js';
import { checkLoopRules, describeLeftRecursion } from './left-recursion.js';

/** All that stands between a grammar and a recursive-descent parser for it. */
export function checkLL1(analysis: Analysis): Diagnostic[] {
  if (hasFlag(analysis.grammar.written, 'lookahead')) {
    const { nonterminals } = analysis.grammar;
    return [
      ...checkCycles(analysis),
      ...nonterminals.flatMap((rule) => checkEmptyBodies(analysis, rule)),
    ];
  }
  const recursions = findLeftRecursion(analysis);
  const faulty = new Set(recursions.flatMap(({ members }) => members));
  const emptyBodies = analysis.grammar.nonterminals.flatMap((rule) => {
    const diagnostics = checkEmptyBodies(analysis, rule);
    if (hasErrors(diagnostics)) faulty.add(rule);
    return diagnostics;
  });
  return [
    ...recursions.map((recursion) => describeLeftRecursion(analysis, recursion)),
    ...checkLoopRules(analysis),
    ...emptyBodies,
    ...checkConflicts(analysis, faulty),
  ];
}
