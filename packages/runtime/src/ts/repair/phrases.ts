import type { PhraseNamer } from './edits.js';
import { MADE_UP, NO_TOKEN, type Simulation } from '../simulation.js';
import { BOTTOM, DEAD } from '../stacks.js';
import { CALL, FORK, GATE, isInSet, RETURN_PLACE } from '../tables.js';

/** Names an insertion that is a whole phrase of a rule. `names` has the words by first place. */
export function phraseNamer(
  simulation: Simulation,
  names: Readonly<Record<number, string>>,
): PhraseNamer {
  const { tables } = simulation;
  const isPhrase = (entry: number, tokens: readonly number[]): boolean => {
    const stacks = tokens.reduce(
      (set, token) => simulation.step(set, token, true),
      simulation.push(entry, BOTTOM),
    );
    return stacks !== DEAD && (simulation.advance(stacks, NO_TOKEN) & 1) === 1;
  };

  // Goes through the calls that can lead to the first token, the outermost first.
  return (state, tokens) => {
    const token = tokens[0]!;
    const passes = (place: number): boolean =>
      (simulation.derive(place, token + MADE_UP) & 1) === 1;
    const places = new Set<number>();
    const levels = new Set([state]);
    for (const level of levels) {
      for (let cell = level; cell > BOTTOM; cell = simulation.restOf(cell)) {
        places.add(simulation.placeOf(cell));
        if (passes(simulation.placeOf(cell))) levels.add(simulation.belowOf(cell));
      }
    }
    for (const place of places) {
      const kind = tables.links[3 * place]!;
      const operand = tables.links[3 * place + 1]!;
      const next = simulation.nextOf(place);
      if (place === RETURN_PLACE) continue;
      if (kind === CALL && names[operand] && isPhrase(operand, tokens)) return names[operand];
      if (kind >= 0) places.add(isInSet(tables, kind, token) ? operand : next);
      else if (kind === CALL || kind === FORK || kind === GATE) {
        places.add(operand);
        if (kind !== CALL || passes(operand)) places.add(next);
      }
    }
    return undefined;
  };
}
