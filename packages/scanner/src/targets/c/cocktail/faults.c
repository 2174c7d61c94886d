/* Cocktail's own Errors drops the text of a syntax error, so there it goes under another code. */
#if defined(xxFoundExpected) && defined(xxNoText)
#define yyTEXT_CODE xxNoText
#else
#define yyTEXT_CODE xxSyntaxError
#endif

static void yyReport(char *message) {
  if (ScanErrors < INT_MAX) ScanErrors++;
  LocateToken();
  ErrorMessageI(yyTEXT_CODE, xxError, Attribute.Position, xxString, message);
}

static void yyReportStray(const yyByte *p, const yyByte *end) {
  enum { shown = 20 };
  char message[40 + 4 * shown];
  char *out = message;
  int count;
  out += snprintf(out, 30, "unexpected character%s '", p + yyWidth(p, end) < end ? "s" : "");
  for (count = 0; p < end && count < shown; count++) {
    int c = yyDecode(p, end), width = yyWidth(p, end);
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

static void yyReadStandardInput(void) {
  static const yyByte empty[1] = {0};
  char message[120];
  if (yyAdoptMapped(NULL) || yyReadAll(stdin) == 0) return;
  snprintf(message, sizeof message, "cannot read standard input: %s", strerror(errno));
  yyOpenScanner(&yyTheScanner, empty, 0);
  BeginScanner();
  yyReport(message);
}

/* Deals with the end of the input or a fault, and returns the token to deliver in its place. */
yyRarely static int yySettle(int token) {
  yyScanner *self = &yyTheScanner;
  static int isSettling; /* makes a long series of faults a loop, not a recursion */
  if (self->isOnTrial || isSettling) return token;
  while (token == 0 ? self->end == yyNoInput : token == yyFAULT) {
    if (token == 0) yyReadStandardInput();
    else if (self->fault == yySTRAY) yyReportStray(self->start, self->cursor);
    else {
      if (self->fault % 2) ScanUnclosed = 1;
      yyReport((char *)yyDescribeFault(self->fault));
    }
    isSettling = 1;
    token = ScanToken();
    isSettling = 0;
  }
  yyPublishToken();
  return token;
}

int ScanToken(void) {
  int token = yyScan(&yyTheScanner);
  if (token == 0 || token == yyFAULT) return yySettle(token);
  yyPublishToken();
  return token;
}

int GetToken(void) {
  int token = ScanToken();
  LocateToken();
  return token;
}
