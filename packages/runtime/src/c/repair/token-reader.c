/* Reading tokens from any mark, for the search. */

static yyMark yymarkAfter(const yyLexeme *lexeme)
{
  yyMark mark = {lexeme->end, lexeme->state};
  return mark;
}

/* The mark before the token at `distance`. */
static yyMark yymarkAt(yyParser *yy, int distance)
{
  if (distance > 0) {
    yyLexeme lexeme = yylexeme(yy, distance - 1);
    return yymarkAfter(&lexeme);
  }
#if yyRESTARTS
  return yy->origin;
#else
  return yy->last;
#endif
}

/* The token that the scanner finds at `mark` while the simulation is in `state`. */
static yyLexeme yyscanFrom(yyParser *yy, yyMark mark, int state)
{
  yyLexeme current = yycurrentLexeme(yy), found = current;
  found.end = mark.end;
  found.state = mark.state;
  found.isInserted = yy->reader.wasAsked = 0;
  yy->reader.context = state;
  yypresent(yy, &found);
  yy->token = yyscanAside(yy);
  found = yycurrentLexeme(yy);
  yypresent(yy, &current);
  return found;
}

/* The same, but remembered, as trials cross the same text often. */
static yyLexeme yytokenAfter(yyParser *yy, yyMark mark, int state)
{
  yyReader *reader = &yy->reader;
  int known = yyrecall(&reader->found, mark.end, mark.state, 0);
  yyLexeme found;
  if (known != yyUNKNOWN) return reader->lexemes.items[known];
  found = yyscanFrom(yy, mark, state);
  if (!reader->wasAsked && yypush(yy, reader->lexemes, found)) {
    yystore(yy, &reader->found, mark.end, mark.state, 0, reader->lexemes.count - 1);
  }
  return found;
}

static void yyforgetTokens(yyParser *yy)
{
  yyforget(&yy->reader.found);
  yy->reader.lexemes.count = 0;
}

/* The same, past any text that is no token. */
static yyLexeme yysoundTokenAfter(yyParser *yy, yyMark mark, int state)
{
  yyLexeme lexeme = yytokenAfter(yy, mark, state);
  while (yyisFault(lexeme.token)) lexeme = yytokenAfter(yy, yymarkAfter(&lexeme), state);
  return lexeme;
}

/* The mark just before that token. A fault can change the scanner's state, and edits come after it. */
static yyMark yypastFaults(yyParser *yy, yyMark mark, int state)
{
  yyLexeme lexeme = yytokenAfter(yy, mark, state);
  for (; yyisFault(lexeme.token); lexeme = yytokenAfter(yy, mark, state))
    mark = yymarkAfter(&lexeme);
  return mark;
}

static yyMark yyafterInsertion(yyParser *yy, yyMark mark, int token)
{
  mark.state = yyStateAfterInsertion(&yy->scanner, mark.state, token);
  return mark;
}

static yyMark yyafterDeletion(yyParser *yy, yyMark before, const yyLexeme *lexeme)
{
  yyMark mark = {lexeme->end,
                 yyStateAfterDeletion(&yy->scanner, before.state, lexeme->state, lexeme->token)};
  return mark;
}

static void yycloseReader(yyParser *yy)
{
  yyforget(&yy->reader.found);
  yyrelease(yy->reader.lexemes.items);
  memset(&yy->reader, 0, sizeof yy->reader);
}
