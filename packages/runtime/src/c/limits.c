/* How a parse ends once a limit is passed: the rest of the input is dropped, and the parser makes
   up each token that it still requires. */

#if yyUSER_SCANNER
/* A code that the grammar does not have is an ordinary syntax error. */
#define yyisFault(token) 0
#else
#define yyisFault(token) ((token) >= yyTOKENS)
#endif

#if yyRESTARTS
/* In the first pass, cuts the input at `distance` so that the open rules soon return. */
static int yyendsFirstPass(yyParser *yy, int distance)
{
  if (yy->isSecondPass) return 0;
  yy->needsSecondPass = yy->isStopped = 1;
  yydropRest(yy, distance);
  return 1;
}

#endif
/* Ends the input after the current token, with one last error. */
static void yygiveUp(yyParser *yy, const char *message)
{
#if yyRESTARTS
  if (yyendsFirstPass(yy, 1)) return;
#endif
  /* An earlier limit may already have cut the input here. */
  if (yy->isStopped && (yy->token == 0 || yypeek(yy, 1) == 0)) return;
  yyreportLimit(yy, message);
  yy->isStopped = 1;
  yydropRest(yy, 1);
}

/* Returns a depth that `sites` has room for. */
static int yytooDeep(yyParser *yy)
{
  yygiveUp(yy, "nesting is too deep: the limit is " yyTEXT(yyMAX_DEPTH) " open rules");
  return yyMAX_DEPTH + 1;
}

/* Adds an error that needs no repair. */
static void yycomplain(yyParser *yy, const yyLexeme *lexeme, const char *message)
{
  if (yy->isStopped) return;
  if (yyisFull(yy)) yygiveUp(yy, "");
  else yyremark(yy, lexeme, message);
}

/* Makes `wanted` the current token, if need be by inserting it. */
static void yysupply(yyParser *yy, int wanted, int place, int depth)
{
  yyrecover(yy, place, depth);
  if (yy->token == wanted) return;
  yyrecordInsertion(yy, wanted, yycurrentLexeme(yy).start, yywords[wanted]);
  yyinsert(yy, wanted);
}
