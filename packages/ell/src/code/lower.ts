import { printSyntax, sectionCode, type Code, type Grammar } from '@ellkit/core/internal';
import { allSteps, type Routine } from '../graph/steps.js';
import type { Plan } from '../plan/plan.js';
import { Scope } from './scope.js';
import { StatementMaker } from './statements.js';
import type { Procedure, Program } from './tree.js';

/** Turns the plan into code that no longer knows of grammars, nor yet of a language. */
export function lower(plan: Plan, grammar: Grammar): Program {
  const procedures = new Map(
    plan.graph.routines.map((routine) => [routine, lowerRoutine(routine, plan, grammar)]),
  );
  return {
    procedures: [...procedures.values()],
    starts: plan.graph.starts.map((start) => procedures.get(start)!),
    followBits: plan.graph.routines.some((routine) => plan.followMask?.isPassedTo(routine))
      ? plan.followMask!.bitOf
      : [],
  };
}

function lowerRoutine(routine: Routine, plan: Plan, grammar: Grammar): Procedure {
  const scope = new Scope(routine, plan.attributes);
  const maker = new StatementMaker(routine, plan, scope);
  const body = maker.body();
  const { own, left, variables } = scope;
  return {
    routine,
    syntax: describe(routine),
    own,
    left,
    variables,
    early: variables.filter((variable) => !maker.declared.has(variable)),
    locals: routine.role === 'climb' ? [] : localsOf(routine, grammar),
    hasFollowMask: plan.followMask?.isPassedTo(routine) ?? false,
    loops: allSteps(routine.steps).some((step) => step.kind === 'call' && step.isJump),
    body,
  };
}

/** The rules of one nonterminal share a procedure, so the same LOCAL in each is taken once. */
function localsOf({ rule }: Routine, grammar: Grammar): Code[] {
  const own = new Map(
    rule.rules.flatMap(({ local }) => (local ? [[local.text.trim(), local]] : [])),
  );
  return [...sectionCode(grammar, 'LOCAL'), ...own.values()];
}

function describe({ role, rule, level }: Routine): string[] {
  if (role === 'operand') return [`The alternatives of ${rule.name} that do not start with it`];
  if (role === 'operator')
    return [`The left-recursive alternatives of ${rule.name}, after their left operand`];
  if (level > 0) return [`${rule.name}, with only the operators from line ${level} of OPER on`];
  return printSyntax(rule.rules);
}
