int yyLendInput(const char **text, int *length) {
  yyScanner *self = &yyTheScanner;
  const yyByte *first, *cursor;
  if (self->end == yyNoInput) yyReadStandardInput();
  first = yyBuffer ? yyBuffer : self->first;
  cursor = self->cursor;
  *text = (const char *)first;
  *length = (int)(self->end - first);
  self->start = self->cursor = self->end;
  return (int)(cursor - first);
}

void yyReportLentFault(const char *text, int length, int kind) {
  yyScanner *self = &yyTheScanner;
  self->start = (const yyByte *)text;
  if (kind % 2) ScanUnclosed = 1;
  if (kind == yySTRAY) yyReportStray(self->start, self->start + length);
  else yyReport((char *)yyDescribeFault(kind));
  self->start = self->end;
}
