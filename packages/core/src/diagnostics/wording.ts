const MOST_ITEMS = 12;

/** `a, b and c`; a long list is cut short. */
export function listOf(items: readonly string[], conjunction: 'and' | 'or' = 'and'): string {
  const shown =
    items.length > MOST_ITEMS + 1
      ? [...items.slice(0, MOST_ITEMS), `${items.length - MOST_ITEMS} more`]
      : items;
  return shown.length < 2
    ? shown.join('')
    : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

/** The candidate that `name` is most likely a misspelling of. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.min(Math.ceil(name.length / 2), 6) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= bestDistance) continue;
    const distance = editDistance(
      name.slice(0, 64).toLowerCase(),
      candidate.slice(0, 64).toLowerCase(),
    );
    // Names with no letter in common are not alike, however short they are.
    if (distance >= Math.max(name.length, candidate.length)) continue;
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

/** Two letters that have changed places count as one slip. */
function editDistance(a: string, b: string): number {
  let earlier: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const replaced = previous[column - 1]! + (a[row - 1] === b[column - 1] ? 0 : 1);
      const isSwap =
        row > 1 && column > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      const swapped = isSwap ? earlier[column - 2]! + 1 : Infinity;
      current.push(Math.min(replaced, swapped, previous[column]! + 1, current[column - 1]! + 1));
    }
    [earlier, previous] = [previous, current];
  }
  return previous[b.length]!;
}
