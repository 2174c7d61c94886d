/* Goes to the start of the text. */
static void yyRewindScanner(yyScanner *self) {
  self->start = self->cursor = self->located = self->first;
  self->line = self->column = 1;
  self->state = 0;
}

/* Frees what the scanner has allocated. The text is not its own. */
static void yyCloseScanner(yyScanner *self) {
  if (self->failures) ELLKIT_FREE(self->failures);
  self->failures = NULL;
  yyCloseDriver(self);
}

/* The scanner must be all zeros, or closed. */
static void yyOpenScanner(yyScanner *self, const yyByte *text, size_t length) {
  int hasMark = length >= 3 && text[0] == 0xEF && text[1] == 0xBB && text[2] == 0xBF;
  self->first = hasMark ? text + 3 : text;
  self->end = self->freeEnd = text + length;
  self->lacksMemory = 0;
  yyRewindScanner(self);
}
