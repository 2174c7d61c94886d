/* Follows the tokens by simulation, and mends them where that fails. The cursor then holds the
   repaired tokens, so the parser takes them as it would take correct input. */

typedef struct {
  int distance, state; /* how many tokens have been followed, and the state after them */
  int hasMark;         /* an edit has just moved the mark before the token at `distance` */
  yyMark mark;
} yyRepairer;

#define yygoesOn(yy) (!(yy)->isStopped && !yyoverworked(yy))

static void yypass(yyRepairer *repairer, int state)
{
  repairer->state = state;
  repairer->distance++;
  repairer->hasMark = 0;
}

static yyMark yymarkHere(yyParser *yy, const yyRepairer *repairer)
{
  return repairer->hasMark ? repairer->mark : yymarkAt(yy, repairer->distance);
}

/* Replaces the tokens from `distance` on by the one that the scanner finds at `mark`. */
static void yyrescan(yyParser *yy, yyRepairer *repairer, yyMark mark)
{
  yyLexeme lexeme = yytokenAfter(yy, mark, repairer->state);
  repairer->mark = mark;
  repairer->hasMark = 1;
  yyfeed(yy, repairer->distance, &lexeme);
}

static void yydropFault(yyParser *yy, yyRepairer *repairer)
{
  yyLexeme fault = yylexeme(yy, repairer->distance);
  yyreportFault(yy, repairer->distance);
  if (!yy->isStopped) yyrescan(yy, repairer, yymarkAfter(&fault));
}

static void yyinsertAll(yyParser *yy, yyRepairer *repairer, const yyNumbers *tokens, int offset)
{
  yyMark mark = yymarkHere(yy, repairer);
  const char *phrase = NULL;
  int index;
#if yyPHRASES
  phrase = yynamePhrase(yy, repairer->state, tokens);
#endif
  for (index = 0; index < tokens->count; index++) {
    int token = tokens->items[index];
    yyLexeme lexeme = {token, offset, offset, 0, 1, 0};
    yyrecordInsertion(yy, token, offset, !phrase ? yywords[token] : index == 0 ? phrase : NULL);
    mark = yyafterInsertion(yy, mark, token);
    lexeme.state = mark.state;
    yyfeed(yy, repairer->distance, &lexeme);
    yypass(repairer, yystep(yy, repairer->state, token + yyMADE_UP));
  }
  yyrescan(yy, repairer, mark);
}

/* Records the edits, and feeds the repaired tokens up to the real one after the last of them. */
static void yyapply(yyParser *yy, yyRepairer *repairer, const yyRepair *repairs, int last)
{
  yyNumbers chain = {NULL, 0, 0}, run = {NULL, 0, 0};
  int at = 0;
  for (; last != yyNO_REPAIR; last = repairs[last].earlier) (void) yypush(yy, chain, last);
  while (chain.count > 0 && yygoesOn(yy)) {
    yyRepair edit = repairs[yylast(chain)];
    int startsClause = at < edit.at;
    yyLexeme found = yylexeme(yy, repairer->distance);
    for (; yygoesOn(yy) && (at < edit.at || yyisFault(found.token)); found = yylexeme(yy, repairer->distance)) {
      if (yyisFault(found.token)) yydropFault(yy, repairer);
      else {
        yypass(repairer, yystep(yy, repairer->state, found.token));
        yyrescan(yy, repairer, yymarkAfter(&found));
        at++;
      }
    }
    if (!yygoesOn(yy)) break;
    if (startsClause) yystartClause(yy, yywordsFor(yy, &found), yylast(yy->log.clauses).error);
    if (edit.token == yyDELETION) {
      yyrecordDeletion(yy, repairer->distance);
      yyrescan(yy, repairer, yyafterDeletion(yy, yymarkHere(yy, repairer), &found));
      at++;
      chain.count--;
      continue;
    }
    for (run.count = 0; chain.count > 0; chain.count--) {
      edit = repairs[yylast(chain)];
      if (edit.at != at || edit.token == yyDELETION || !yypush(yy, run, edit.token)) break;
    }
    if (run.count > 0) yyinsertAll(yy, repairer, &run, found.start);
  }
  yyrelease(chain.items);
  yyrelease(run.items);
}

/* A misspelt token is stray characters and then a gap, but only one mistake. */
static void yyrepairHere(yyParser *yy, yyRepairer *repairer, int followsStray)
{
  yySimulation *simulation = &yy->simulation;
  yyTokenSet expected = {{0}};
  yySearch search;
  yyMark mark;
  int token, budget, repair;
  for (token = 0; token < yyTOKENS; token++) {
    if (yystep(yy, repairer->state, token + yyMADE_UP) != yyDEAD) expected.words[token >> 5] |= 1ul << (token & 31);
  }
  if (!yygoesOn(yy)) return;
  if (followsStray) {
    yyLoggedError *error = &yylast(yy->log.errors);
    error->message = NULL;
    error->expected = expected;
    yystartClause(yy, error->found, yy->log.errors.count - 1);
    yymention(yy, 0, error->found);
  } else yyreport(yy, repairer->distance, expected.words, NULL);
  if (yy->isStopped) return;

  mark = yymarkHere(yy, repairer);
  memset(&search, 0, sizeof search);
  budget = simulation->budget;
  simulation->budget = yyBASE_WORK / 4;
  repair = yysearchRepair(yy, &search, repairer->state, mark);
  /* A search that runs out of work has only failed. */
  simulation->isOverworked = yy->lacksMemory;
  simulation->budget = budget > yyBASE_WORK ? budget : (int) yyBASE_WORK;
  if (repair == yyNO_REPAIR) repair = yyrepairByCompletion(yy, &search, repairer->state, mark);
  if (repair != yyNO_REPAIR) yyapply(yy, repairer, search.repairs.items, repair);
  /* Only the end of the input is left, and no tokens lead there. The parser makes up the rest. */
  else if (yygoesOn(yy)) yy->log.isCompleting = yy->isStopped = 1;
  yycloseSearch(&search);
}

static void yyfollowTokens(yyParser *yy, yyRepairer *repairer, int toEnd)
{
  yySimulation *simulation = &yy->simulation;
  int isMended = 0, followsStray = 0;
  while (yygoesOn(yy)) {
    int token, after;
    yy->reader.context = repairer->state;
    token = yypeek(yy, repairer->distance);
    simulation->budget += yyWORK_PER_TOKEN;
    if (simulation->budget > yyMOST_WORK) simulation->budget = yyMOST_WORK;
    after = yyisFault(token) ? (int) yyDEAD : yystep(yy, repairer->state, token);
    if (!yygoesOn(yy)) return;
    if (after != yyDEAD) {
      if (token == 0 || (isMended && !toEnd)) return;
      yypass(repairer, after);
      followsStray = 0;
      continue;
    }
    if (!isMended) yyretract(yy, repairer->distance);
    isMended = 1;
    if (yyisFault(token)) {
      followsStray = yylexeme(yy, repairer->distance).fault == yySTRAY;
      yydropFault(yy, repairer);
    } else {
      yyrepairHere(yy, repairer, followsStray);
      followsStray = 0;
    }
  }
}

/* Mends the first error from the current token on, for a parser at `place`. With `isWhole` it scans
   and mends an input of which nothing has been read yet. */
static void yymend(yyParser *yy, int place, int depth, int isWhole)
{
  yyRepairer repairer = {0, yyBOTTOM, 0, {0, 0}};
  int level;
  if (yybeginSimulation(yy)) {
    for (level = 0; level < depth; level++) repairer.state = yyonStack(yy, yynextOf(yy->sites[level]), repairer.state);
    yy->reader.context = repairer.state = yyonStack(yy, place, repairer.state);
    yy->simulation.budget = yyBASE_WORK;
    yy->reader.isActive = 1;
    if (isWhole) yy->token = yyadvance(yy);
    yyfollowTokens(yy, &repairer, isWhole);
    yycloseReader(yy);
  }
  if (yyoverworked(yy)) {
    yyreport(yy, repairer.distance, NULL, yyTOO_AMBIGUOUS);
    yy->isStopped = 1;
  }
  if (yy->isStopped) yydropRest(yy, yy->lacksMemory ? 0 : repairer.distance);
}
