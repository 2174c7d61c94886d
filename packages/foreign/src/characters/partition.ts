import { CODE_POINTS, fromRanges, type CharSet } from '@ellkit/scanner/internal';

export interface Partition {
  /** All characters, in the fewest classes of which each set is a union. In order of their first. */
  readonly classes: readonly CharSet[];
  /** The places in `classes` of those that make up one of the sets. */
  classesIn(set: CharSet): number[];
}

/** `spend` is told of all work, which can grow with the square of the number of sets. */
export function partition(sets: readonly CharSet[], spend: (work: number) => void): Partition {
  const distinct = [...new Map(sets.map((set) => [String(set), set])).values()];
  const bounds = [...new Set([0, CODE_POINTS, ...distinct.flat()])].sort((a, b) => a - b);
  const places = new Map(bounds.map((bound, place) => [bound, place]));
  /** A piece runs from one bound to the next, so no set divides it. */
  const piecesIn = (set: CharSet): number[] => {
    const pieces: number[] = [];
    for (let at = 0; at < set.length; at += 2) {
      for (let piece = places.get(set[at]!)!; bounds[piece]! < set[at + 1]!;) pieces.push(piece++);
    }
    spend(pieces.length);
    return pieces;
  };

  // Each set moves its part of every class to a new one.
  const labels = new Array<number>(bounds.length - 1).fill(0);
  let lastLabel = 0;
  for (const set of distinct) {
    const moved = new Map<number, number>();
    for (const piece of piecesIn(set)) {
      if (!moved.has(labels[piece]!)) moved.set(labels[piece]!, ++lastLabel);
      labels[piece] = moved.get(labels[piece]!)!;
    }
  }

  const numbers = new Map([...new Set(labels)].map((label, number) => [label, number]));
  const ranges = Array.from(numbers, (): [number, number][] => []);
  labels.forEach((label, piece) =>
    ranges[numbers.get(label)!]!.push([bounds[piece]!, bounds[piece + 1]! - 1]),
  );
  return {
    classes: ranges.map(fromRanges),
    classesIn: (set) => [...new Set(piecesIn(set).map((piece) => numbers.get(labels[piece]!)!))],
  };
}
