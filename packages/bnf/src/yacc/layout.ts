import { Lines } from '@ellkit/core/internal';

/** `words` after `opening`, going on beneath the first of them where a line is full. */
export function filled(opening: string, words: readonly string[]): string {
  const lines = new Lines(opening);
  for (const word of words) lines.fill(word, opening.length);
  return String(lines);
}
