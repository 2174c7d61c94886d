import { unionOf, type TokenSet } from '@ellkit/core/internal';
import {
  ANY,
  CALL,
  DEAD_END,
  END_PLACE,
  FORK,
  GATE,
  RETURN_PLACE,
  SOFT,
  TOKEN,
} from '@ellkit/runtime';
import type {
  DecisionStep,
  Outcome,
  PlaceStep,
  Routine,
  Step,
  SyntaxGraph,
  TokenStep,
  Way,
} from './steps.js';

/** The kind of a row that sends the tokens of its set one way, and all others another. */
export const TEST = 0;
/** The operand of a place that refuses every token. */
const NO_TOKEN = -1;

/** One place of the flat graph, in the manner of Wirth's table-driven parser: see `GraphTables`. */
export interface Row {
  readonly kind: number;
  /** The token to take, or a place. */
  operand: number;
  next: number;
  /** The set of a test, or of `~`. */
  readonly tokens?: TokenSet;
  /** Missing for the later rows of a decision, and for the places that no rule has. */
  readonly step?: PlaceStep;
}

export interface Table {
  readonly rows: readonly Row[];
  placeOf(step: Step): number;
  entryOf(start: Routine | Way): number;
}

/** Numbers the places of the graph and links them, as its decisions stand. Actions are left out. */
export function flatten({ routines, looksAhead }: SyntaxGraph): Table {
  const rows: Row[] = [];
  const places = new Map<Step, number>();
  const entries = new Map<Routine | Way, number>();
  const add = (
    kind: number,
    operand: number,
    next: number,
    tokens?: TokenSet,
    step?: PlaceStep,
  ): number => {
    if (step) places.set(step, rows.length);
    return rows.push({ kind, operand, next, tokens, step }) - 1;
  };
  add(TOKEN, NO_TOKEN, RETURN_PLACE);
  add(TOKEN, 0, END_PLACE);
  add(TOKEN, NO_TOKEN, DEAD_END);

  const take = (step: TokenStep, next: number): number => {
    const { use, terminal, tokens } = step;
    if (use.kind === 'any') return add(ANY, 0, next, tokens, step);
    return add(terminal.soft ? SOFT : TOKEN, terminal.index, next, undefined, step);
  };

  /** Without `%lookahead`, only tests stand between a token and its way. */
  const placeOfOutcome = (outcome: Outcome): number =>
    outcome.kind === 'test'
      ? add(GATE, placeOfOutcome(outcome.holds), placeOfOutcome(outcome.fails))
      : entries.get((outcome as Extract<Outcome, { kind: 'way' }>).way)!;

  /** The place for the tokens that settle nothing at once. Its ways must be linked. */
  const unsettled = ({ ways, cases, fallback }: DecisionStep): number => {
    const otherwise = entries.get(fallback)!;
    if (!looksAhead) {
      return cases.reduce(
        (next, { tokens, outcome }) => add(TEST, placeOfOutcome(outcome), next, tokens),
        otherwise,
      );
    }
    const rivals = ways.filter(({ contested }) => contested !== 0n);
    if (rivals.length === 0) return otherwise;
    const forks = rivals
      .map((way) => entries.get(way)!)
      .reduceRight((next, entry) => add(FORK, entry, next));
    return add(TEST, forks, otherwise, unionOf(rivals.map(({ contested }) => contested)));
  };

  const decide = (step: DecisionStep, next: number): number => {
    if (step.kind === 'choice') {
      for (const way of step.ways) entries.set(way, link(way.steps, next));
      return step.ways
        .filter((way) => way !== step.fallback)
        .reduceRight((otherwise, way, index) => {
          if (index > 0 && way.tokens === 0n) return otherwise;
          return add(TEST, entries.get(way)!, otherwise, way.tokens, index ? undefined : step);
        }, unsettled(step));
    }
    entries.set(step.fallback, next);
    if (step.kind === 'option') {
      entries.set(step.enter, link(step.body, next));
      return add(TEST, entries.get(step.enter)!, unsettled(step), step.enter.tokens, step);
    }
    const head = add(TEST, next, next, step.enter.tokens, step);
    const body = link(step.body, head);
    entries.set(step.enter, (rows[head]!.operand = link(step.separator, body)));
    rows[head]!.next = unsettled(step);
    return step.kind === 'star' ? head : body;
  };

  /** Returns the place at which `steps` start, given the one that follows them. */
  const link = (steps: readonly Step[], after: number): number =>
    steps.reduceRight((next, step) => {
      switch (step.kind) {
        case 'action':
          return next;
        case 'test':
          return looksAhead ? add(GATE, next, DEAD_END, undefined, step) : next;
        case 'token':
          return take(step, next);
        case 'call':
          return add(CALL, RETURN_PLACE, next, undefined, step);
        case 'guard':
          return add(TEST, DEAD_END, next, step.forbidden, step);
        default:
          return decide(step, next);
      }
    }, after);

  for (const routine of routines) entries.set(routine, link(routine.steps, RETURN_PLACE));
  for (const row of rows) {
    if (row.step?.kind === 'call') row.operand = entries.get(row.step.routine)!;
  }
  return { rows, placeOf: (step) => places.get(step)!, entryOf: (start) => entries.get(start)! };
}
