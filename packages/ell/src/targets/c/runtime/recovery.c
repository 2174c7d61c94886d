/* Recovery after Grosch (1990): skip to a token that this place or an open call can go on with,
   then insert what is missing before it. */

/* A set of one word becomes a constant in the code. */
static inline int yyin(const yyParser *yy, int set)
{
  return (int) yyhas(set, yy->token);
}

yyRARELY static void yyproceed(yyParser *yy)
{
  if (yy->isInserted) {
    yy->isInserted = 0;
    yy->token = yy->waiting;
    return;
  }
  yy->isRepairing = 0;
  yy->isPaused = yy->isStopped;
  yy->token = yy->isStopped ? 0 : yyscan();
}

static inline void yynext(yyParser *yy)
{
  if (yy->isPaused) yyproceed(yy);
  else yy->token = yyscan();
}

static inline void yykeep(yyParser *yy, yytScanAttribute *attribute)
{
  *attribute = yy->isInserted ? yy->insertedAttribute : yyAttribute;
}

static inline void yykeepWithPosition(yyParser *yy, yytScanAttribute *attribute)
{
  yylocate();
  yykeep(yy, attribute);
}

/* Afterwards the parser can go on, and the token is not in the set `forbidden`. */
static void yyrecover(yyParser *yy, int place, int depth, int forbidden)
{
  unsigned long stops[yyWORDS];
  int word, level;
  if (yy->isRepairing && !yyin(yy, forbidden)) return;
  /* What an unclosed comment has swallowed is no further error. */
  if (yy->isStopped || yyunclosed) yy->token = 0;
  else {
    if (!yy->isRepairing) {
      yy->errorCount++;
      yysendError(yy->token, yyexpected[place]);
    }
    for (word = 0; word < yyWORDS; word++) {
      stops[word] = yysets[yyrestart[place]][word];
      for (level = 1; level < depth; level++) {
        stops[word] |= yysets[yyrestart[yy->sites[level]]][word];
      }
    }
    while (yy->token != 0 &&
           (yyin(yy, forbidden) || !(stops[yy->token >> 5] >> (yy->token & 31) & 1))) {
      yy->token = yyscan();
    }
    ErrorMessage(xxRestartPoint, xxInformation, yyposition());
  }
  yy->isRepairing = yy->isPaused = 1;
}

/* Makes `wanted` the current token, if need be by inserting it. */
static void yyrequire(yyParser *yy, int wanted, int place, int depth)
{
  yyrecover(yy, place, depth, 0);
  if (yy->token == wanted) return;
  ErrorMessageI(xxTokenInserted, xxRepair, yyposition(), xxString, (char *) yynames[wanted]);
  yy->insertedAttribute = yyAttribute;
  if (yyattributed[wanted]) yyErrorAttribute(yyattributed[wanted], &yy->insertedAttribute);
  yy->waiting = yy->token;
  yy->token = wanted;
  yy->isInserted = 1;
}

/* Recovers at a loop or option, and tells whether to go on with it. */
static int yyresumes(yyParser *yy, int set, int place, int depth)
{
  yyrecover(yy, place, depth, 0);
  return yyin(yy, set);
}

/* Gives up the input after the current token. Returns a depth that `sites` has room for. */
static int yytooDeep(yyParser *yy)
{
  if (!yy->isStopped) {
    yy->errorCount++;
    yysendTooDeep();
  }
  yy->isStopped = yy->isPaused = 1;
  return yyMAX_DEPTH + 1;
}

static void yystart(yyParser *yy)
{
  yy->errorCount = yy->isRepairing = yy->isStopped = yy->isPaused = yy->isInserted = 0;
  yynext(yy);
}

/* Skips what follows the start symbol. */
static void yyfinish(yyParser *yy)
{
  yy->isRepairing = 0;
  if (yy->token != 0) yyrecover(yy, yyEND_PLACE, 0, 0);
}
