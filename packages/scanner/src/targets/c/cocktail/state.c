/* Cocktail's interface: one static scanner, which owns its input and reports through Errors. */
tScanAttribute Attribute;
int ScanErrors, ScanUnclosed;

/* Stands for standard input until that is read. */
static const yyByte yyNoInput[1] = {0};

static yyScanner yyTheScanner = yyEMPTY_SCANNER(yyNoInput);

static inline void yyPublishToken(void) {
  Attribute.text = (const char *)yyTheScanner.start;
  Attribute.length = (int)(yyTheScanner.cursor - yyTheScanner.start);
  Attribute.inserted = 0;
}

void LocateToken(void) {
  yyLocate(&yyTheScanner, yyTheScanner.start);
  Attribute.Position.Line = yyTheScanner.line;
  Attribute.Position.Column = yyTheScanner.column;
}
