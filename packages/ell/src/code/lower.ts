import { sectionCode, type Code, type Grammar } from '@ellkit/core/internal';
import { FACILITIES } from '../graph/attribute-use.js';
import type { Routine } from '../graph/steps.js';
import type { Plan } from '../plan/plan.js';
import { describeRoutine } from './describe.js';
import { Scope } from './scope.js';
import { StatementMaker, type Extras } from './statements.js';
import {
  allStatements,
  codeIn,
  isCompared,
  simpleConditions,
  type Block,
  type Procedure,
  type Program,
} from './tree.js';
import { resultOf } from './values.js';

/** Turns the plan into code that no longer knows of grammars, nor yet of a language. */
export function lower(plan: Plan, extras: Extras): Program {
  const { graph, followMask } = plan;
  const procedures = new Map(
    graph.routines
      .filter(({ role }) => role !== 'stage')
      .map((routine) => [routine, lowerRoutine(routine, plan, extras)]),
  );
  for (const [routine, procedure] of procedures) {
    const tellsStart = allStatements(routine.role === 'climb' ? procedure.body : []).some(
      (each) =>
        each.kind === 'call' && each.routine.left && procedures.get(each.routine)!.knowsStart,
    );
    if (tellsStart) procedures.set(routine, { ...procedure, knowsStart: true });
  }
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

function lowerRoutine(routine: Routine, plan: Plan, extras: Extras): Procedure {
  const { analysis, hasTree, ast } = extras;
  const { role, rule } = routine;
  const scope = new Scope(routine, plan.attributes, analysis);
  const maker = new StatementMaker(routine, plan, scope, extras);
  const body = maker.body();
  const statements = allStatements(body);
  const { own, left, variables } = scope;
  const locals = role === 'climb' ? [] : localsOf(routine, analysis.grammar.written);
  const tests = statements.filter(({ kind }) => kind !== 'action').flatMap(codeIn);
  const code = [...locals, ...statements.flatMap(codeIn)];
  const facilities = new Set(
    FACILITIES.filter((name) =>
      (name === 'ahead' ? tests : code).some((each) => plan.attributes.needs(name, each, rule)),
    ),
  );
  const members = routine.stages.length > 0 ? routine.stages.map((stage) => stage.rule) : [rule];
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
    locals,
    hasFollowMask: plan.followMask?.isPassedTo(routine) ?? false,
    loops: statements.some(({ kind }) => kind === 'again'),
    facilities,
    knowsStart:
      facilities.has('yystart') ||
      facilities.has('yyend') ||
      statements.some(({ kind }) => kind === 'build'),
    results: ast ? members.map((member) => resultOf(member, routine)) : [],
    prologue,
    body,
    epilogue: hasNode ? [{ kind: 'close', rule }] : [],
  };
}

/** The rules of one nonterminal share a procedure, so the same LOCAL in each is taken once. */
function localsOf({ rule }: Routine, grammar: Grammar): Code[] {
  const own = new Map(
    rule.rules.flatMap(({ local }) => (local ? [[local.text.trim(), local]] : [])),
  );
  return [...sectionCode(grammar, 'LOCAL'), ...own.values()];
}
