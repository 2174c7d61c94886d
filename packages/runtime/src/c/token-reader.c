/* Reading tokens from any mark, for the search. */

static yyMark yymarkAfter(const yyLexeme *lexeme)
{
  yyMark mark = {lexeme->end, lexeme->state};
  return mark;
}

/* The mark before the token at `distance`. */
static yyMark yymarkAt(yyParser *yy, int distance)
{
  yyLexeme lexeme = yylexeme(yy, distance > 0 ? distance - 1 : 0);
#if yyKEEPS_MARK
  if (distance == 0) return yy->last;
#else
  /* This scanner has no state, so it finds the same token from that token's own start. */
  if (distance == 0) lexeme.end = lexeme.start;
#endif
  return yymarkAfter(&lexeme);
}

/* The token that the scanner finds at `mark` while the simulation is in `state`. */
static yyLexeme yytokenAfter(yyParser *yy, yyMark mark, int state)
{
  yyReader *reader = &yy->reader;
  int known = yyrecall(&reader->found, mark.end, mark.state, 0);
  yyLexeme current, found;
  if (known != yyUNKNOWN) return reader->lexemes.items[known];
  found = current = yycurrentLexeme(yy);
  found.end = mark.end;
  found.state = mark.state;
  found.isInserted = reader->wasAsked = 0;
  reader->context = state;
  yypresent(yy, &found);
  yy->token = yyscanAside(yy);
  found = yycurrentLexeme(yy);
  yypresent(yy, &current);
  /* Trials cross the same text often. */
  if (!reader->wasAsked && yypush(yy, reader->lexemes, found)) {
    yystore(yy, &reader->found, mark.end, mark.state, 0, reader->lexemes.count - 1);
  }
  return found;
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
  for (; yyisFault(lexeme.token); lexeme = yytokenAfter(yy, mark, state)) mark = yymarkAfter(&lexeme);
  return mark;
}

static yyMark yyafterInsertion(yyParser *yy, yyMark mark, int token)
{
  mark.state = yyStateAfterInsertion(&yy->scanner, mark.state, token);
  return mark;
}

static yyMark yyafterDeletion(yyParser *yy, yyMark before, const yyLexeme *lexeme)
{
  yyMark mark = {lexeme->end, yyStateAfterDeletion(&yy->scanner, before.state, lexeme->state, lexeme->token)};
  return mark;
}

static void yycloseReader(yyParser *yy)
{
  yyforget(&yy->reader.found);
  yyrelease(yy->reader.lexemes.items);
  memset(&yy->reader, 0, sizeof yy->reader);
}
