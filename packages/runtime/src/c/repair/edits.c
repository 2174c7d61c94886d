/* Carries out a repair: records its edits, and feeds the repaired tokens to the cursor. */

typedef struct {
  int distance, state; /* how many tokens have been followed, and the state after them */
  int hasMark;         /* an edit has just moved the mark before the token at `distance` */
  yyMark mark;
  int editable;  /* how many of the tokens before `distance` a repair may still change */
  int editedTo;  /* where the last edit ends */
  /* A running parser has entered rules since its last token. This is the state before that, or 0. */
  int stateAfterTaken;
  int isSettled; /* a trial has shown that the rest of the input is sound */
} yyRepairer;

#define yygoesOn(yy) (!(yy)->isStopped && !yyoverworked(yy))

/* Should the tokens of a repair not fit after all, the input ends as it does at a limit. */
static void yypass(yyParser *yy, yyRepairer *repairer, int state)
{
  if (state == yyDEAD) yyoverworked(yy) = 1;
  if (yyoverworked(yy)) return;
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
  yyLexeme lexeme = yyscanFrom(yy, mark, repairer->state);
  repairer->mark = mark;
  repairer->hasMark = 1;
  yyfeed(yy, repairer->distance, &lexeme);
}

static void yydropFault(yyParser *yy, yyRepairer *repairer)
{
  yyLexeme fault = yylexeme(yy, repairer->distance);
  yyreportFault(yy, repairer->distance);
  repairer->editedTo = fault.end;
  if (!yy->isStopped) yyrescan(yy, repairer, yymarkAfter(&fault));
}

static void yyfeedMadeUp(yyParser *yy, yyRepairer *repairer, int token, int start, int end,
                         int state)
{
  yyLexeme lexeme = {token, start, end, state, 1, 0};
  yyaddPrint(yy, &lexeme, yymarkHere(yy, repairer), repairer->state);
  yyfeed(yy, repairer->distance, &lexeme);
  yypass(yy, repairer, yystep(yy, repairer->state, token + yyMADE_UP));
}

/* Says in the message where `count` tokens, the last on the trail, belong. */
static void yysituate(yyParser *yy, int count, int follows, int found)
{
  const yyFootprint *print;
  yyClause *clause = &yylast(yy->log.clauses);
  yysurvey(yy);
  print = &yyprint(yy->trail.prints.count - count);
  if (count == 1 && print->token == print->closer && print->opener != yyNO_OPENER) {
    const yyFootprint *opener = &yyprint(print->opener);
    yyRelated related = {yy->log.errors.count - 1, opener->start, opener->end, NULL};
    yyString string = {NULL, 0};
    related.message = yyjoin(yy, "this ", yywords[opener->token], " is not closed");
    (void) yypush(yy, yy->log.related, related);
    yyLocate(&yy->scanner, yy->text + opener->start);
    do {
      yyadd(&string, " on line ");
      yyaddNumber(&string, yy->scanner.line, 10);
    } while (yyrewrite(yy, &string));
    clause->where =
      yyjoin(yy, "to close the ", yywords[opener->token], string.bytes ? string.bytes : "");
  } else if (count == 1 && follows && yyroles[print->token] & yyROLE_SEPARATOR) {
    clause->where = yyjoin(yy, "after ", yywords[print[-1].token], "");
  } else if (found != 0) clause->where = yyjoin(yy, "before ", yywords[found], "");
}

static void yyfindExpected(yyParser *yy, int state, yyTokenSet *expected)
{
  int token;
  for (token = 0; token < yyTOKENS; token++) {
    if (yystep(yy, state, token + yyMADE_UP) != yyDEAD)
      expected->words[token >> 5] |= 1ul << (token & 31);
  }
}

/* A further failure on a later line is an error of its own. Any other joins the last message. */
static void yystartMistake(yyParser *yy, const yyRepairer *repairer, const yyLexeme *found)
{
  yyTokenSet expected = {{0}};
  if (yyendOfLine(yy, repairer->editedTo) < found->start &&
      yystep(yy, repairer->state, found->token) == yyDEAD && !yyisFull(yy)) {
    yyfindExpected(yy, repairer->state, &expected);
    yyreport(yy, repairer->distance, expected.words, NULL);
  } else yystartClause(yy, yywordsFor(yy, found), yylast(yy->log.clauses).error);
}

/* Inserts before the token at `distance`. What ends a phrase goes at the end of the token before. */
static void yyinsertAll(yyParser *yy, yyRepairer *repairer, const int *tokens, int count)
{
  yyLexeme found = yylexeme(yy, repairer->distance);
  yyMark mark = yymarkHere(yy, repairer);
  int follows =
    yy->trail.prints.count > 0 && !(yyroles[yylast(yy->trail.prints).token] & yyROLE_LAYOUT);
  int clings = follows && yyroles[tokens[0]] & (yyROLE_SEPARATOR | yyROLE_CLOSER | yyROLE_LAYOUT);
  /* A token of layout has no width, so it can stand between the last edit and this one. */
  int joinsEdit = mark.end == repairer->editedTo && (follows || yy->trail.prints.count == 0 ||
                                                     yylast(yy->trail.prints).end != mark.end);
  int offset = clings || joinsEdit ? mark.end : found.start, index;
  const char *phrase = NULL;
#if yyPHRASES
  int before = repairer->distance == 0 ? repairer->stateAfterTaken : 0;
  phrase = yynamePhrase(yy, before ? before : repairer->state, tokens, count);
#endif
  if (offset < repairer->editedTo) offset = repairer->editedTo;
  for (index = 0; index < count; index++) {
    yyrecordInsertion(yy, tokens[index], offset,
                      !phrase      ? yywords[tokens[index]]
                      : index == 0 ? phrase
                                   : NULL);
    mark = yyafterInsertion(yy, mark, tokens[index]);
    yyfeedMadeUp(yy, repairer, tokens[index], offset, offset, mark.state);
  }
  repairer->editedTo = offset;
  yyrescan(yy, repairer, mark);
  if (!yy->lacksMemory && count <= yy->trail.prints.count)
    yysituate(yy, count, follows, yyisFault(found.token) ? 0 : found.token);
}

static void yyrecordRewrite(yyParser *yy, const yyLexeme *old, const yyGuess *guess)
{
  const yyRewrite *rewrite = &guess->rewrite;
  const yyByte *start = yy->text + old->start;
  yyEdit edit = {0,          NULL,        (const char *) start, rewrite->end - old->start,
                 old->start, rewrite->end};
  yyString string = {NULL, 0};
  edit.token =
    rewrite->end == old->end ? yynameOf(yy, old) : yyquoteStray(yy, start, yy->text + rewrite->end);
  yylogEdit(yy, edit);
  do {
    yyaddBytes(&string, start, (size_t) (rewrite->keptTo - old->start));
    yyaddBytes(&string, rewrite->suffix, (size_t) rewrite->suffixLength);
  } while (yyrewrite(yy, &string));
  edit.isInsertion = 1;
  edit.token = guess->token ? yynames[guess->token] : "";
  edit.text = string.bytes ? string.bytes : "";
  edit.length = string.bytes ? (int) string.length : 0;
  (void) yypush(yy, yy->log.rewrites, edit);
  edit.offset = edit.end;
  yylogEdit(yy, edit);
#if yyTRIVIA
  if (yy->scanner.driver) {
    /* What looked like a comment there is now part of a token. */
    const yyByte *cursor = yy->scanner.cursor;
    yy->scanner.cursor = yy->text + rewrite->end;
    yySettleTrivia(&yy->scanner, start);
    yy->scanner.cursor = cursor;
  }
#endif
}

static void yyapplyGuess(yyParser *yy, yyRepairer *repairer, const yyGuess *guess)
{
  yyFootprint print = yyprint(guess->at);
  yyMark after = yymarkAfterGuess(yy, guess, &print);
  yytruncateTrail(yy, guess->at);
  repairer->state = print.state;
  yyrescan(yy, repairer, print.mark);
  if (!guess->deletes) {
    yyinsertAll(yy, repairer, &guess->token, 1);
    return;
  }
  if (guess->rewrite.message) {
    yyLexeme old = yylexeme(yy, repairer->distance);
    old.start = print.start;
    old.end = print.end;
    yyrecordRewrite(yy, &old, guess);
  } else {
    yyrecordDeletion(yy, repairer->distance);
    if (guess->token) yyrecordInsertion(yy, guess->token, after.end, yywords[guess->token]);
  }
  repairer->editedTo = after.end;
  if (guess->token)
    yyfeedMadeUp(yy, repairer, guess->token, guess->rewrite.message ? print.start : after.end,
                 after.end, after.state);
  yyrescan(yy, repairer, after);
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
    for (; yygoesOn(yy) && (at < edit.at || yyisFault(found.token));
         found = yylexeme(yy, repairer->distance)) {
      if (yyisFault(found.token)) yydropFault(yy, repairer);
      else {
        yyaddPrint(yy, &found, yymarkHere(yy, repairer), repairer->state);
        yypass(yy, repairer, yystep(yy, repairer->state, found.token));
        yyrescan(yy, repairer, yymarkAfter(&found));
        at++;
      }
    }
    if (!yygoesOn(yy)) break;
    if (startsClause) yystartMistake(yy, repairer, &found);
    if (edit.token == yyDELETION) {
      yyrecordDeletion(yy, repairer->distance);
      repairer->editedTo = found.end;
      yyrescan(yy, repairer, yyafterDeletion(yy, yymarkHere(yy, repairer), &found));
      at++;
      chain.count--;
      continue;
    }
    for (run.count = 0; chain.count > 0; chain.count--) {
      edit = repairs[yylast(chain)];
      if (edit.at != at || edit.token == yyDELETION || !yypush(yy, run, edit.token)) break;
    }
    if (run.count > 0) yyinsertAll(yy, repairer, run.items, run.count);
  }
  yyrelease(chain.items);
  yyrelease(run.items);
}
