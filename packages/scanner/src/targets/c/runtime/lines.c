/* Whether ^ holds at p. */
static int yyStartsLine(const yyScanner *self, const yyByte *p) {
  if (p == self->first || p[-1] == '\n' || p[-1] == '\r') return 1;
  return p - self->first >= 3 && p[-3] == 0xE2 && p[-2] == 0x80 && (p[-1] | 1) == 0xA9;
}
