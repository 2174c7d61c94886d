/* Whether the lower-case word stands at p, given that its first character does. */
static int yyIsSpelledInAnyCase(const yyByte *p, const char *word, int length) {
  int at;
  for (at = 1; at < length; at++) {
    if ((p[at] >= 'A' && p[at] <= 'Z' ? p[at] + 32 : p[at]) != word[at]) return 0;
  }
  return 1;
}
