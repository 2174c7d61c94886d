/* Makes the text from the start up to `end` the current token. */
static inline int yyAccept(yyScanner *self, const yyByte *end, int token) {
  self->cursor = end;
  return token;
}

static inline int yyFault(yyScanner *self, const yyByte *end, int kind) {
  self->fault = kind;
  return yyAccept(self, end, yyFAULT);
}
