/* The tokens that the simulation has passed, with their nesting and their layout. */

/* What a token is for, as bits of yyroles. */
enum {
  yyROLE_LITERAL = 1,
  yyROLE_KEYWORD = 2,
  yyROLE_SEPARATOR = 4,
  yyROLE_COMMA = 8,
  yyROLE_OPENER = 16,
  yyROLE_CLOSER = 32,
  yyROLE_LAYOUT = 64
};
enum { yyFURTHEST_BACK = 20000 }; /* a repair goes back at most this many tokens */
enum { yyNO_OPENER = -1 };

#define yyprint(index) (yy->trail.prints.items[index])

/* The state once the innermost open phrase is finished, or yyDEAD if that was the whole text. */
static int yyouterOf(yyParser *yy, int state)
{
  return yyplaceOf(state) == yyEND_PLACE ? (int) yyDEAD : yybelowOf(state);
}

/* Adds the tokens of a short way to finish that phrase: the way that a parser takes when none fits. */
static void yyaddEnding(yyParser *yy, int state, yyNumbers *tokens)
{
  yyNumbers calls = {NULL, 0, 0};
  int at = yyplaceOf(state);
  while (!yy->lacksMemory) {
    int kind = yykindAt(at), token = yyoperandAt(at);
    if (at == yyRETURN_PLACE || at == yyEND_PLACE || at == yyDEAD_END) {
      if (at == yyDEAD_END || calls.count == 0) break;
      at = calls.items[--calls.count];
      continue;
    }
    if (kind == yyANY)
      for (token = 0; token < yyTOKENS && !yyhas(yyoperandAt(at), token);) token++;
    if (kind == yyTOKEN || kind == yySOFT || kind == yyANY) (void) yypush(yy, *tokens, token);
    if (kind == yyCALL) (void) yypush(yy, calls, yynextOf(at));
    at = kind == yyCALL || kind == yyGATE ? yyoperandAt(at) : yynextOf(at);
  }
  yyrelease(calls.items);
}

/* Counts the closers without an opener on the shortest way to finish the text, and finds the first. */
static void yyfindDebt(yyParser *yy, yyFootprint *print)
{
  yyMemo *debts = &yy->trail.debts;
  yyNumbers unknown = {NULL, 0, 0}, tokens = {NULL, 0, 0};
  int state = print->state, at;
  while (state != yyDEAD && yyrecall(debts, state, 0, 0) == yyUNKNOWN &&
         yypush(yy, unknown, state)) {
    state = yyouterOf(yy, state);
  }
  print->depth = print->closer = 0;
  if (state != yyDEAD && !yy->lacksMemory) {
    print->depth = yyrecall(debts, state, 0, 0);
    print->closer = yyrecall(debts, state, 1, 0);
  }
  while (unknown.count > 0) {
    int open = 0, isFirst = 1;
    state = unknown.items[--unknown.count];
    tokens.count = 0;
    yyaddEnding(yy, state, &tokens);
    for (at = 0; at < tokens.count; at++) {
      int role = tokens.items[at] < 0 ? 0 : yyroles[tokens.items[at]];
      if (role & yyROLE_OPENER) open++;
      if (!(role & yyROLE_CLOSER)) continue;
      if (open > 0) open--;
      else {
        print->depth++;
        if (isFirst) print->closer = tokens.items[at];
        isFirst = 0;
      }
    }
    yystore(yy, debts, state, 0, 0, print->depth);
    yystore(yy, debts, state, 1, 0, print->closer);
  }
  yyrelease(unknown.items);
  yyrelease(tokens.items);
}

static void yysurvey(yyParser *yy)
{
  for (; yy->trail.surveyed < yy->trail.prints.count; yy->trail.surveyed++) {
    int last = yy->trail.surveyed - 1, gap = last < 0 ? 0 : yyprint(last).end, opener = last, at;
    yyFootprint *print = &yyprint(last + 1);
    yyfindDebt(yy, print);
    /* What the start symbol owes from the outset belongs to its first keyword. */
    if (last < 0 && print->mark.end == yy->origin.end && yyroles[print->token] & yyROLE_KEYWORD)
      print->depth = 0;
    while (opener != yyNO_OPENER && yyprint(opener).depth >= print->depth)
      opener = yyprint(opener).opener;
    print->opener = opener;
    for (at = print->start; at > gap && !yybreaksLine(yy, at - 1);) at--;
    print->startsLine = last < 0 || at > gap;
    print->indent = print->startsLine ? 0 : yyprint(last).indent;
    for (; print->startsLine && yyisSpacing(yy, at); at++) {
      print->indent = yy->text[at] == '\t' ? (print->indent | 7) + 1 : print->indent + 1;
    }
  }
}

/* Forgets the tokens that no repair can reach any more, but for the openers of those that stay. */
static void yyshortenTrail(yyParser *yy)
{
  int count = yy->trail.prints.count, first = count - yyFURTHEST_BACK, kept = 0, at;
  yysurvey(yy);
  /* An old token's mark is of no more use, and holds its new index for a while. */
  for (at = 0; at < first; at++) yyprint(at).mark.end = -1;
  for (at = first - 1; at != yyNO_OPENER; at = yyprint(at).opener) yyprint(at).mark.end = 0;
  for (at = 0; at < first; at++)
    if (yyprint(at).mark.end == 0) yyprint(at).mark.end = kept++;
  for (at = 0; at < count; at++) {
    int *opener = &yyprint(at).opener;
    if (*opener != yyNO_OPENER)
      *opener = *opener < first ? yyprint(*opener).mark.end : *opener - first + kept;
  }
  for (at = 0, kept = 0; at < count; at++) {
    if (at >= first || yyprint(at).mark.end >= 0) yyprint(kept++) = yyprint(at);
  }
  yy->trail.prints.count = yy->trail.surveyed = yy->trail.shortenedTo = kept;
}

static void yyaddPrint(yyParser *yy, const yyLexeme *lexeme, yyMark mark, int state)
{
  yyFootprint print = {
    lexeme->token, lexeme->start, lexeme->end, mark, state, 0, 0, yyNO_OPENER, 0, 1};
  int count = yy->trail.prints.count;
  if (count >= 2 * yyFURTHEST_BACK && count >= yy->trail.shortenedTo + yyFURTHEST_BACK)
    yyshortenTrail(yy);
  (void) yypush(yy, yy->trail.prints, print);
}

static void yytruncateTrail(yyParser *yy, int count)
{
  yy->trail.prints.count = count;
  if (yy->trail.surveyed > count) yy->trail.surveyed = count;
}
