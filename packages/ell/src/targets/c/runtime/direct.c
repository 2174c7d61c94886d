/* A parser that decides by one token, and calls its scanner directly. */

/* All that the parser knows. */
struct yyContext {
  int token;
  int errorCount;
  int isRepairing; /* from a restart until the token found there is taken */
  int isStopped;   /* past the depth limit, the rest of the input is dropped */
  int isPaused;    /* one of those two holds */
  int isInserted;  /* the token is made up, and `waiting` is the real one */
  int waiting;
  yytScanAttribute insertedAttribute;
  int sites[yyMAX_DEPTH + 2]; /* the place of the open call at each depth */
};

static yyParser *yytheParser(void)
{
  static yyParser parser;
  return &parser;
}

static inline int yycurrent(const yyParser *yy)
{
  return yy->token;
}

static inline int yyenter(yyParser *yy, int place, int depth)
{
  yy->sites[depth] = place;
  return depth + 1;
}

#define yyhere() (yylocate(), &yyAttribute)

/* A set of one word becomes a constant in the code. */
static inline int yyin(int token, int set)
{
  return (int) yyhas(set, token);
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

/* Recovery after Grosch (1990): skip to a token that this place or an open call can go on with,
   then insert what is missing before it. */
static int yyrecover(yyParser *yy, int place, int depth)
{
  unsigned long stops[yyWORDS];
  int word, level, forbidden = yyforbiddenAt(place);
  if (yy->isRepairing && !yyin(yy->token, forbidden)) return 1;
  /* What an unclosed comment has swallowed is no further error. */
  if (yy->isStopped || yyunclosed) yy->token = 0;
  else {
    if (!yy->isRepairing) {
      yy->errorCount++;
      yysendError(yyhere(), yy->token, yyexpected[place]);
    }
    for (word = 0; word < yyWORDS; word++) {
      stops[word] = yysets[yyrestart[place]][word];
      for (level = 1; level < depth; level++) {
        stops[word] |= yysets[yyrestart[yy->sites[level]]][word];
      }
    }
    while (yy->token != 0 &&
           (yyin(yy->token, forbidden) || !yyisMember(stops, yy->token))) {
      yy->token = yyscan();
    }
    ErrorMessage(xxRestartPoint, xxInformation, yyhere()->Position);
  }
  return yy->isRepairing = yy->isPaused = 1;
}

/* Makes `wanted` the current token, if need be by inserting it. */
static void yysupply(yyParser *yy, int wanted, int place, int depth)
{
  yyrecover(yy, place, depth);
  if (yy->token == wanted) return;
  ErrorMessageI(xxTokenInserted, xxRepair, yyhere()->Position, xxString, (char *) yynames[wanted]);
  yy->insertedAttribute = yyAttribute;
  if (yyattributed[wanted]) yyErrorAttribute(yyattributed[wanted], &yy->insertedAttribute);
  yy->waiting = yy->token;
  yy->token = wanted;
  yy->isInserted = 1;
}

/* Recovers at a loop or option, and tells whether to go on with it. */
static int yyresumes(yyParser *yy, int place, int depth)
{
  yyrecover(yy, place, depth);
  return yyin(yy->token, yyresume[place]);
}

/* Gives up the input after the current token. Returns a depth that `sites` has room for. */
static int yytooDeep(yyParser *yy)
{
  if (!yy->isStopped) {
    yy->errorCount++;
    yysendText(yyhere(), "nesting is too deep: the limit is " yyTEXT(yyMAX_DEPTH) " open rules");
  }
  yy->isStopped = yy->isPaused = 1;
  return yyMAX_DEPTH + 1;
}

static void yyopen(yyParser *yy)
{
  yy->errorCount = yy->isRepairing = yy->isStopped = yy->isPaused = yy->isInserted = 0;
  yynext(yy);
}

/* Skips what follows the start symbol, and returns the number of errors. */
static int yyclose(yyParser *yy)
{
  yy->isRepairing = 0;
  if (yy->token != 0) yyrecover(yy, yyEND_PLACE, 0);
  return yy->errorCount;
}
