import type { TokenSet } from '@ellkit/core/internal';
import { CALL, RETURN_PLACE, TOKEN } from '../runtime/simulation.js';
import { END_PLACE } from '../runtime/tables.js';
import type { Routine, Step, SyntaxGraph } from './steps.js';

export const TEST = 0;
/** The operand of a place that refuses every token. */
const NO_TOKEN = -1;

/**
 * One place of the flat graph, in the manner of Wirth's table-driven parser: `next` is the successor,
 * and for a test the alternative that is tried when the token is not in its set.
 */
export interface Row {
  readonly kind: typeof TOKEN | typeof CALL | typeof TEST;
  /** The token to take, or the place that a call or a successful test leads to. */
  operand: number;
  next: number;
  /** The set of a test. */
  readonly tokens: TokenSet;
  /** Missing for the later tests of a choice, and for the places that no rule has. */
  readonly step?: Exclude<Step, { kind: 'action' }>;
}

export interface Table {
  readonly rows: readonly Row[];
  placeOf(step: Step): number;
  entryOf(routine: Routine): number;
}

/** Numbers the places of the graph and links them. Actions are left out. */
export function flatten({ routines }: SyntaxGraph): Table {
  const rows: Row[] = [];
  const places = new Map<Step, number>();
  const add = ({
    kind,
    operand,
    next,
    tokens = 0n,
    step,
  }: Omit<Row, 'tokens'> & Partial<Row>): number => {
    if (step) places.set(step, rows.length);
    return rows.push({ kind, operand, next, tokens, step }) - 1;
  };
  add({ kind: TOKEN, operand: NO_TOKEN, next: RETURN_PLACE });
  add({ kind: TOKEN, operand: 0, next: END_PLACE });

  /** Returns the place at which `steps` start, given the one that follows them. */
  const link = (steps: readonly Step[], after: number): number =>
    steps.reduceRight((next, step) => {
      switch (step.kind) {
        case 'action':
          return next;
        case 'token':
          return add({ kind: TOKEN, operand: step.use.terminal.index, next, step });
        case 'call':
          return add({ kind: CALL, operand: RETURN_PLACE, next, step });
        case 'guard': {
          const refusal = add({ kind: TOKEN, operand: NO_TOKEN, next });
          return add({ kind: TEST, tokens: step.forbidden, operand: refusal, next, step });
        }
        case 'choice':
          return step.branches
            .filter((branch) => branch !== step.fallback)
            .reduceRight(
              (otherwise, { tokens, steps: own }, index) => {
                const head = index === 0 ? step : undefined;
                return add({
                  kind: TEST,
                  tokens,
                  operand: link(own, next),
                  next: otherwise,
                  step: head,
                });
              },
              link(step.fallback.steps, next),
            );
        default: {
          const fork = add({ kind: TEST, tokens: step.enter, operand: next, next, step });
          const body = link(step.body, step.kind === 'option' ? next : fork);
          rows[fork]!.operand = link(step.separator, body);
          return step.kind === 'option' || step.kind === 'star' ? fork : body;
        }
      }
    }, after);

  const entries = new Map(routines.map((routine) => [routine, link(routine.steps, RETURN_PLACE)]));
  for (const row of rows)
    if (row.step?.kind === 'call') row.operand = entries.get(row.step.routine)!;
  return {
    rows,
    placeOf: (step) => places.get(step)!,
    entryOf: (routine) => entries.get(routine)!,
  };
}
