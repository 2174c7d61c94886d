/* A set of characters is a count, then the bounds at which its ranges start and stop. */
static int yyBoundsUpTo(const int *set, int c) {
  int low = 0, high = *set++;
  while (low < high) {
    int middle = (low + high) / 2;
    if (set[middle] <= c) low = middle + 1;
    else high = middle;
  }
  return low;
}

static inline int yyIsAmong(const int *set, int c) {
  return yyBoundsUpTo(set, c) % 2;
}
