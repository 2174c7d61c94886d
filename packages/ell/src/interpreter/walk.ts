import { hasToken, type Node } from '@ellkit/core/internal';
import {
  RETURN_PLACE,
  CharacterTreeBuilder,
  TreeBuilder,
  type Predictor,
  type Recovery,
  type RuleNode,
  type RunningParser,
  type Tables,
} from '@ellkit/runtime';
import type { TriviaLeaf } from '@ellkit/scanner/internal';
import type { CheckStep, DecisionStep, Outcome, Routine, TokenStep, Way } from '../graph/steps.js';
import type { Table } from '../graph/table.js';
import { soundTokensAt } from '../plan/plan.js';
import type { Strategy } from '../plan/strategy.js';
import type { ParserTables } from '../plan/tables.js';
import type { AstBuilder } from './ast-builder.js';

export interface TraceStep {
  readonly kind: 'enter' | 'leave' | 'take' | 'insert';
  /** A rule, or a token. */
  readonly name: string;
  /** That of the current token. */
  readonly offset: number;
  /** The number of open rules. */
  readonly depth: number;
}

export interface Parser extends RunningParser {
  readonly recovery: Recovery;
  readonly predictor: Predictor;
  readonly trivia?: TriviaLeaf[];
}

export interface Run {
  readonly parser: Parser;
  readonly table: Table;
  readonly strategy: Strategy;
  readonly tables: Tables;
  readonly planned: ParserTables;
  readonly ast?: AstBuilder;
  readonly trace?: (step: TraceStep) => void;
  readonly observe?: (decision: Node, tokens: number, offset: number) => void;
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
  const { parser, table, tables, strategy } = run;
  const { recovery } = parser;
  const tree = new (tables.characters ? CharacterTreeBuilder : TreeBuilder)(parser);
  const open: OpenRoutine[] = [];
  let openRules = 0;
  const trace = (kind: TraceStep['kind'], name: string): void =>
    run.trace?.({ kind, name, offset: parser.start, depth: openRules });

  const openRule = ({ rule }: Routine): void => {
    trace('enter', rule.name);
    openRules++;
  };

  const enter = (routine: Routine, returnTo: number, use?: Node): number => {
    if (open.length >= parser.depthLimit) recovery.deepen(open.length + 1);
    const { role } = routine;
    const height = role === 'climb' ? undefined : role === 'growth' ? tree.wrap() : tree.open();
    open.push({ routine, returnTo, height, outerRules: openRules });
    run.ast?.open(routine, use);
    if (height !== undefined) openRule(routine);
    return table.entryOf(routine);
  };

  const leave = (): number => {
    const { routine, returnTo, height, outerRules } = open.pop()!;
    if (height !== undefined) tree.close(routine.rule.name, height);
    run.ast?.close(tree.last());
    while (openRules > outerRules) {
      openRules--;
      trace('leave', routine.rule.name);
    }
    return returnTo;
  };

  const take = ({ tokens, terminal, use }: TokenStep, place: number, next: number): void => {
    if (!hasToken(tokens, parser.token)) recovery.recover(place, open.length);
    if (!hasToken(tokens, parser.token)) recovery.makeUp(terminal.index);
    const { token, inserted } = parser;
    const name = tables.names[use.kind === 'any' ? token : terminal.index]!;
    tree.leaf(name, inserted ? parser.madeUpText(tables.samples) : parser.textAt(0), inserted);
    run.ast?.add(use, tree.last());
    trace(inserted ? 'insert' : 'take', name);
    parser.place = next;
    parser.depth = open.length;
    parser.next();
  };

  /** Tells whether recovery has been at work. */
  const check = (step: CheckStep, place: number): boolean =>
    !hasToken(soundTokensAt(step, strategy), parser.token) && recovery.recover(place, open.length);

  const settle = (step: DecisionStep, outcome: Outcome, reach = 1): Way => {
    if (outcome.kind === 'test') return settle(step, outcome.holds);
    if (outcome.kind === 'peek') {
      const token = parser.peek(outcome.distance);
      const found = outcome.cases.find(({ tokens }) => hasToken(tokens, token));
      return settle(step, found?.outcome ?? outcome.otherwise, outcome.distance + 1);
    }
    const { predictor } = parser;
    const way =
      outcome.kind === 'way'
        ? outcome.way
        : step.ways[predictor.predict(run.planned.predictions.get(step)!.number, open.length)]!;
    const tokens = outcome.kind === 'way' ? reach : predictor.reach;
    if (tokens > 1) run.observe?.(step.node, tokens, parser.start);
    return way;
  };

  const choose = (step: DecisionStep, place: number): Way => {
    const isRecovered = check(step, place);
    const { token } = parser;
    const mayResume = isRecovered && strategy === 'classic' && step.cases.length === 0;
    if (mayResume && 'resume' in step && hasToken(step.resume, token)) return step.enter;
    const contest = step.cases.find(({ tokens }) => hasToken(tokens, token));
    if (contest) return settle(step, contest.outcome);
    return step.ways.find(({ tokens }) => hasToken(tokens, token)) ?? step.fallback;
  };

  for (let place = enter(start, RETURN_PLACE); open.length > 0;) {
    const { step, operand, next } = table.rows[place]!;
    if (!step) place = leave();
    else if (step.kind === 'test') place = operand;
    else if (step.kind === 'token') {
      take(step, place, next);
      place = next;
    } else if (step.kind === 'guard') {
      check(step, place);
      place = next;
    } else if (step.kind !== 'call') {
      const way = choose(step, place);
      run.ast?.choose(way.node);
      place = table.entryOf(way);
    } else if (step.isJump) {
      if (step.routine.role === 'rule') {
        tree.open();
        openRule(step.routine);
      }
      place = operand;
    } else {
      parser.sites[open.length] = place;
      place = enter(step.routine, next, step.use);
    }
  }
  return tree.root();
}
