const CONTEXT = 2;
/** The search for common lines takes the product of the two lengths in time and space. */
const LARGEST_TABLE = 4_000_000;

/** The lines that differ, marked `-` and `+`, with a few unchanged ones around them. */
export function printDifference(expected: string, found: string): string {
  const linesOf = (text: string): string[] => (text === '' ? [] : text.split('\n'));
  const marked = markLines(linesOf(expected), linesOf(found));
  const isShown = (at: number): boolean =>
    marked.slice(Math.max(0, at - CONTEXT), at + CONTEXT + 1).some((line) => line[0] !== ' ');
  return marked
    .map((line, at) => (isShown(at) ? `${line}\n` : at === 0 || isShown(at - 1) ? '  …\n' : ''))
    .join('');
}

/** Keeps a longest common subsequence. Of very long texts it keeps only the common start. */
function markLines(old: readonly string[], fresh: readonly string[]): string[] {
  const width = fresh.length + 1;
  const fits = old.length * width <= LARGEST_TABLE;
  const table = new Uint32Array(fits ? (old.length + 1) * width : 0);
  const common = (i: number, j: number): number => table[i * width + j] ?? 0;
  for (let i = fits ? old.length - 1 : -1; i >= 0; i--) {
    for (let j = fresh.length - 1; j >= 0; j--) {
      table[i * width + j] =
        old[i] === fresh[j]
          ? common(i + 1, j + 1) + 1
          : Math.max(common(i + 1, j), common(i, j + 1));
    }
  }
  const marked: string[] = [];
  for (let i = 0, j = 0; i < old.length || j < fresh.length;) {
    if (old[i] === fresh[j]) {
      marked.push(`  ${old[i++]}`);
      j++;
    } else if (i < old.length && common(i + 1, j) >= common(i, j + 1)) marked.push(`- ${old[i++]}`);
    else marked.push(`+ ${fresh[j++]}`);
  }
  return marked;
}
