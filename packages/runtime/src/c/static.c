/* What Cocktail's interface needs of the run-time. */

static yyParser *yytheParser(void)
{
  static yyParser parser;
  return &parser;
}

static void yyopen(yyParser *yy)
{
#if yyUSER_SCANNER
  yy->start = yy->scanned = yy->hasEnded = 0;
#else
  const char *text;
  int length, offset = yyLendInput(&text, &length);
  yyCloseScanner(&yy->scanner);
  yyopenText(yy, text, (size_t) length);
  yy->scanner.start = yy->scanner.cursor = yy->text + offset;
#endif
#if yySEARCHES
  yy->origin.end = offset;
#endif
  yyclosePass(yy);
  yy->errorCount = yy->lacksMemory = 0;
}

/* Returns the number of errors. */
static int yyclose(yyParser *yy)
{
  yytScanAttribute attribute;
  yyLexeme end = yycurrentLexeme(yy);
#if yyLOGS
  int at;
  yyfinishLog(yy);
  for (at = 0; at < yy->log.errors.count && !yy->lacksMemory; at++, yy->errorCount++) {
    yyplaceAt(yy, yy->log.errors.items[at].shownAt, &attribute);
    yysendText(&attribute, yy->log.errors.items[at].message);
  }
#endif
#if !yyUSER_SCANNER
  yy->lacksMemory |= yy->scanner.lacksMemory;
#endif
  if (yy->lacksMemory) {
    yyattributeOf(yy, &end, &attribute);
    yysendText(&attribute, "out of memory");
    yy->errorCount++;
  }
  /* The log stays, since it has the texts of tokens that a repair has rewritten. */
  yycloseCursor(yy);
#if !yyUSER_SCANNER
  yyCloseScanner(&yy->scanner);
#endif
  return yy->errorCount;
}

/* Frees what the parser has learnt. */
static void yydestroy(yyParser *yy)
{
  yyclosePass(yy);
#if yySIMULATES
  yycloseSimulation(yy);
#endif
}
