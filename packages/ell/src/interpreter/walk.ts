import { hasToken, type TokenSet } from '@ellkit/core/internal';
import type { DecisionStep, Routine } from '../graph/steps.js';
import type { Row, Table } from '../graph/table.js';
import type { Input } from '../runtime/input.js';
import type { Recovery } from '../runtime/recovery.js';
import { RETURN_PLACE } from '../runtime/simulation.js';
import type { Tables } from '../runtime/tables.js';
import { TreeBuilder, type RuleNode } from '../runtime/tree-builder.js';

export interface TraceStep {
  readonly kind: 'enter' | 'leave' | 'take' | 'insert';
  /** A rule, or a token. */
  readonly name: string;
  /** That of the current token. */
  readonly offset: number;
  /** The number of open rules. */
  readonly depth: number;
}

export interface Run {
  readonly table: Table;
  readonly tables: Tables;
  readonly input: Input;
  readonly recovery: Recovery<Tables>;
  readonly trace?: (step: TraceStep) => void;
  setNumber(set: TokenSet): number;
  /** Whether the current token may pass a decision without recovery being asked. */
  isPlain(step: DecisionStep): boolean;
}

interface OpenRoutine {
  readonly routine: Routine;
  readonly returnTo: number;
  /** The height of the tree to close down to. A climb has no node. */
  readonly height?: number;
  /** The rules that were open before it. A last call that runs as a loop opens one each round. */
  readonly outerRules: number;
}

/** Wirth's table-driven parser, with its recursion on an explicit stack. */
export function walk(start: Routine, run: Run): RuleNode {
  const { table, tables, input, recovery } = run;
  const tree = new TreeBuilder(input);
  const open: OpenRoutine[] = [];
  let openRules = 0;
  const trace = (kind: TraceStep['kind'], name: string): void =>
    run.trace?.({ kind, name, offset: input.start, depth: openRules });

  const openRule = ({ rule }: Routine): void => {
    trace('enter', rule.name);
    openRules++;
  };

  const enter = (routine: Routine, returnTo: number): number => {
    if (open.length >= input.depthLimit) recovery.deepen(open.length + 1);
    const { role } = routine;
    const height = role === 'climb' ? undefined : role === 'operator' ? tree.wrap() : tree.open();
    open.push({ routine, returnTo, height, outerRules: openRules });
    if (height !== undefined) openRule(routine);
    return table.entryOf(routine);
  };

  const leave = (): number => {
    const { routine, returnTo, height, outerRules } = open.pop()!;
    if (height !== undefined) tree.close(routine.rule.name, height);
    while (openRules > outerRules) {
      openRules--;
      trace('leave', routine.rule.name);
    }
    return returnTo;
  };

  const take = (token: number, place: number): void => {
    if (input.token !== token) recovery.require(token, place, open.length);
    const inserted = input.start === input.end;
    const text = inserted ? tables.samples[token]! : input.text.slice(input.start, input.end);
    tree.leaf(tables.names[token]!, text, inserted);
    trace(inserted ? 'insert' : 'take', tables.names[token]!);
    input.next();
  };

  const test = ({ step, tokens }: Row, place: number): boolean => {
    if (step && 'accepted' in step && !run.isPlain(step)) {
      if ('resume' in step) {
        return (
          hasToken(tokens, input.token) ||
          recovery.resumes(run.setNumber(step.resume), place, open.length)
        );
      }
      recovery.recover(
        place,
        open.length,
        step.kind === 'guard' ? run.setNumber(step.forbidden) : 0,
      );
    }
    return hasToken(tokens, input.token);
  };

  input.next();
  for (let place = enter(start, RETURN_PLACE); open.length > 0;) {
    const row = table.rows[place]!;
    const { step, operand, next } = row;
    if (place === RETURN_PLACE) place = leave();
    else if (step?.kind === 'token') {
      take(operand, place);
      place = next;
    } else if (step?.kind !== 'call') place = test(row, place) ? operand : next;
    else if (step.isJump) {
      tree.open();
      openRule(step.routine);
      place = operand;
    } else {
      input.sites[open.length] = place;
      place = enter(step.routine, next);
    }
  }
  return tree.root();
}
