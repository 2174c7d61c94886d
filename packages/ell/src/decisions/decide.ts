import { unionOf } from '@ellkit/core/internal';
import { Simulation } from '@ellkit/runtime';
import { AttributeUse } from '../graph/attribute-use.js';
import { buildGraph } from '../graph/build.js';
import { graphColumns, SetPool } from '../graph/columns.js';
import { SoftKeywords } from '../graph/soft-keywords.js';
import { allSteps, type Case, type SyntaxGraph } from '../graph/steps.js';
import { flatten, type Table } from '../graph/table.js';
import type { Language } from '../language.js';
import { mergeCases, StaticLookahead } from './look-ahead.js';
import { casesByTests, claimTokens, contestsAt, decisionsOf } from './settle.js';
import { LeadingTests } from './tests.js';

/** A graph whose decisions are all settled. The report, the plan and the interpreter read it. */
export interface DecidedGraph {
  readonly graph: SyntaxGraph;
  readonly table: Table;
  readonly attributes: AttributeUse;
  readonly soft: SoftKeywords;
}

/** Loading a grammar checks its decisions, and generating must not work them out again. */
const decided = [false, true].map(() => new WeakMap<Language, DecidedGraph>());

/**
 * With `isOptimistic` a decision may take a way on tokens that then prove wrong, as a parser can
 * afford if the first error makes it start over.
 */
export function decide(language: Language, isOptimistic: boolean): DecidedGraph {
  const known = decided[Number(isOptimistic)]!;
  if (known.has(language)) return known.get(language)!;
  const attributes = new AttributeUse(language.analysis);
  const soft = new SoftKeywords(language);
  const graph = buildGraph(language, attributes, soft);
  for (const [step, routine] of decisionsOf(graph)) {
    claimTokens(step, routine, graph.looksAhead);
    if (!graph.looksAhead) step.cases = casesByTests(step);
  }
  if (graph.looksAhead) settleContests(language, graph, soft, isOptimistic);
  known.set(language, { graph, table: flatten(graph), attributes, soft });
  return known.get(language)!;
}

/** A simulation of the graph as its decisions stand. */
export function simulationFor(
  { analysis }: Language,
  table: Table,
  soft: SoftKeywords,
): Simulation {
  const { terminals } = analysis.grammar;
  const pool = new SetPool(terminals);
  const columns = graphColumns(table, pool, soft, true);
  const names = terminals.map(({ display }) => display);
  return new Simulation({
    ...columns,
    names,
    samples: [],
    sets: pool.toArray(),
    words: pool.words,
  });
}

function settleContests(
  language: Language,
  graph: SyntaxGraph,
  soft: SoftKeywords,
  isOptimistic: boolean,
): void {
  const table = flatten(graph);
  const simulation = simulationFor(language, table, soft);
  const lookahead = new StaticLookahead(graph, table, simulation, isOptimistic);
  const hasTests = graph.routines.some(({ steps }) =>
    allSteps(steps).some(({ kind }) => kind === 'test'),
  );
  const leading = new LeadingTests();
  // Which contextual token lies ahead depends on the ways that are open, so only they can look.
  const mayPeek = !language.analysis.grammar.terminals.some(({ contextual }) => contextual);
  for (const [step, routine] of decisionsOf(graph)) {
    const settled = contestsAt(step, ({ steps }) => (hasTests ? leading.of(steps) : [])).flatMap(
      (contest) => lookahead.settle(contest, routine),
    );
    if (settled.length === 0) continue;
    const open = settled.filter(({ outcome }) => outcome.kind !== 'way');
    for (const { tokens, outcome } of settled)
      if (outcome.kind === 'way') outcome.way.tokens |= tokens;
    for (const way of step.ways.filter(({ contested }) => contested !== 0n)) {
      way.contested = unionOf(
        open.flatMap((each) => (each.rivals.includes(way) ? each.tokens : [])),
      );
    }
    const cases = mergeCases(open);
    const withoutPeek = ({ tokens, outcome }: Case): Case => ({
      tokens,
      outcome: outcome.kind === 'peek' ? { kind: 'simulate', tests: [] } : outcome,
    });
    step.cases =
      mayPeek && cases.length <= MOST_FIRST_CASES ? cases : mergeCases(cases.map(withoutPeek));
  }
}

/** A decision with more cases than this leaves them all to the run-time, to keep its code short. */
const MOST_FIRST_CASES = 12;
