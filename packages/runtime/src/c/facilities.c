#if yyCOMPLAINS
/* yyerror, at the last token taken. */
static void yycomplainHere(yyParser *yy, const char *message)
{
  yycomplain(yy, &yy->taken, message);
}

static void yycomplainAt(yyParser *yy, const char *message, yytScanAttribute token)
{
  yyLexeme lexeme = yy->taken;
#if yyUSER_SCANNER
  lexeme.attribute = token;
  lexeme.isInserted = 0;
#else
  /* An attribute does not tell its terminal, so an earlier token is shown by its text. */
  if (token.public_text && !token.public_inserted &&
      token.public_text != (const char *) yy->text + lexeme.start) {
    lexeme.start = yyoffset(yy, (const yyByte *) token.public_text);
    lexeme.end = lexeme.start + token.public_length;
    lexeme.token = yyTOKENS;
    lexeme.isInserted = 0;
  }
#endif
  yycomplain(yy, &lexeme, message);
}

#endif
#if yyMEASURES
/* A rule starts at the next token that is taken, which a repair may still change. */
static inline void yyawaitStart(yyParser *yy, int depth)
{
  if (depth < yy->firstWaiting) yy->firstWaiting = depth;
  if (depth > yy->lastWaiting) yy->lastWaiting = depth;
}

static size_t yystartOf(yyParser *yy, int depth)
{
  return (size_t) (depth >= yy->firstWaiting ? yycurrentLexeme(yy).start : yy->starts[depth]);
}

static size_t yyendOf(yyParser *yy, int depth)
{
  return depth >= yy->firstWaiting ? yystartOf(yy, depth) : (size_t) yy->taken.end;
}

#endif
#if yyAHEAD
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
    strcat(message, lexeme.token == 0         ? "end of input"
                    : lexeme.token < yyTOKENS ? yynames[lexeme.token]
                                              : "text");
    yycomplain(yy, &lexeme, strcat(message, ": it fails a test of the grammar"));
#endif
  }
  yy->rejectedAt = lexeme.start;
}
#endif
