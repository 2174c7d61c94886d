/* Recovery after Grosch (1990): skip to a token that this place or an open call can go on with,
   then insert what is missing before it. */

static void yyskipFaults(yyParser *yy)
{
#if !yyUSER_SCANNER
  for (; yyisFault(yy->token) && !yy->isStopped; yyremove(yy)) {
    yyreportFault(yy, 0);
    if (yy->isStopped) return;
  }
#endif
}

static int yyrecover(yyParser *yy, int place, int depth)
{
  yyLexeme lexeme = yycurrentLexeme(yy);
  yyTokenSet stops;
  int word, level, wasFault = yyisFault(yy->token);
  /* Until the token at which parsing restarted is taken, no further error is reported. */
  int isRepairing =
    lexeme.start == yy->restart.end && lexeme.state == yy->restart.state && place != yyEND_PLACE;
  if (isRepairing && !yyin(yy->token, yyforbiddenAt(place))) return 1;
  yyskipFaults(yy);
  if (wasFault && !yy->isStopped && yyin(yy->token, yyexpected[place])) return 1;
  if (!isRepairing) yyreportExpected(yy, yyexpected[place]);
  for (word = 0; word < yyWORDS; word++) {
    stops.words[word] = yysets[yyrestart[place]][word];
    for (level = 1; level < depth; level++)
      stops.words[word] |= yysets[yyrestart[yy->sites[level]]][word];
    stops.words[word] &= ~yysets[yyforbiddenAt(place)][word];
  }
  while (yy->token != 0 && !yy->isStopped && !yyisMember(stops.words, yy->token)) {
    yyrecordDeletion(yy, 0);
    yyremove(yy);
    yyskipFaults(yy);
  }
  if (yy->isStopped) yydropRest(yy, 0);
  yyreportRestart(yy);
  lexeme = yycurrentLexeme(yy);
  yy->restart.end = lexeme.start;
  yy->restart.state = lexeme.state;
  return 1;
}

/* Recovers at a loop or option, and tells whether to go on with it. */
static int yyresumes(yyParser *yy, int place, int depth)
{
  yyrecover(yy, place, depth);
  return yyin(yy->token, yyresume[place]);
}

/* An error that a decision finds ahead is found again when the parser reaches it. */
#define yyrecoverAhead(yy, place, depth) 0
