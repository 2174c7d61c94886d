/* Repairs for a grammar whose rules may run twice. They need no code for repair: the first error
   ends the pass, all errors are mended without the parser, and a second pass takes the result. */

/* In the second pass only a limit, or a test that the repair took for true, leads here. */
static int yyrecover(yyParser *yy, int place, int depth)
{
  if (yyendsFirstPass(yy, 0) || (yy->token == 0 && yy->isStopped)) return 1;
  if (!yy->isStopped) {
    yyretract(yy, 0);
    yyreport(yy, 0, NULL, NULL);
    yy->log.isCompleting = yy->isStopped = 1;
  }
  yydropRest(yy, 0);
  return 1;
}

static int yyrecoverAhead(yyParser *yy, int place, int depth)
{
  yyendsFirstPass(yy, 1);
  return 0;
}
