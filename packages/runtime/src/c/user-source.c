/* The tokens come from the user's scanner, which cannot go back. Its variable Attribute belongs to
   the current token. Before GetToken is called again it is that of the last token scanned, since
   that is the one from which the cursor scans on. */

static int yyscanToken(yyParser *yy)
{
  int token;
  /* A scanner need not expect a call after it has told of the end. */
  if (yy->hasEnded) return 0;
  yy->start = ++yy->scanned;
  token = yyscan();
  yy->hasEnded = token == 0;
  return token;
}

static inline yyLexeme yycurrentLexeme(const yyParser *yy)
{
  yyLexeme lexeme;
  lexeme.token = yy->token;
  lexeme.start = lexeme.end = yy->start;
  lexeme.state = lexeme.fault = 0;
  lexeme.isInserted = yy->isInserted;
  lexeme.attribute = yyAttribute;
  return lexeme;
}

static inline void yypresent(yyParser *yy, const yyLexeme *lexeme)
{
  yy->token = lexeme->token;
  yy->start = lexeme->start;
  yy->isInserted = lexeme->isInserted;
  yyAttribute = lexeme->attribute;
}

/* Ends the input where the scanner is. */
static yyLexeme yyendLexeme(yyParser *yy)
{
  yyLexeme lexeme = yycurrentLexeme(yy);
  yy->hasEnded = 1;
  lexeme.token = lexeme.isInserted = 0;
  lexeme.start = lexeme.end = yy->scanned + 1;
  return lexeme;
}

static inline void yyattributeOf(yyParser *yy, const yyLexeme *lexeme, yytScanAttribute *attribute)
{
  *attribute = lexeme->attribute;
  if (lexeme->isInserted && yyattributed[lexeme->token]) {
    yyErrorAttribute(yyattributed[lexeme->token], attribute);
  }
}

static inline void yykeep(yyParser *yy, yytScanAttribute *attribute)
{
  yyLexeme lexeme = yycurrentLexeme(yy);
  yyattributeOf(yy, &lexeme, attribute);
}
