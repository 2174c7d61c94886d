import { CODE_POINTS, type CharSet } from '../patterns/char-set.js';
import { boundsUpTo } from '../runtime/sets.js';

/** All of Unicode, divided into letters: classes of characters that no rule tells apart. */
export interface Alphabet {
  readonly letters: readonly CharSet[];
  /** Where each stretch of one letter starts, from 0 upwards, and which letter that is. */
  readonly starts: readonly number[];
  readonly stretches: readonly number[];
}

export function letterOf({ starts, stretches }: Alphabet, character: number): number {
  return stretches[boundsUpTo(starts, character) - 1]!;
}

/** The letters that have a character in `set`. */
export function lettersIn({ starts, stretches }: Alphabet, set: CharSet): number[] {
  const letters = new Set<number>();
  forStretches(starts, set, (stretch) => letters.add(stretches[stretch]!));
  return [...letters];
}

/** The smallest alphabet in which each of `sets` is made of whole letters. */
export function alphabetFor(sets: readonly CharSet[], spend: (steps: number) => void): Alphabet {
  const bounds = new Set([0]);
  for (const set of sets) for (const bound of set) bounds.add(bound);
  bounds.delete(CODE_POINTS);
  const starts = [...Int32Array.from(bounds).sort()];

  const colours = starts.map(() => 0);
  let colourCount = 1;
  for (const set of sets) {
    const inside = new Map<number, number>();
    forStretches(starts, set, (stretch) => {
      const colour = colours[stretch]!;
      if (!inside.has(colour)) inside.set(colour, colourCount++);
      colours[stretch] = inside.get(colour)!;
      spend(1);
    });
  }

  const letters: number[][] = [];
  const letterByColour = new Map<number, number>();
  const stretches = colours.map((colour, stretch) => {
    if (!letterByColour.has(colour)) letterByColour.set(colour, letters.push([]) - 1);
    const letter = letterByColour.get(colour)!;
    letters[letter]!.push(starts[stretch]!, starts[stretch + 1] ?? CODE_POINTS);
    return letter;
  });
  return { letters, starts, stretches };
}

function forStretches(
  starts: readonly number[],
  set: CharSet,
  visit: (stretch: number) => void,
): void {
  for (let at = 0; at < set.length; at += 2) {
    let stretch = boundsUpTo(starts, set[at]!) - 1;
    while (stretch < starts.length && starts[stretch]! < set[at + 1]!) visit(stretch++);
  }
}
