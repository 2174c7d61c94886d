/** Whether the lower-case `word` stands at `at`, given that its first character does. */
export function isSpelledInAnyCase(text: string, at: number, word: string): boolean {
  for (let index = 1; index < word.length; index++) {
    const c = text.charCodeAt(at + index);
    if ((c >= 65 && c <= 90 ? c + 32 : c) !== word.charCodeAt(index)) return false;
  }
  return true;
}
