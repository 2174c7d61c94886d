/* The character at p, which is before the end. A byte that is not part of valid UTF-8 counts as a
   character of its own, a lone surrogate, so negated classes match it and little else does. */
static int yyDecode(const yyByte *p, const yyByte *end) {
  static const int least[] = {0x80, 0x800, 0x10000};
  int more = *p >= 0xF0 ? 3 : *p >= 0xE0 ? 2 : 1;
  int c = *p & (0x3F >> more), at;
  if (*p < 0x80) return *p;
  if (end - p <= more) return 0xDC00 + *p;
  for (at = 1; at <= more && (p[at] & 0xC0) == 0x80; at++) c = c << 6 | (p[at] & 0x3F);
  if (at <= more || *p < 0xC0 || *p > 0xF4) return 0xDC00 + *p;
  return c < least[more - 1] || c > 0x10FFFF || c >> 11 == 0x1B ? 0xDC00 + *p : c;
}

/* The number of bytes in the character at p. */
static int yyWidth(const yyByte *p, const yyByte *end) {
  int c = yyDecode(p, end);
  return c < 0x80 || c >> 11 == 0x1B ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
}
