import type { Analysis, Terminal, TokenSet } from '@ellkit/core/internal';
import type { DecidedGraph } from '../decisions/decide.js';
import { decisionsOf } from '../decisions/settle.js';
import {
  classicColumns,
  graphColumns,
  SetPool,
  type ClassicColumns,
  type GraphColumns,
} from '../graph/columns.js';
import { outcomesOf, type DecisionStep, type TestStep } from '../graph/steps.js';
import type { Strategy } from './strategy.js';

/** A decision that the run-time simulates. */
export interface Prediction {
  readonly number: number;
  /** The tests that it evaluates, each with its bit in the argument `closed`. */
  readonly tests: readonly TestStep[];
  /** Its row of `PredictionTables.decisions`. */
  readonly row: readonly number[];
}

/** The numbers that a parser's run-time reads, whatever the language. It has only what is needed. */
export interface ParserTables {
  readonly sets: SetPool;
  readonly classic?: ClassicColumns;
  /** For a parser that simulates itself: to search, to look ahead or to advise its scanner. */
  readonly graph?: GraphColumns;
  readonly predictions: ReadonlyMap<DecisionStep, Prediction>;
  /** By the number of a prediction, the places of its tests. */
  readonly gates?: Readonly<Record<number, number[]>>;
  /** The words of `%as`, by token, and by the first place of a rule. */
  readonly aliases?: Readonly<Record<number, string>>;
  readonly phrases?: Readonly<Record<number, string>>;
  readonly hasContextualTokens: boolean;
  /** Each terminal that has soft keywords, with them and itself. */
  readonly softHosts: ReadonlyMap<Terminal, TokenSet>;
}

export function tablesFor(
  { graph, table, soft }: DecidedGraph,
  analysis: Analysis,
  strategy: Strategy,
): ParserTables {
  const { grammar } = analysis;
  const sets = new SetPool(grammar.terminals);
  const hasContextualTokens = grammar.terminals.some(({ contextual }) => contextual);
  const simulating = decisionsOf(graph).filter(([step]) =>
    outcomesOf(step).some(({ kind }) => kind === 'simulate'),
  );
  const columns =
    strategy !== 'classic' || hasContextualTokens || simulating.length > 0
      ? graphColumns(table, sets, soft, graph.looksAhead)
      : undefined;
  const predictions = new Map(
    simulating.map(([step, { follow }], number): [DecisionStep, Prediction] => {
      const ways = step.ways.flatMap((way, index) =>
        way.contested === 0n ? [] : [index, columns!.twins[table.entryOf(way)]!],
      );
      const tests = outcomesOf(step).flatMap((each) =>
        each.kind === 'simulate' ? each.tests : [],
      );
      const row = [table.placeOf(step), sets.numberOf(follow), ...ways];
      return [step, { number, tests: [...new Set(tests)], row }];
    }),
  );
  return {
    sets,
    classic: strategy === 'classic' ? classicColumns(table, sets, analysis, soft) : undefined,
    graph: columns,
    softHosts: soft.hosts,
    predictions,
    gates: recordOf(predictions.values(), ({ number, tests }) =>
      tests.length > 0 ? [number, tests.map(table.placeOf)] : undefined,
    ),
    aliases: recordOf(grammar.terminals, ({ index, alias }) =>
      alias ? [index, alias] : undefined,
    ),
    phrases: recordOf(strategy === 'classic' ? [] : graph.routines, (routine) => {
      const { rule, role } = routine;
      const isWhole = role !== 'growth' && role !== 'stage';
      return rule.alias && isWhole ? [table.entryOf(routine), rule.alias] : undefined;
    }),
    hasContextualTokens,
  };
}

/** Nothing, if no item has an entry. */
function recordOf<Item, Value>(
  items: Iterable<Item>,
  entryOf: (item: Item) => [number, Value] | undefined,
): Record<number, Value> | undefined {
  const entries = Array.from(items, entryOf).filter((entry) => entry !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
