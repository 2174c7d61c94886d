/* Where the comment whose inside starts at p ends, or NULL. With an opener, it nests. */
static const yyByte *yyCommentEnd(const yyByte *p, const yyByte *end, const int *closer,
                                  const int *opener) {
  /* A bracket starts with one character in either case, and ASCII's cases differ in one bit. */
  int closerStart = closer[1] | 32, openerStart = opener ? opener[1] | 32 : closerStart;
  int depth = 1;
  while (p < end) {
    const yyByte *after;
    int c = *p | 32;
    if (c != closerStart && c != openerStart && c < 0x80) {
      p++;
      continue;
    }
    after = yyPhraseEnd(p, end, closer);
    if (after) {
      if (--depth == 0) return after;
    } else if (opener && (after = yyPhraseEnd(p, end, opener)) != NULL) depth++;
    p = after ? after : p + yyWidth(p, end);
  }
  return NULL;
}
