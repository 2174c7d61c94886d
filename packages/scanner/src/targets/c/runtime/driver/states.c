/* Moves on to the next token and returns it, or 0 at the end of the text. */
static inline int yyScan(yyScanner *self) {
  int token;
  if (!yyCanDrive(self)) return yyAccept(self, self->start = self->end, 0);
  self->driver->modes = self->state;
  token = yyFindToken(self);
  self->state = self->driver->modes;
  return token;
}

/* The state after a repair has put a token where it was `state`. */
#define yyStateAfterInsertion yyStateAfterInsertion
yyOptional static int yyStateAfterInsertion(yyScanner *self, int state, int token) {
  return yyCanDrive(self) ? yyModesAfterInsertion(self, state, token) : state;
}

/* The state after a repair has dropped a token that led from `before` to `after`. */
#define yyStateAfterDeletion(self, before, after, token) (yySwitchFor(token, -1) ? before : after)
