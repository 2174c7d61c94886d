/** Where the run of characters that `pattern` matches from `at` ends. It may be empty. */
export function endOfRun(
  pattern: { lastIndex: number; test(text: string): boolean },
  text: string,
  at: number,
): number {
  pattern.lastIndex = at;
  pattern.test(text);
  return pattern.lastIndex;
}
