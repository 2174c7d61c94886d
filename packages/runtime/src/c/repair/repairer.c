/* Follows the tokens by simulation, and mends them where that fails. The cursor then holds the
   repaired tokens, so the parser takes them as it would take correct input. */

/* An attempt gets work of its own. If that runs out it has only failed. Returns the budget before. */
static int yybeginAttempt(yyParser *yy)
{
  int budget = yy->simulation.budget;
  yy->simulation.budget = yyBASE_WORK / 4;
  return budget;
}

/* Tells whether the attempt has come to its end. */
static int yyendAttempt(yyParser *yy, int budget)
{
  int isWhole = !yyoverworked(yy) && !yy->lacksMemory;
  yyoverworked(yy) = yy->lacksMemory;
  yy->simulation.budget = budget > yyBASE_WORK ? budget : (int) yyBASE_WORK;
  return isWhole;
}

static int yystepOver(yyParser *yy, int state, int token)
{
  yySimulation *simulation = &yy->simulation;
  simulation->budget += yyWORK_PER_TOKEN;
  if (simulation->budget > yyMOST_WORK) simulation->budget = yyMOST_WORK;
  return yyisFault(token) ? (int) yyDEAD : yystep(yy, state, token);
}

/* Finds the likeliest single mistake, and tells whether there is one that explains the failure. */
static int yyfindGuess(yyParser *yy, yyRepairer *repairer, const yyLexeme *failure, yyGuess *guess)
{
  yyScene scene = {
    yy->trail.prints.count - 1, 0, yyisFault(failure->token), 0, {NULL, 0, 0}, {NULL, 0, 0}};
  yyRewrite drop = {failure->end, 0, NULL, 0, "", 0, 0};
  yyMemo tracks = {NULL, 0, 0};
  const yyGuess *best = NULL;
  int budget = yybeginAttempt(yy),
      back = repairer->editable < yyFURTHEST_BACK ? repairer->editable : (int) yyFURTHEST_BACK;
  if (scene.failure > back) scene.floor = scene.failure - back;
  yyforgetTokens(yy);
  yysurvey(yy);
  /* Of equal guesses, the earlier kind wins. */
#if yyGUESSES_MISSPELLINGS
  yyguessMisspellings(yy, &scene);
#endif
  yyguessLookAlikes(yy, &scene);
#if yyGUESSES_QUOTES
  yyguessQuotes(yy, &scene);
#endif
#if yyGUESSES_CLOSERS
  yyguessClosers(yy, &scene);
#endif
#if yyGUESSES_KEYWORDS_AS_NAMES
  yyguessKeywordsAsNames(yy, &scene);
#endif
  yyguessTokens(yy, &scene);
  if (scene.guesses.count > 0) {
    /* To drop the fault is a guess too, which the others must beat. */
    if (scene.isFault && failure->fault % 2 == 0) {
      yyaddGuess(yy, &scene, failure->end > failure->start ? (int) yyCOST_OF_DELETION : 0,
                 scene.failure, 1, 0, &drop);
    }
    best = yybestGuess(yy, &scene, &tracks);
  }
  if (best) *guess = *best;
  repairer->isSettled = scene.isSettled;
  yyforget(&tracks);
  yyrelease(scene.guesses.items);
  yyrelease(scene.trial.items);
  return yyendAttempt(yy, budget) && best;
}

static const char *yymessageOf(yyParser *yy, const yyGuess *guess)
{
  const yyRewrite *rewrite = &guess->rewrite;
  int start = yyprint(guess->at).start;
  yyString string = {NULL, 0};
  if (!rewrite->quotesWord) return rewrite->message;
  do {
    yyadd(&string, "'");
    yyaddBytes(&string, yy->text + start, (size_t) (rewrite->end - start));
    yyadd(&string, "'");
    yyadd(&string, rewrite->message);
    if (!rewrite->namesToken) continue;
    yyadd(&string, yynames[guess->token]);
    yyadd(&string, "?");
  } while (yyrewrite(yy, &string));
  return string.bytes;
}

static void yyrepairBySearch(yyParser *yy, yyRepairer *repairer)
{
  yyMark mark = yymarkHere(yy, repairer);
  yySearch search;
  int budget = yybeginAttempt(yy), repair;
  memset(&search, 0, sizeof search);
  repair = yysearchRepair(yy, &search, repairer->state, mark);
  if (!yyendAttempt(yy, budget) || repair == yyNO_REPAIR)
    repair = yyrepairByCompletion(yy, &search, repairer->state, mark);
  if (repair != yyNO_REPAIR) yyapply(yy, repairer, search.repairs.items, repair);
  /* Only the end of the input is left, and no tokens lead there. The parser makes up the rest. */
  else if (yygoesOn(yy)) yy->log.isCompleting = yy->isStopped = 1;
  yycloseSearch(&search);
}

/* Mends the failure at the end of the trail. Returns whether it has only dropped stray characters,
   as a gap that they leave is part of the same mistake. */
static int yyrepairHere(yyParser *yy, yyRepairer *repairer, const yyLexeme *failure,
                        int followsStray)
{
  yyTokenSet expected = {{0}};
  yyGuess guess;
  int failedAt = yy->trail.prints.count - 1;
  int hasGuess = (!yyisFull(yy) || followsStray) && yyfindGuess(yy, repairer, failure, &guess);
  const char *message = hasGuess ? yymessageOf(yy, &guess) : NULL;
  if (yyisFault(failure->token) && (!hasGuess || (message && !*message))) {
    yytruncateTrail(yy, failedAt);
    yydropFault(yy, repairer);
    return failure->fault == yySTRAY;
  }
  yyfindExpected(yy, repairer->state, &expected);
  if (!yygoesOn(yy)) return 0;
  if (followsStray && !message) {
    yyLoggedError *error = &yylast(yy->log.errors);
    error->message = NULL;
    error->expected = expected;
    yystartClause(yy, error->found, yy->log.errors.count - 1);
    yymention(yy, 0, error->found);
  } else yyreport(yy, repairer->distance, expected.words, message);
  if (yy->isStopped) return 0;
  if (hasGuess) {
    repairer->distance -= failedAt - guess.at;
    yyapplyGuess(yy, repairer, &guess);
  } else {
    yytruncateTrail(yy, failedAt);
    yyrepairBySearch(yy, repairer);
  }
  return 0;
}

static void yyfollowTokens(yyParser *yy, yyRepairer *repairer, int toEnd)
{
  int isMended = 0, followsStray = 0;
  while (yygoesOn(yy)) {
    yyLexeme lexeme;
    int after;
    yy->reader.context = repairer->state;
    lexeme = yylexeme(yy, repairer->distance);
    after = yystepOver(yy, repairer->state, lexeme.token);
    yyaddPrint(yy, &lexeme, yymarkHere(yy, repairer), repairer->state);
    if (!yygoesOn(yy)) return;
    if (after != yyDEAD) {
      if (lexeme.token == 0 || (isMended && !toEnd) || repairer->isSettled) return;
      yypass(yy, repairer, after);
      repairer->editable += toEnd;
      followsStray = 0;
      continue;
    }
    if (!isMended) yyretract(yy, repairer->distance);
    isMended = 1;
    followsStray = yyrepairHere(yy, repairer, &lexeme, followsStray);
    repairer->editable = 0;
  }
}
#if !yyRESTARTS

/* Extends the trail over what the parser has taken since the last error, for the messages.
   Returns the state after that, or yyDEAD. */
static int yycatchUp(yyParser *yy)
{
  int count = yy->trail.prints.count > 0 ? yy->trail.prints.count - 1 : 0, state, budget;
  yyMark mark = yy->origin;
  while (count > 0 && yyprint(count - 1).start >= yycurrentLexeme(yy).start) count--;
  state = yyonStack(yy, yy->entry, yyonStack(yy, yyEND_PLACE, yyBOTTOM));
  if (count < yy->trail.prints.count) {
    mark = yyprint(count).mark;
    state = yyprint(count).state;
  }
  yytruncateTrail(yy, count);
  budget = yybeginAttempt(yy);
  /* Tokens of layout have no width, so only the scanner's state shows that they were taken. */
  while (state != yyDEAD && (mark.end < yy->last.end || mark.state != yy->last.state) &&
         !yy->lacksMemory) {
    yyLexeme current = yycurrentLexeme(yy), lexeme = yyscanFrom(yy, mark, state);
    int isCurrent = lexeme.token == current.token && lexeme.state == current.state;
    if (mark.end >= yy->last.end && (isCurrent || lexeme.token == 0 || lexeme.end > yy->last.end))
      break;
    yyaddPrint(yy, &lexeme, mark, state);
    state = lexeme.token == 0 ? (int) yyDEAD : yystepOver(yy, state, lexeme.token);
    mark = yymarkAfter(&lexeme);
  }
  if (!yyendAttempt(yy, budget)) state = yyDEAD;
  if (state == yyDEAD) yytruncateTrail(yy, 0);
  return state;
}
#endif

#if yyRESTARTS
/* Scans and mends an input of which nothing has been read yet, for a parser at `place`. */
#else
/* Mends the first error from the current token on, for a parser at `place`. */
#endif
static void yymend(yyParser *yy, int place, int depth)
{
  yyRepairer repairer = {0, yyBOTTOM, 0, {0, 0}, 0, -1, 0, 0};
  int level;
  if (yybeginSimulation(yy)) {
    for (level = 0; level < depth; level++)
      repairer.state = yyonStack(yy, yynextOf(yy->sites[level]), repairer.state);
    yy->reader.context = repairer.state = yyonStack(yy, place, repairer.state);
    yy->simulation.budget = yyBASE_WORK;
    yy->reader.isActive = 1;
#if yyRESTARTS
    yy->token = yyadvance(yy);
    yyfollowTokens(yy, &repairer, 1);
#else
    repairer.stateAfterTaken = yycatchUp(yy);
    yyfollowTokens(yy, &repairer, 0);
#endif
    yycloseReader(yy);
  }
  if (yyoverworked(yy)) {
    yyreport(yy, repairer.distance, NULL, yyTOO_AMBIGUOUS);
    yy->isStopped = 1;
  }
  if (yy->isStopped) yydropRest(yy, yy->lacksMemory ? 0 : repairer.distance);
}
