#if yyKEEPS_TAKEN
/* What ahead(n) gives a test: the n-th token that is not taken yet, or for 0 the last one taken. */
static yytScanAttribute yyahead(yyParser *yy, int count)
{
  yytScanAttribute attribute;
  yyLexeme lexeme = yy->taken;
  int distance = 0;
#if yyCONTEXTUAL
  /* Nothing is known yet of the context that far ahead, so what depends on it is scanned again. */
  int held = yy->held;
  yy->isGuessing = 1;
  yy->hasGuessed = 0;
#endif
  while (distance < count - 1 && yypeek(yy, distance) != 0) distance++;
  if (count > 0) lexeme = yylexeme(yy, distance);
#if yyCONTEXTUAL
  yy->isGuessing = 0;
  if (yy->hasGuessed) yy->held = held;
#endif
  yyattributeOf(yy, &lexeme, &attribute);
  return attribute;
}

#endif
#if yyREJECTS
/* Reports that the tests leave no way at the current token. The parser goes on as if one held. */
static void yyreject(yyParser *yy)
{
  yyLexeme lexeme = yycurrentLexeme(yy);
  if (yy->rejectedAt != lexeme.start && !lexeme.isInserted) {
#if yyLOGS
    const char *found = lexeme.token == 0 ? "end of input" : yywordsFor(yy, &lexeme);
    yycomplain(yy, &lexeme, yyjoin(yy, "unexpected ", found, ": it fails a test of the grammar"));
#else
    char message[yyALL_NAMES + 64] = "unexpected ";
    strcat(message, lexeme.token == 0 ? "end of input" : lexeme.token < yyTOKENS ? yynames[lexeme.token] : "text");
    yycomplain(yy, &lexeme, strcat(message, ": it fails a test of the grammar"));
#endif
  }
  yy->rejectedAt = lexeme.start;
}
#endif
