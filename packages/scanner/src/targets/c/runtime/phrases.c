/* Where a phrase ends if it stands at p, else NULL. It is a set for each character, then -1. */
static const yyByte *yyPhraseEnd(const yyByte *p, const yyByte *end, const int *phrase) {
  for (; *phrase >= 0; phrase += 1 + *phrase) {
    if (p == end || !yyIsAmong(phrase, *p < 0x80 ? *p : yyDecode(p, end))) return NULL;
    p += *p < 0x80 ? 1 : yyWidth(p, end);
  }
  return p;
}
