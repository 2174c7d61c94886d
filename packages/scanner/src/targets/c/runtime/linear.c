/* Keeps scanning linear where a long partial match fails again and again. After one such failure,
   attempts leave marks at intervals, and stop at the mark of one that got nowhere from there.
   yyFailures holds first, for each attempt, where it went back to; then, for each state and place,
   the attempt that last came by. An attempt is known by its start plus 1. */

/* How far failed attempts have got. */
static const yyByte *yyReach;

static size_t yyMarkOf(int state, size_t at) {
  size_t length = (size_t)(yyEnd - yyFirst);
  return length + 1 + (size_t)state * (length / 8 + 4) + at / 8 + at % 4;
}

static int yyMayRead(int state, const yyByte *p) {
  size_t at = (size_t)(p - yyFirst);
  unsigned *mark;
  if (p == yyEnd) return 0;
  if (yyStart > yyReach) yyFreeEnd = yyEnd;
  /* Four places in a row, as a character may take four bytes. */
  if (at % 32 > 3) return 1;
  mark = yyFailures + yyMarkOf(state, at);
  if (*mark && yyFailures[*mark] && yyFailures[*mark] <= at) return 0;
  *mark = (unsigned)(yyStart - yyFirst) + 1;
  return 1;
}

/* Notes that the current attempt got to reached, and matched nothing beyond end. */
static void yyRetreat(const yyByte *reached, const yyByte *end) {
  if (reached - end < 32) return;
  if (!yyFailures) {
    yyFailures = (unsigned *)calloc(yyMarkOf(yyWatchedStates, 0), sizeof *yyFailures);
    /* Without the memory, scanning is slower but still right. */
    if (!yyFailures) return;
    yyReach = reached;
  }
  yyFailures[yyStart - yyFirst + 1] = (unsigned)(end - yyFirst);
  if (reached > yyReach) yyReach = reached;
  yyFreeEnd = yyFirst;
}
