static inline int yyEndsLine(const yyByte *p, const yyByte *end) {
  return *p == '\n' || (*p == '\r' && (p + 1 == end || p[1] != '\n'));
}

/* Moves the known place back to `target`, or to the start of its line. */
yyRarely static void yyLocateBack(yyScanner *self, const yyByte *target) {
  const yyByte *p;
  unsigned long line = self->line;
  for (p = target; p < self->located; p += yyWidth(p, self->end)) {
    if (yyEndsLine(p, self->end)) self->line--;
    self->column--;
  }
  if (self->line != line) {
    while (target > self->first && !yyEndsLine(target - 1, self->end)) target--;
    self->column = 1;
  }
  self->located = target;
}

/* Sets the scanner's line and column to those of `target`. It counts from the last such place. */
static inline void yyLocate(yyScanner *self, const yyByte *target) {
  const yyByte *p;
  unsigned long line, column;
  if (target < self->located) yyLocateBack(self, target);
  line = self->line;
  column = self->column;
  for (p = self->located; p < target; column++) {
    if (*p >= 0x80) {
      p += yyWidth(p, self->end);
      continue;
    }
    if (*p <= '\r' && yyEndsLine(p, self->end)) {
      line++;
      column = 0;
    }
    p++;
  }
  self->located = p;
  self->line = line;
  self->column = column;
}
