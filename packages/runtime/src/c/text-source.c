/* The tokens come from the generated scanner, which can go back to any mark. */

#define yyoffset(yy, pointer) ((int) ((pointer) - (yy)->text))

static inline int yyscanToken(yyParser *yy)
{
  return yyScan(&yy->scanner);
}

static inline yyLexeme yycurrentLexeme(const yyParser *yy)
{
  yyLexeme lexeme;
  lexeme.token = yy->token;
  lexeme.start = yyoffset(yy, yy->scanner.start);
  lexeme.end = yyoffset(yy, yy->scanner.cursor);
  lexeme.state = yy->scanner.state;
  lexeme.isInserted = yy->isInserted;
  lexeme.fault = yy->scanner.fault;
  return lexeme;
}

static inline void yypresent(yyParser *yy, const yyLexeme *lexeme)
{
  yy->token = lexeme->token;
  yy->scanner.start = yy->text + lexeme->start;
  yy->scanner.cursor = yy->text + lexeme->end;
  yy->scanner.state = lexeme->state;
  yy->isInserted = lexeme->isInserted;
  yy->scanner.fault = lexeme->fault;
}

/* The end of the input, as a token. */
static yyLexeme yyendLexeme(yyParser *yy)
{
  yyLexeme lexeme = {0, 0, 0, 0, 0, 0};
  lexeme.start = lexeme.end = yyoffset(yy, yy->scanner.end);
  return lexeme;
}

#if yySEARCHES
yyRARELY static void yydescribeRewritten(const yyParser *yy, int start, yytScanAttribute *attribute)
{
  int at;
  for (at = 0; at < yy->log.rewrites.count; at++) {
    if (yy->log.rewrites.items[at].offset != start) continue;
    attribute->public_text = yy->log.rewrites.items[at].text;
    attribute->public_length = yy->log.rewrites.items[at].length;
  }
}

#endif
/* All of a token's attribute but its position, which takes longer to work out. */
static inline void yydescribe(yyParser *yy, const yyLexeme *lexeme, yytScanAttribute *attribute)
{
  int isInserted = lexeme->isInserted;
  attribute->public_text =
    isInserted ? yysamples[lexeme->token].text : (const char *) yy->text + lexeme->start;
  attribute->public_length =
    isInserted ? yysamples[lexeme->token].length : lexeme->end - lexeme->start;
  attribute->public_inserted = isInserted;
#if yySEARCHES
  /* Of the tokens that a repair makes, only a rewritten one spans any of the input. */
  if (isInserted && lexeme->start < lexeme->end) yydescribeRewritten(yy, lexeme->start, attribute);
#endif
}

static inline void yyplaceAt(yyParser *yy, int offset, yytScanAttribute *attribute)
{
  yyLocate(&yy->scanner, yy->text + offset);
  attribute->Position.Line = yy->scanner.line;
  attribute->Position.Column = yy->scanner.column;
}

static inline void yyattributeOf(yyParser *yy, const yyLexeme *lexeme, yytScanAttribute *attribute)
{
  yydescribe(yy, lexeme, attribute);
  yyplaceAt(yy, lexeme->start, attribute);
}

static inline void yykeep(yyParser *yy, yytScanAttribute *attribute)
{
  yyLexeme lexeme = yycurrentLexeme(yy);
  yydescribe(yy, &lexeme, attribute);
}

#ifndef yyStateAfterInsertion
#define yyStateAfterInsertion(scanner, state, token) (state)
#endif
#ifndef yyStateAfterReplacement
#define yyStateAfterReplacement yyStateAfterInsertion
#endif
#ifndef yyStateAfterDeletion
#define yyStateAfterDeletion(scanner, before, after, token) (after)
#endif

static void yyopenText(yyParser *yy, const char *text, size_t length)
{
  yy->text = (const yyByte *) (text ? text : "");
  yyOpenScanner(&yy->scanner, yy->text, length);
#if yySEARCHES
  yy->origin.end = yyoffset(yy, yy->scanner.cursor);
  yy->origin.state = yy->scanner.state;
#endif
}
