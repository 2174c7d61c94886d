/* Tells the error log what happens to the tokens. */

static const char *yynameOf(yyParser *yy, const yyLexeme *lexeme)
{
#if yyCHARACTERS
  if (lexeme->token < yyTOKENS && lexeme->start == lexeme->end) return yynames[lexeme->token];
#else
  if (lexeme->token < yyTOKENS) return yynames[lexeme->token];
#endif
  return yyquoteStray(yy, yy->text + lexeme->start, yy->text + lexeme->end);
}

/* A token as a message calls it. */
static const char *yywordsFor(yyParser *yy, const yyLexeme *lexeme)
{
#if yyCHARACTERS
  return yynameOf(yy, lexeme);
#else
  return lexeme->token > 0 && lexeme->token < yyTOKENS ? yywords[lexeme->token]
                                                       : yynameOf(yy, lexeme);
#endif
}

static yyLoggedError yyerrorAt(yyParser *yy, const yyLexeme *lexeme, const char *message)
{
  yyLoggedError error;
  memset(&error, 0, sizeof error);
  yyLocate(&yy->scanner, yy->text + lexeme->start);
  error.offset = error.shownAt = error.shownTo = lexeme->start;
  error.line = yy->scanner.line;
  error.column = yy->scanner.column;
  error.message = message;
  error.found = yynameOf(yy, lexeme);
  return error;
}

/* Adds an error at the token at `distance`. Without a message, its edits describe it. */
static void yyreport(yyParser *yy, int distance, const unsigned long *expected, const char *message)
{
  yyLexeme lexeme = yylexeme(yy, distance);
  yyLoggedError error = yyerrorAt(yy, &lexeme, message);
  if (expected) memcpy(error.expected.words, expected, sizeof error.expected);
  yylogError(yy, error, yywordsFor(yy, &lexeme));
}

/* Adds an error that needs no repair. The log must have room for it. */
static void yyremark(yyParser *yy, const yyLexeme *lexeme, const char *message)
{
  yyLoggedError error = yyerrorAt(yy, lexeme, yyjoin(yy, message, "", ""));
  (void) yypush(yy, yy->log.remarks, error);
}

static void yyrecordCut(yyParser *yy, const yyLexeme *first, int end)
{
  yyEdit edit = {0,
                 yynameOf(yy, first),
                 (const char *) yy->text + first->start,
                 end - first->start,
                 first->start,
                 end};
  if (edit.length == 0 && first->token < yyTOKENS) {
    edit.text = yysamples[first->token].text;
    edit.length = yysamples[first->token].length;
  }
  yylogEdit(yy, edit);
}

static void yyrecordDeletion(yyParser *yy, int distance)
{
  yyLexeme lexeme = yylexeme(yy, distance);
  yyrecordCut(yy, &lexeme, lexeme.end);
  yymention(yy, 0, yywordsFor(yy, &lexeme));
}

/* Records that `token` is made up at `offset`. The message has its `words`, if there are any. */
static void yyrecordInsertion(yyParser *yy, int token, int offset, const char *words)
{
  yyEdit edit = {1, yynames[token], yysamples[token].text, yysamples[token].length, offset, offset};
  yylogEdit(yy, edit);
  if (words) yymention(yy, 1, words);
}

/* Reports the text at `distance` that is no token, and records its deletion. */
static void yyreportFault(yyParser *yy, int distance)
{
  yyLexeme lexeme = yylexeme(yy, distance);
  const char *stray = yyjoin(yy, "unexpected ", yynameOf(yy, &lexeme), "");
  yyreport(yy, distance, NULL, lexeme.fault == yySTRAY ? stray : yyDescribeFault(lexeme.fault));
  if (lexeme.fault % 2) yy->isStopped = 1;
  if (!yy->isStopped && lexeme.start < lexeme.end) yyrecordCut(yy, &lexeme, lexeme.end);
}

/* Takes back the repairs that are held from `distance` on. */
static void yyretract(yyParser *yy, int distance)
{
  int insertions = 0, at;
  for (at = distance; at <= yy->held; at++) insertions += yylexeme(yy, at).isInserted;
  if (distance > yy->held) return;
  yyretractEdits(yy, yylexeme(yy, distance).start, insertions);
  if (!yy->isStopped) yy->log.droppedAt = 0;
}

/* Drops all tokens from `distance` on, in one edit. The parse must have stopped. */
static void yydropRest(yyParser *yy, int distance)
{
  yyLexeme first = yylexeme(yy, distance), last = yyendLexeme(yy);
  int at = distance;
  while (first.isInserted) first = yylexeme(yy, ++at);
  if (first.token != 0) {
    /* The token before an earlier cut may have to go too. */
    yyrecordCut(yy, &first, first.start < yy->log.droppedAt ? yy->log.droppedAt : last.start);
    yy->log.droppedAt = first.start;
  }
  yyfeed(yy, distance, &last);
}

static void yyreportExpected(yyParser *yy, int set)
{
  yyreport(yy, 0, yysets[set], NULL);
}

static void yyreportLimit(yyParser *yy, const char *message)
{
  yyretract(yy, 1);
  yyreport(yy, 0, NULL, message);
}

#define yyreportRestart(yy) ((void) 0)
