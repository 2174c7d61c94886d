/* While a run of stray characters is measured: its end so far. */
static const yyByte *yyRunEnd;

static void yyReport(char *message) {
  if (ScanErrors < INT_MAX) ScanErrors++;
  LocateToken();
  ErrorMessageI(xxSyntaxError, xxError, Attribute.Position, xxString, message);
}

static void yyReportStray(const yyByte *end) {
  enum { shown = 20 };
  char message[40 + 4 * shown];
  const yyByte *p = yyStart;
  char *out = message;
  int count;
  out += snprintf(out, 30, "unexpected character%s '", p + yyWidth(p) < end ? "s" : "");
  for (count = 0; p < end && count < shown; count++) {
    int c = yyDecode(p), width = yyWidth(p);
    if (c < 0x20 || (c >= 0x7F && c < 0xA0) || c >> 11 == 0x1B) {
      out += snprintf(out, 5, "\\x%02X", (unsigned)c & 0xFF);
    } else {
      memcpy(out, p, (size_t)width);
      out += width;
    }
    p += width;
  }
  snprintf(out, 5, "'%s", p < end ? "..." : "");
  yyReport(message);
}

/* Deals with a place where no token starts, and says whether to go on from yyCursor. */
yyRarely static int yyNoToken(int unclosed) {
  const yyByte *start = yyStart, *end = yyEnd;
  int measuring = yyRunEnd != NULL;
  if (measuring && (unclosed || start != yyRunEnd)) return 0;
  if (unclosed) {
    char message[] = "this comment is not closed";
    ScanUnclosed = 1;
    yyReport(message);
  } else {
    yyCursor = yyRunEnd = start + yyWidth(start);
    if (measuring) return 1;
    /* A trial scan, which extends the run for as long as it fails. */
    ScanToken();
    end = yyRunEnd;
    yyRunEnd = NULL;
    yyStart = start;
    yyReportStray(end);
  }
  yyCursor = end;
  return 1;
}

/* The input is used up, or has not been read yet. */
yyRarely static int yyAtEnd(void) {
  static const yyByte empty[1] = {0};
  if (yyEnd == yyNoInput) {
    char message[120];
    if (yyAdoptMapped(NULL) || yyReadAll(stdin) == 0) return ScanToken();
    snprintf(message, sizeof message, "cannot read standard input: %s", strerror(errno));
    yyFirst = yyEnd = yyFreeEnd = empty;
    BeginScanner();
    yyReport(message);
  }
  yyStart = yyEnd;
  return yyAccept(yyEnd, 0);
}
