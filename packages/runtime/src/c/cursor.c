/* The parser's place in its tokens. A token's distance is 0 for the current one. */

#define yyslot(yy, distance) (&(yy)->ring[((yy)->head + (distance) -1) & ((yy)->room - 1)])

static int yyreplay(yyParser *yy)
{
  yypresent(yy, yyslot(yy, 1));
  yy->head = (yy->head + 1) & (yy->room - 1);
  yy->held--;
  return yy->token;
}

/* Goes to the next token, and returns it for the caller to store. The scanner is inlined here. */
static int yyadvance(yyParser *yy)
{
#if yyKEEPS_MARK
  yy->last.end = yyoffset(yy, yy->scanner.cursor);
  yy->last.state = yy->scanner.state;
#endif
  return yy->held ? yyreplay(yy) : yyscanToken(yy);
}

/* Scans with no effect on the tokens that are held, or on the mark before the current one. */
static int yyscanAside(yyParser *yy)
{
  int token, held = yy->held;
#if yyKEEPS_MARK
  yyMark last = yy->last;
#endif
  yy->held = 0;
  token = yyadvance(yy);
  yy->held = held;
#if yyKEEPS_MARK
  yy->last = last;
#endif
  return token;
}

static inline void yynext(yyParser *yy)
{
#if yyKEEPS_TAKEN
  yy->taken = yycurrentLexeme(yy);
#endif
#if yyMEASURES
  while (yy->lastWaiting >= yy->firstWaiting) yy->starts[yy->lastWaiting--] = yy->taken.start;
  yy->firstWaiting = yyMAX_DEPTH + 2;
  yy->lastWaiting = 0;
#endif
  yy->token = yyadvance(yy);
}

static inline void yykeepWithPosition(yyParser *yy, yytScanAttribute *attribute)
{
  yyLexeme lexeme = yycurrentLexeme(yy);
  yyattributeOf(yy, &lexeme, attribute);
}

/* Makes room for one more token. Without the memory, the input ends with the last one held. */
static int yymakeRoom(yyParser *yy)
{
  yyLexeme *ring;
  int at;
  if (yy->held < yy->room) return 1;
  ring = (yyLexeme *) yyresize(yy, NULL, 2 * (size_t) yy->room, sizeof *ring);
  if (!ring) {
    *yyslot(yy, yy->held) = yyendLexeme(yy);
    return 0;
  }
  for (at = 0; at < yy->held; at++) ring[at] = *yyslot(yy, at + 1);
  if (yy->ring != yy->firstRing) yyrelease(yy->ring);
  yy->ring = ring;
  yy->head = 0;
  yy->room *= 2;
  return 1;
}

/* Scans on until the token at `distance` is held, and returns that. */
static const yyLexeme *yyscanAhead(yyParser *yy, int distance)
{
  yyLexeme current = yycurrentLexeme(yy);
  if (yy->held > 0) yypresent(yy, yyslot(yy, yy->held));
  while (yy->held < distance && yymakeRoom(yy)) {
    yy->token = yyscanAside(yy);
    yy->held++;
    *yyslot(yy, yy->held) = yycurrentLexeme(yy);
  }
  yypresent(yy, &current);
  return yyslot(yy, yy->held);
}

static inline const yyLexeme *yyheldAt(yyParser *yy, int distance)
{
  return distance <= yy->held ? yyslot(yy, distance) : yyscanAhead(yy, distance);
}

static inline int yypeek(yyParser *yy, int distance)
{
  return distance == 0 ? yy->token : yyheldAt(yy, distance)->token;
}

static yyLexeme yylexeme(yyParser *yy, int distance)
{
  return distance == 0 ? yycurrentLexeme(yy) : *yyheldAt(yy, distance);
}

/* Puts a token at `distance` and forgets those after it. Scanning goes on from the last one fed,
   so that must be a real token. */
static void yyfeed(yyParser *yy, int distance, const yyLexeme *lexeme)
{
  if (distance == 0) {
    yy->held = 0;
    yypresent(yy, lexeme);
    return;
  }
  if (yy->held >= distance) yy->held = distance - 1;
  if (!yymakeRoom(yy)) return;
  yy->held++;
  *yyslot(yy, yy->held) = *lexeme;
}

/* Makes up `token` before the current one. */
static void yyinsert(yyParser *yy, int token)
{
  yyLexeme lexeme = yycurrentLexeme(yy);
  if (!yymakeRoom(yy)) {
    lexeme = yyendLexeme(yy);
    yy->held = 0;
  }
  yy->head = (yy->head - 1) & (yy->room - 1);
  yy->held++;
  *yyslot(yy, 1) = lexeme;
  lexeme.token = token;
  lexeme.end = lexeme.start;
  lexeme.isInserted = 1;
  yypresent(yy, &lexeme);
}

/* Drops the current token. */
static void yyremove(yyParser *yy)
{
#if yyKEEPS_MARK
  int end = yy->last.end;
  yy->scanner.state =
    yyStateAfterDeletion(&yy->scanner, yy->last.state, yy->scanner.state, yy->token);
  yy->token = yyadvance(yy);
  yy->last.end = end;
#else
  yy->token = yyadvance(yy);
#endif
}

static void yyopenCursor(yyParser *yy)
{
  yy->ring = yy->firstRing;
  yy->room = yyFIRST_RING;
  yy->held = yy->head = yy->token = yy->isInserted = 0;
}

static void yycloseCursor(yyParser *yy)
{
  if (yy->ring != yy->firstRing) yyrelease(yy->ring);
  yy->ring = NULL;
}
