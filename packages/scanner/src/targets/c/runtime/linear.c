/* Keeps scanning linear where a long partial match fails again and again. After one such failure,
   attempts leave marks at intervals, and stop at the mark of one that got nowhere from there.
   `failures` holds first, for each attempt, where it went back to; then, for each state and place,
   the attempt that last came by. An attempt is known by its start plus 1. */

static size_t yyMarkOf(const yyScanner *self, int state, size_t at) {
  size_t length = (size_t)(self->end - self->first);
  return length + 1 + (size_t)state * (length / 8 + 4) + at / 8 + at % 4;
}

static int yyMayRead(yyScanner *self, int state, const yyByte *p) {
  size_t at = (size_t)(p - self->first);
  unsigned *mark;
  if (p == self->end) return 0;
  if (self->start > self->reach) self->freeEnd = self->end;
  /* Four places in a row, as a character may take four bytes. */
  if (at % 32 > 3) return 1;
  mark = self->failures + yyMarkOf(self, state, at);
  if (*mark && self->failures[*mark] && self->failures[*mark] <= at) return 0;
  *mark = (unsigned)(self->start - self->first) + 1;
  return 1;
}

/* Notes that the current attempt got to reached, and matched nothing beyond end. */
static void yyRetreat(yyScanner *self, const yyByte *reached, const yyByte *end) {
  if (reached - end < 32) return;
  if (!self->failures) {
    size_t count = yyMarkOf(self, yyWatchedStates, 0);
    if (count <= (size_t)-1 / sizeof(unsigned)) {
      self->failures = (unsigned *)ELLKIT_MALLOC(count * sizeof(unsigned));
    }
    /* Without the memory, scanning is slower but still right. */
    if (!self->failures) {
      self->lacksMemory = 1;
      return;
    }
    memset(self->failures, 0, count * sizeof(unsigned));
    self->reach = reached;
  }
  self->failures[self->start - self->first + 1] = (unsigned)(end - self->first);
  if (reached > self->reach) self->reach = reached;
  self->freeEnd = self->first;
}
