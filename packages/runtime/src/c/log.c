/* Collects the errors of one parse and their edits, and puts them into words. */

#ifndef yyMAX_ERRORS
#define yyMAX_ERRORS 100
#endif

static void yystartClause(yyParser *yy, const char *found, int error)
{
  yyClause clause = {error, found, {{NULL}, 0}, {{NULL}, 0}, NULL};
  (void) yypush(yy, yy->log.clauses, clause);
}

static int yyisFull(const yyParser *yy)
{
  return yy->log.errors.count + yy->log.remarks.count >= yyMAX_ERRORS;
}

/* Adds an error that edits follow. If it has no message they describe it, with `words` for what
   was found. */
static void yylogError(yyParser *yy, yyLoggedError error, const char *words)
{
  if (yy->isStopped) return;
  yy->isStopped = yyisFull(yy);
  if (yy->isStopped) error.message = "too many errors: the limit is " yyTEXT(yyMAX_ERRORS);
  error.firstEdit = yy->log.edits.count;
  if (yypush(yy, yy->log.errors, error) && !error.message)
    yystartClause(yy, words, yy->log.errors.count - 1);
}

/* The edit goes to the newest error, so that all edits together stay in the order of the text. */
static void yylogEdit(yyParser *yy, yyEdit edit)
{
  yyLog *log = &yy->log;
  int at = log->edits.count;
  if (log->errors.count == 0 || !yypush(yy, log->edits, edit)) return;
  /* The rest of the input can be dropped while the parser still has to pass the token before it. */
  for (; yy->isStopped && at > yylast(log->errors).firstEdit; at--) {
    if (log->edits.items[at - 1].offset <= edit.offset) break;
    log->edits.items[at] = log->edits.items[at - 1];
  }
  log->edits.items[at] = edit;
}

static void yymention(yyParser *yy, int isInsertion, const char *words)
{
  yyMentions *list;
  if ((yy->isStopped && !yy->log.isCompleting) || yy->log.clauses.count == 0) return;
  list = isInsertion ? &yylast(yy->log.clauses).inserted : &yylast(yy->log.clauses).deleted;
  if (list->count < 4) list->words[list->count] = words;
  list->count++;
}

/* Takes back a repair that the parser has not reached: the last `insertions`, the deletions from
   `offset` on, and the errors that are left with no edit. */
static void yyretractEdits(yyParser *yy, int offset, int insertions)
{
  yyLog *log = &yy->log;
  while (log->errors.count > 0 && !yy->lacksMemory) {
    const yyLoggedError *error = &yylast(log->errors);
    if (log->edits.count == error->firstEdit && error->offset < offset) return;
    for (; log->edits.count > error->firstEdit; log->edits.count--) {
      const yyEdit *edit = &yylast(log->edits);
      if (edit->isInsertion && *edit->token ? insertions-- <= 0 : edit->offset < offset) return;
      yy->isStopped = 0;
    }
    yy->isStopped = 0;
    log->errors.count--;
    while (log->clauses.count > 0 && yylast(log->clauses).error == log->errors.count)
      log->clauses.count--;
    while (log->related.count > 0 && yylast(log->related).error == log->errors.count)
      log->related.count--;
  }
}

static void yyaddMentions(yyString *string, const char *before, const yyMentions *list)
{
  int at;
  for (at = 0; at < list->count && at < 4; at++) {
    yyadd(string, at == 0 ? before : " ");
    yyadd(string, list->words[at]);
  }
  if (list->count <= 4) return;
  yyadd(string, " and ");
  yyaddNumber(string, (unsigned long) list->count - 4, 10);
  yyadd(string, " more");
}

static void yyaddClause(yyString *string, const yyClause *clause)
{
  if (clause->deleted.count > 0) {
    yyaddMentions(string, "expected ", &clause->inserted);
    yyaddMentions(string, clause->inserted.count > 0 ? " but found " : "unexpected ",
                  &clause->deleted);
  } else if (clause->inserted.count > 0) {
    int isAtEnd = clause->found == yynames[0];
    yyaddMentions(string, "missing ", &clause->inserted);
    yyadd(string, clause->where || isAtEnd ? " " : " before ");
    yyadd(string, clause->where ? clause->where : isAtEnd ? "at end of input" : clause->found);
  } else {
    yyadd(string, "unexpected ");
    yyadd(string, clause->found);
  }
}

/* An error is shown at its first edit. But those after a limit or an open comment only finish the text. */
static void yyplaceError(const yyLog *log, yyLoggedError *error)
{
  const yyEdit *first = error->editCount > 0 ? &log->edits.items[error->firstEdit] : NULL;
  int word, expectsAny = 0;
  for (word = 0; word < yyWORDS; word++) expectsAny |= error->expected.words[word] != 0;
  if (!first || (first->offset != error->offset && !expectsAny)) return;
  error->shownAt = first->offset;
  error->shownTo = first->end;
}

/* Gives each error its message and its places, and sorts in those that have none. */
static void yyfinishLog(yyParser *yy)
{
  yyLog *log = &yy->log;
  int index, first = 0, at = 0, related = 0;
  for (index = 0; index < log->errors.count; index++, first = at) {
    yyLoggedError *error = &log->errors.items[index];
    yyString string = {NULL, 0};
    error->editCount =
      (index + 1 < log->errors.count ? error[1].firstEdit : log->edits.count) - error->firstEdit;
    error->firstRelated = related;
    while (related < log->related.count && log->related.items[related].error == index) related++;
    error->relatedCount = related - error->firstRelated;
    yyplaceError(log, error);
    do {
      if (error->message) yyadd(&string, error->message);
      for (at = first; at < log->clauses.count && log->clauses.items[at].error == index; at++) {
        if (string.length > 0) yyadd(&string, "; ");
        yyaddClause(&string, &log->clauses.items[at]);
      }
    } while (yyrewrite(yy, &string));
    error->message = string.bytes;
  }
  for (index = 0; index < log->remarks.count; index++) {
    yyLoggedError remark = log->remarks.items[index], *errors;
    if (!yypush(yy, log->errors, remark)) return;
    errors = log->errors.items;
    /* The error that stopped the parse stays the last. */
    for (at = log->errors.count - 1; at > 0; at--) {
      int isLimit = yy->isStopped && at == log->errors.count - 1;
      if (!isLimit && errors[at - 1].offset <= remark.offset) break;
      errors[at] = errors[at - 1];
    }
    errors[at] = remark;
  }
}

static void yycloseLog(yyParser *yy)
{
  yyrelease(yy->log.errors.items);
  yyrelease(yy->log.remarks.items);
  yyrelease(yy->log.clauses.items);
  yyrelease(yy->log.edits.items);
  yyrelease(yy->log.rewrites.items);
  yyrelease(yy->log.related.items);
  yyreleaseChunks(yy);
  memset(&yy->log, 0, sizeof yy->log);
}
