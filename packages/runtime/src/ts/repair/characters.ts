export function breaksLine(code: number): boolean {
  return code === 10 || code === 13;
}

/** A blank or a tab. */
export function isSpacing(code: number): boolean {
  return code === 32 || code === 9;
}

/** An ASCII letter or digit, `_`, or a letter of the Latin, Greek and Cyrillic blocks. */
export function isInWord(code: number): boolean {
  const lower = code | 32;
  if (code < 128) return (lower >= 97 && lower <= 122) || (code >= 48 && code <= 57) || code === 95;
  return code >= 0xc0 && code < 0x530;
}

/** Where the word that starts at `at` ends. */
export function endOfWord(text: string, at: number): number {
  while (isInWord(text.charCodeAt(at))) at++;
  return at;
}

/** The longest piece of a line that is searched for the end of a token. */
const LONGEST_LINE = 4000;

export function endOfLine(text: string, at: number): number {
  const limit = Math.min(text.length, at + LONGEST_LINE);
  while (at < limit && !breaksLine(text.charCodeAt(at))) at++;
  return at;
}
