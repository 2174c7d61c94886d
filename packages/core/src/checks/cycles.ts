import { restCanBeEmpty } from '../analysis/emptiness.js';
import type { Analysis } from '../analysis/facts.js';
import {
  findLeftRecursion,
  findRecursiveGroups,
  groupsAmong,
  shortestCycle,
} from '../analysis/left-recursion.js';
import { partsBefore } from '../analysis/places.js';
import { error, note, type Diagnostic, type Note } from '../diagnostics/diagnostic.js';
import { LIMITS } from '../limits.js';
import type { Call } from '../model/resolved.js';

const MOST_STEPS = 20;

/** A cycle of calls as `a → b → a`, with a note for each call but the first. */
export function describeCycle(
  analysis: Analysis,
  cycle: readonly Call[],
): { chain: string; notes: Note[] } {
  const ownerOf = (call: Call): string => analysis.facts(call).owner.name;
  const origin = ownerOf(cycle[0]!);
  const names = [origin, ...cycle.map((call) => call.nonterminal.name)];
  const shown = names.length > MOST_STEPS ? [...names.slice(0, MOST_STEPS), '…', origin] : names;
  const notes = cycle
    .slice(1, MOST_STEPS)
    .map((call) => note(call.span, `${ownerOf(call)} can start with ${call.nonterminal.name}`));
  return { chain: shown.join(' → '), notes };
}

/** The left recursion that even `%lookahead` cannot parse. */
export function checkCycles(analysis: Analysis): Diagnostic[] {
  return [...hiddenCalls(analysis), ...earlyActions(analysis), ...emptyCycles(analysis)];
}

function hiddenCalls(analysis: Analysis): Diagnostic[] {
  return findLeftRecursion(analysis).map(({ cycle }) => {
    const call = cycle[0]!;
    const { chain, notes } = describeCycle(analysis, cycle);
    const part = partsBefore(analysis, call).find(({ kind }) => kind !== 'action')!;
    const { name } = analysis.facts(call).owner;
    return error(call.span, `${name} is left-recursive behind a part that can be empty: ${chain}`, {
      code: 'hidden-left-recursion',
      notes: [note(part.span, 'this can be empty'), ...notes],
      hint: 'write two alternatives, one with that part and one without:  x a y | a y  for  [ x ] a y',
    });
  });
}

function earlyActions(analysis: Analysis): Diagnostic[] {
  return findRecursiveGroups(analysis)
    .flatMap((group) =>
      group.calls.flatMap((call) => {
        const action = partsBefore(analysis, call).find((part) => part.kind === 'action');
        return action ? { group, call, action } : [];
      }),
    )
    .slice(0, LIMITS.conflicts)
    .map(({ group, call, action }) => {
      const { chain, notes } = describeCycle(analysis, shortestCycle(analysis, group, call));
      const { name } = call.nonterminal;
      const what = action.role ? `a %${action.role}` : 'an action';
      return error(
        action.span,
        `${what} stands before the left-recursive call of ${name}: ${chain}`,
        {
          code: 'action-before-recursion',
          notes,
          hint: `move it after ${name}: until then the parser cannot know that this alternative applies`,
        },
      );
    });
}

function emptyCycles(analysis: Analysis): Diagnostic[] {
  return groupsAmong(analysis, (call) => restCanBeEmpty(analysis, call)).map((group) => {
    const cycle = shortestCycle(analysis, group);
    const { chain, notes } = describeCycle(analysis, cycle);
    const { name } = group.members[0]!;
    return error(cycle[0]!.span, `${name} leads back to itself without taking a token: ${chain}`, {
      code: 'empty-cycle',
      notes,
      hint: 'let one of these alternatives read at least one token after the call, or remove it',
    });
  });
}
