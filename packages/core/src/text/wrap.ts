/** Fills rows of at most `width` with items in order. An item that is too wide gets its own row. */
export function wrap<Item>(
  items: readonly Item[],
  width: number,
  widthOf: (item: Item) => number,
): Item[][] {
  const rows: Item[][] = [];
  let used = Infinity;
  for (const item of items) {
    used += widthOf(item);
    if (used <= width) rows.at(-1)!.push(item);
    else {
      rows.push([item]);
      used = widthOf(item);
    }
  }
  return rows;
}

export function wrapWords(words: readonly string[], columns: number): string[] {
  return wrap(words, columns + 1, (word) => word.length + 1).map((row) => row.join(' '));
}
