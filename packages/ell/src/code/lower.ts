import { sectionCode, type Code, type Grammar } from '@ellkit/core/internal';
import type { Routine } from '../graph/steps.js';
import type { Plan } from '../plan/plan.js';
import { describeRoutine } from './describe.js';
import { Scope } from './scope.js';
import { StatementMaker } from './statements.js';
import {
  allStatements,
  isCompared,
  simpleConditions,
  type Block,
  type Procedure,
  type Program,
  type Statement,
} from './tree.js';

/** Turns the plan into code that no longer knows of grammars, nor yet of a language. */
export function lower(plan: Plan, grammar: Grammar, hasTree: boolean): Program {
  const { graph, followMask } = plan;
  const procedures = new Map(
    graph.routines
      .filter(({ role }) => role !== 'stage')
      .map((routine) => [routine, lowerRoutine(routine, plan, grammar, hasTree)]),
  );
  const program = {
    procedures: [...procedures.values()],
    starts: graph.starts.map((start) => procedures.get(start)!),
    followBits: graph.routines.some((each) => followMask?.isPassedTo(each))
      ? followMask!.bitOf
      : [],
  };
  // With all sets numbered here, printers only look numbers up, and may print in any order.
  for (const statement of allStatements(program.procedures.flatMap(({ body }) => body))) {
    if (statement.kind === 'recover') plan.tables.sets.numberOf(statement.forbidden);
    for (const each of 'condition' in statement ? simpleConditions(statement.condition) : []) {
      if ('tokens' in each && (each.kind === 'resumes' || !isCompared(each.tokens)))
        plan.tables.sets.numberOf(each.tokens);
    }
  }
  return program;
}

function lowerRoutine(routine: Routine, plan: Plan, grammar: Grammar, hasTree: boolean): Procedure {
  const { role, rule } = routine;
  const scope = new Scope(routine, plan.attributes);
  const maker = new StatementMaker(routine, plan, scope, hasTree);
  const body = maker.body();
  const statements = allStatements(body);
  const { own, left, variables } = scope;
  const hasNode = hasTree && role !== 'climb';
  const inherited = variables.find(({ name }) => name === 'yyinherited');
  const prologue: Block = [
    ...(hasNode ? [{ kind: 'open', isFirst: true, wraps: role === 'growth' } as const] : []),
    ...(inherited ? [{ kind: 'assign', to: inherited, from: own!, isShared: true } as const] : []),
  ];
  return {
    routine,
    syntax: describeRoutine(routine),
    own,
    left,
    variables,
    early: variables.filter((variable) => !maker.declared.has(variable)),
    selectors: [
      ...new Set(statements.flatMap((each) => (each.kind === 'dispatch' ? each.selector : []))),
    ],
    locals: role === 'climb' ? [] : localsOf(routine, grammar),
    hasFollowMask: plan.followMask?.isPassedTo(routine) ?? false,
    loops: statements.some(({ kind }) => kind === 'again'),
    peeks: statements.flatMap(testsIn).some((code) => plan.attributes.callsAhead(code, rule)),
    prologue,
    body,
    epilogue: hasNode ? [{ kind: 'close', rule }] : [],
  };
}

function testsIn(statement: Statement): Code[] {
  const conditions = 'condition' in statement ? simpleConditions(statement.condition) : [];
  const forecasts = [
    ...(statement.kind === 'select' && typeof statement.value === 'object'
      ? [statement.value]
      : []),
    ...conditions.flatMap((each) => (each.kind === 'predicts' ? each.forecast : [])),
  ];
  return [
    ...conditions.flatMap((each) => (each.kind === 'test' ? each.code : [])),
    ...forecasts.flatMap(({ tests }) => tests.map(({ code }) => code)),
  ];
}

/** The rules of one nonterminal share a procedure, so the same LOCAL in each is taken once. */
function localsOf({ rule }: Routine, grammar: Grammar): Code[] {
  const own = new Map(
    rule.rules.flatMap(({ local }) => (local ? [[local.text.trim(), local]] : [])),
  );
  return [...sectionCode(grammar, 'LOCAL'), ...own.values()];
}
