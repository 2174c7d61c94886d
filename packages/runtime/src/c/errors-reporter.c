/* Tells the Errors module what happens to the tokens, as classic recovery always has. */

static yytScanAttribute yyattributeHere(yyParser *yy)
{
  yytScanAttribute attribute;
  yyLexeme lexeme = yycurrentLexeme(yy);
  lexeme.isInserted = 0;
  yyattributeOf(yy, &lexeme, &attribute);
  return attribute;
}

static void yyreportExpected(yyParser *yy, int set)
{
  yytScanAttribute attribute = yyattributeHere(yy);
  if (yy->isStopped) return;
  yy->errorCount++;
  yysendError(&attribute, yy->token, set);
}

static void yyreportRestart(yyParser *yy)
{
  if (!yy->isStopped) ErrorMessage(xxRestartPoint, xxInformation, yyattributeHere(yy).Position);
}

static void yyrecordInsertion(yyParser *yy, int token, int offset, const char *words)
{
  if (yy->lacksMemory) return;
  ErrorMessageI(xxTokenInserted, xxRepair, yyattributeHere(yy).Position, xxString,
                (char *) yynames[token]);
}

static void yyremark(yyParser *yy, const yyLexeme *lexeme, const char *message)
{
  yytScanAttribute attribute;
  yyattributeOf(yy, lexeme, &attribute);
  yy->errorCount++;
  yysendText(&attribute, message);
}

static void yyreportLimit(yyParser *yy, const char *message)
{
  yyLexeme lexeme = yycurrentLexeme(yy);
  if (!yy->isStopped) yyremark(yy, &lexeme, message);
}
#if !yyUSER_SCANNER

static void yyreportFault(yyParser *yy, int distance)
{
  yyLexeme lexeme = yylexeme(yy, distance);
  yy->errorCount++;
  yyReportLentFault((const char *) yy->text + lexeme.start, lexeme.end - lexeme.start,
                    lexeme.fault);
  if (lexeme.fault % 2) yy->isStopped = 1;
}
#endif

static void yydropRest(yyParser *yy, int distance)
{
  yyLexeme last = yyendLexeme(yy);
  yyfeed(yy, distance, &last);
}

#define yyrecordDeletion(yy, distance) ((void) 0)
#define yyisFull(yy) 0
