import { append, NO_STATE, successors, type Automaton, type State } from './automaton.js';

/** The smallest equivalent automaton (Hopcroft), with its states in breadth-first order. */
export function minimise({ alphabet, states, lineStart }: Automaton): Automaton {
  const incoming = states.map((): number[] => []);
  const width = alphabet.letters.length;
  states.forEach(({ next }, source) =>
    next.forEach((target, letter) => {
      if (target !== NO_STATE) incoming[target]!.push(source * width + letter);
    }),
  );
  const live = new Set(states.flatMap(({ outcomes }, state) => (outcomes.length ? [state] : [])));
  for (const state of live) for (const edge of incoming[state]!) live.add(Math.floor(edge / width));

  const blocks = blocksByOutcomes(states, live);
  const blockOf = states.map(() => NO_STATE);
  blocks.forEach((block, index) => block.forEach((state) => (blockOf[state] = index)));
  const splitters = new Set(blocks.keys());
  for (const splitter of splitters) {
    splitters.delete(splitter);
    const sourcesByLetter = new Map<number, number[]>();
    for (const state of blocks[splitter]!) {
      for (const edge of incoming[state]!) {
        append(sourcesByLetter, edge % width, Math.floor(edge / width));
      }
    }
    for (const sources of sourcesByLetter.values()) {
      const touched = new Map<number, number[]>();
      for (const source of sources) append(touched, blockOf[source]!, source);
      for (const [old, moved] of touched) {
        const block = blocks[old]!;
        if (moved.length === block.size) continue;
        const fresh = blocks.push(new Set(moved)) - 1;
        for (const state of moved) {
          block.delete(state);
          blockOf[state] = fresh;
        }
        splitters.add(splitters.has(old) || moved.length <= block.size ? fresh : old);
      }
    }
  }

  const numbers = new Map([[blockOf[0]!, 0]]);
  const kept = [states[0]!];
  if (!numbers.has(blockOf[lineStart]!)) {
    numbers.set(blockOf[lineStart]!, kept.push(states[lineStart]!) - 1);
  }
  for (const state of kept) {
    for (const target of successors(state)) {
      const block = blockOf[target]!;
      if (block !== NO_STATE && !numbers.has(block)) {
        numbers.set(block, kept.push(states[target]!) - 1);
      }
    }
  }
  const renumber = (target: number): number =>
    live.has(target) ? numbers.get(blockOf[target]!)! : NO_STATE;
  return {
    alphabet,
    lineStart: numbers.get(blockOf[lineStart]!)!,
    states: kept.map(({ next, outcomes }) => ({ next: next.map(renumber), outcomes })),
  };
}

function blocksByOutcomes(states: readonly State[], live: ReadonlySet<number>): Set<number>[] {
  const identities = new Map<object | undefined, number>();
  const identity = (thing: object | undefined): number => {
    if (!identities.has(thing)) identities.set(thing, identities.size);
    return identities.get(thing)!;
  };
  const groups = new Map<string, number[]>();
  for (const state of live) {
    const { outcomes } = states[state]!;
    const key = outcomes.map(({ action, lookahead }) => [identity(action), identity(lookahead)]);
    append(groups, key.join(), state);
  }
  return Array.from(groups.values(), (group) => new Set(group));
}
