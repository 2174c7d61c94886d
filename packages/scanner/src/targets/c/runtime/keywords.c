/* `cases` is 0 if only this spelling counts, 1 if ASCII's other case does too, and 2 if also the
   long s and the Kelvin sign do. */
typedef struct {
  const char *word;
  int length, value, cases;
} yyKeyword;

static inline int yyFoldCase(int c, int cases) {
  if (c < 0x80) return c >= 'A' && c <= 'Z' && cases > 0 ? c + 32 : c;
  return cases < 2 ? c : c == 0x17F ? 's' : c == 0x212A ? 'k' : c;
}

/* `slots` is a hash table with open addressing, which holds places in `keywords` plus 1. */
static int yyFindKeyword(const yyByte *p, const yyByte *end, const yyKeyword *keywords,
                         const int *slots, unsigned long mask, int otherwise) {
  int characters[yyLONGEST_KEYWORD], length = 0, at;
  unsigned long hash = 0, slot;
  for (; p < end; p += *p < 0x80 ? 1 : yyWidth(p, end)) {
    int c = *p < 0x80 ? *p : yyDecode(p, end);
    if (length == yyLONGEST_KEYWORD) return otherwise;
    characters[length++] = c;
    hash = hash * 31 + (unsigned long)(c < 0x80 ? c | 32 : yyFoldCase(c, 2));
  }
  for (slot = (hash * 0x9E3779B1UL & 0xFFFFFFFFUL) >> 12; slots[slot &= mask]; slot++) {
    const yyKeyword *keyword = keywords + slots[slot] - 1;
    if (keyword->length != length) continue;
    for (at = 0; at < length && yyFoldCase(characters[at], keyword->cases) == keyword->word[at];) at++;
    if (at == length) return keyword->value;
  }
  return otherwise;
}
