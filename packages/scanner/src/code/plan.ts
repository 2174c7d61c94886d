// The tables by which the run-time's driver acts on matches, in no language yet.
import type { Terminal } from '@ellkit/core/internal';
import type { KeywordTable } from '../automaton/keywords.js';
import { contextualTerminalsAhead, watchedStates } from '../automaton/watch.js';
import type { Scanner } from '../build.js';
import type { Layout } from '../rules/layout.js';
import { isContextual, type Action } from '../rules/rule.js';
import type { LayoutPlan } from '../runtime/indentation.js';
import type { KeywordEntry } from '../runtime/keywords.js';
import {
  COMMENT,
  JOIN,
  MORE,
  POP,
  SKIP,
  type Effect,
  type ScannerPlan,
} from '../runtime/scanner-plan.js';

/** Whether every match is a token or is skipped, so that one function can be the whole scanner. */
export function isPlain({ modes, actions, layout }: Scanner): boolean {
  const isSimple = (action: Action): boolean =>
    action.commands.length === 0 && action.kind !== 'more' && !isContextual(action);
  const hasPrograms = modes[0]!.programs.length > 0;
  return !layout && modes.length === 1 && !hasPrograms && actions.every(isSimple);
}

/** What the matcher of a mode may pass over without telling the driver. */
export function isSilent({ kind, commands, name }: Action, keepsTrivia: boolean): boolean {
  return kind === 'skip' && commands.length === 0 && !(keepsTrivia && name !== undefined);
}

/** How a target numbers the terminals. */
export type Numbering = (terminal: Terminal) => number;

export const BY_INDEX: Numbering = ({ index }) => index;

export function planFor(scanner: Scanner, watches: Watches, numberOf: Numbering): ScannerPlan {
  const { actions, modes, rules, terminals } = scanner;
  const meaningOf = (action: Action): number =>
    action.kind === 'token' ? numberOf(action.terminal) : KINDS[action.kind];
  const effects = actions.map((action) => [action.number, effectOf(action)] as const);
  const switching = rules.filter(
    ({ action }) => action.kind === 'token' && action.commands.length > 0,
  );
  return {
    faultToken: numberOf(terminals.at(-1)!) + 1,
    meanings: [0, ...actions.map(meaningOf)],
    effects: Object.fromEntries(effects.filter(([, effect]) => Object.keys(effect).length > 0)),
    switches: switching.flatMap((rule) =>
      rule.modes.map((mode) => [mode, rule.action.number] as const),
    ),
    otherwise: modes.map(({ otherwise }) => otherwise?.number ?? 0),
    mustClose: modes.flatMap(({ mustClose }, mode) => (mustClose && mode > 0 ? [mode] : [])),
    ...(rules[0]?.followsAntlr && { dropsUnfinished: true }),
    conditions: watches.conditions.map((each) => each.map(numberOf)),
  };
}

const KINDS = { skip: SKIP, more: MORE, join: JOIN, comment: COMMENT };

function effectOf(action: Action): Effect {
  const commands = action.commands.map((command) =>
    command.kind === 'pop' ? POP : 2 * command.mode + (command.kind === 'push' ? 1 : 0),
  );
  return {
    ...(commands.length > 0 && { commands }),
    ...(action.kind === 'comment' && {
      close: action.close,
      ...(action.open && { open: action.open }),
    }),
    ...(action.name !== undefined && { name: action.name }),
  };
}

export function layoutPlanFor(layout: Layout, numberOf: Numbering): LayoutPlan {
  return {
    newline: numberOf(layout.newline),
    indent: numberOf(layout.indent),
    dedent: numberOf(layout.dedent),
    openers: layout.openers.map(numberOf),
    closers: layout.closers.map(numberOf),
  };
}

export function entriesOf(
  { keywords }: KeywordTable,
  valueOf: (action: Action) => number,
): KeywordEntry[] {
  return keywords.map(({ text, action, cases }) => [text, valueOf(action), cases]);
}

export interface Watches {
  /** By mode: the numbers of its watched states, which go on from those of earlier modes. */
  readonly byMode: readonly ReadonlyMap<number, number>[];
  /** By number: the contextual terminals on which a failure in that state depends. */
  readonly conditions: readonly (readonly Terminal[])[];
}

export function watchesOf({ modes }: Scanner): Watches {
  const conditions: Terminal[][] = [];
  const byMode = modes.map(({ automaton }) => {
    const watched = watchedStates(automaton, conditions.length);
    const ahead = contextualTerminalsAhead(automaton);
    for (const state of watched.keys()) conditions.push([...ahead[state]!]);
    return watched;
  });
  return { byMode, conditions };
}
