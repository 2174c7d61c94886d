/* Where the comment whose inside starts at p ends, or NULL. With an opener, it nests. */
static const yyByte *yyCommentEnd(const yyByte *p, const int *closer, const int *opener) {
  /* A bracket starts with one character in either case, and ASCII's cases differ in one bit. */
  int closerStart = closer[1] | 32, openerStart = opener ? opener[1] | 32 : closerStart;
  int depth = 1;
  while (p < yyEnd) {
    const yyByte *end;
    int c = *p | 32;
    if (c != closerStart && c != openerStart && c < 0x80) {
      p++;
      continue;
    }
    end = yyPhraseEnd(p, closer);
    if (end) {
      if (--depth == 0) return end;
    } else if (opener && (end = yyPhraseEnd(p, opener)) != NULL) depth++;
    p = end ? end : p + yyWidth(p);
  }
  return NULL;
}
