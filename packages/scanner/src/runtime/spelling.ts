/** Whether `word` stands at `at`, given that its first character does and that it fits. */
export function isSpelled(text: string, at: number, word: string): boolean {
  for (let index = 1; index < word.length; index++) {
    if (text.charCodeAt(at + index) !== word.charCodeAt(index)) return false;
  }
  return true;
}
