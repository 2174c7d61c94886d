import { NO_STATE, isConditional, type Outcome, type State } from '../automaton/automaton.js';
import type { Mode } from '../automaton/mode.js';
import { isContextual, type Action } from '../rules/rule.js';
import type { Candidate, PackedTable } from '../runtime/table.js';

/** Most rows differ little from that of their commonest target, or from the row before. */
export function packTable(
  { automaton, programs }: Mode,
  watched: ReadonlyMap<number, number>,
  isSilent: (action: Action) => boolean,
): PackedTable {
  const { alphabet, states, lineStart } = automaton;
  const candidates: Candidate[][] = [];
  const silent = new Set<number>();
  const rows = states.flatMap((state, index) => {
    const { outcomes, next } = state;
    for (const { action } of outcomes)
      if (programs.length === 0 && isSilent(action)) silent.add(action.number);
    const action = outcomes.some(isConditional)
      ? -candidates.push(outcomes.map(candidateFor))
      : (outcomes[0]?.action.number ?? 0);
    const [{ like, letters }] = [index, commonestTarget(state), index - 1]
      .filter((other) => other >= 0 && other <= index)
      .map((like) => {
        const base = like === index ? undefined : states[like]!.next;
        const letters: number[] = [];
        for (let at = 0; at < next.length; at++)
          if (next[at] !== (base ? base[at] : NO_STATE)) letters.push(at);
        return { like, letters };
      })
      .sort((a, b) => a.letters.length - b.letters.length) as [{ like: number; letters: number[] }];
    return [action, index - like, letters.length, ...letters.flatMap((at) => [at, next[at]! + 1])];
  });
  return {
    gaps: alphabet.starts.map((start, at) => start - (alphabet.starts[at - 1] ?? 0)),
    letters: alphabet.stretches,
    states: states.length,
    lineStart,
    rows,
    candidates,
    watched: [...watched.keys()],
    firstWatch: watched.values().next().value ?? 0,
    silent: [...silent],
  };
}

function candidateFor({ action, lookahead }: Outcome): Candidate {
  const contextual = isContextual(action) ? action.terminal.index : 0;
  return lookahead
    ? [action.number, contextual, lookahead.phrase, lookahead.negated]
    : [action.number, contextual];
}

function commonestTarget({ next }: State): number {
  const counts = new Map<number, number>();
  let best = NO_STATE;
  for (const target of next) {
    if (target === NO_STATE) continue;
    counts.set(target, (counts.get(target) ?? 0) + 1);
    if (counts.get(target)! > (counts.get(best) ?? 0)) best = target;
  }
  return best;
}
