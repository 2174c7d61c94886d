/** Whether `^` holds at `at`. */
export function startsLine(text: string, at: number): boolean {
  if (at === 0) return true;
  const c = text.charCodeAt(at - 1);
  return c === 10 || c === 13 || c === 0x2028 || c === 0x2029 || (c === 0xfeff && at === 1);
}
