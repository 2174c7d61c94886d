/* No token starts here: this is the end of the text, or a run of stray characters.
   yyScanAgain is the one function that calls yyScan, so that compilers can merge the two. It is
   defined by the layer above, and must report nothing while the scanner is on trial. */
yyRarely static int yyReject(yyScanner *self) {
  const yyByte *start = self->start, *end;
  int state = self->state;
  if (start == self->end) return yyAccept(self, start, 0);
  yyFault(self, start + yyWidth(start, self->end), yySTRAY);
  if (self->isOnTrial) return yyFAULT;
  self->isOnTrial = 1;
  do end = self->cursor;
  while (yyScanAgain(self) == yyFAULT && self->fault == yySTRAY && self->start == end);
  self->isOnTrial = 0;
  self->start = start;
  self->state = state;
  return yyFault(self, end, yySTRAY);
}
