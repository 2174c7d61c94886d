/* What the reentrant interface needs of the run-time. */

static yyParser *yycreate(void *user)
{
  yyParser *yy = (yyParser *) ELLKIT_MALLOC(sizeof *yy);
  if (!yy) return NULL;
  /* Most of `sites` is never touched, and so costs no memory. */
  memset(yy, 0, offsetof(yyParser, sites));
  yy->user = user;
  return yy;
}

static inline void *yyuserOf(const yyParser *yy)
{
  return yy->user;
}

static void yyforgetResults(yyParser *yy)
{
  yyclosePass(yy);
  yy->errorCount = 0;
#if yyTREE
  yyrelease(yy->nodes);
  yy->nodes = NULL;
#endif
#if yyTRIVIA
  yy->trivia = NULL;
  yy->triviaCount = 0;
#endif
}

static void yydestroy(yyParser *yy)
{
  yyforgetResults(yy);
  yyCloseScanner(&yy->scanner);
#if yySIMULATES
  yycloseSimulation(yy);
#endif
  ELLKIT_FREE(yy);
}

static void yyopen(yyParser *yy, const char *text, size_t length)
{
  yyforgetResults(yy);
  yy->lacksMemory = 0;
  yy->isTooLong = length >= INT_MAX;
  yyopenText(yy, text, yy->isTooLong ? 0 : length);
}

static void yypublishEdits(yyParser *yy, const yyLoggedError *error, yyPublicError *copy)
{
  yyPublicEdit *edits = (yyPublicEdit *) yyallocate(yy, (size_t) error->editCount * sizeof *edits);
  int at;
  for (at = 0; edits && at < error->editCount; at++) {
    const yyEdit *edit = &yy->log.edits.items[error->firstEdit + at];
    edits[at].public_kind = edit->isInsertion ? yyINSERT_EDIT : yyDELETE_EDIT;
    edits[at].public_token = edit->token;
    edits[at].public_text = edit->text;
    edits[at].public_length = (size_t) edit->length;
    edits[at].public_offset = (size_t) edit->offset;
    edits[at].public_end = (size_t) edit->end;
  }
  copy->public_edits = edits;
  copy->public_editCount = error->editCount;
}

static yyPublicPlace yypublicPlace(yyParser *yy, int offset, int end)
{
  yyPublicPlace place;
  yyLocate(&yy->scanner, yy->text + offset);
  place.public_offset = (size_t) offset;
  place.public_end = (size_t) end;
  place.public_line = (unsigned) yy->scanner.line;
  place.public_column = (unsigned) yy->scanner.column;
  return place;
}

static void yypublishPlaces(yyParser *yy, const yyLoggedError *error, yyPublicError *copy)
{
  yyPublicRelated *list =
    (yyPublicRelated *) yyallocate(yy, (size_t) error->relatedCount * sizeof *list);
  int at;
  copy->public_at = yypublicPlace(yy, error->shownAt, error->shownTo);
  copy->public_related = list;
  copy->public_relatedCount = error->relatedCount;
  for (at = 0; list && at < error->relatedCount; at++) {
    const yyRelated *related = &yy->log.related.items[error->firstRelated + at];
    list[at].public_message = related->message;
    list[at].public_at = yypublicPlace(yy, related->offset, related->end);
  }
}

static void yypublishError(yyParser *yy, const yyLoggedError *error, yyPublicError *copy)
{
  const char **names;
  int token, count = 0;
  for (token = 0; token < yyTOKENS; token++)
    count += (int) yyisMember(error->expected.words, token);
  names = (const char **) yyallocate(yy, ((size_t) count + 1) * sizeof *names);
  copy->public_message = error->message;
  copy->public_offset = (size_t) error->offset;
  copy->public_line = (unsigned) error->line;
  copy->public_column = (unsigned) error->column;
  copy->public_found = error->found;
  copy->public_expected = names;
  copy->public_expectedCount = count;
  for (token = 0; names && token < yyTOKENS; token++) {
    if (yyisMember(error->expected.words, token)) *names++ = yynames[token];
  }
  if (names) *names = NULL;
  yypublishEdits(yy, error, copy);
  yypublishPlaces(yy, error, copy);
}

#if yyTRIVIA
static void yypublishTrivia(yyParser *yy)
{
  size_t start, end, skipped = (size_t) (yy->scanner.first - yy->text);
  int count = 0;
  while (yyTriviaAt(&yy->scanner, count, &start, &end)) count++;
  if (count > 0) yy->trivia = (yyPublicNode *) yyallocate(yy, (size_t) count * sizeof *yy->trivia);
  for (; yy->trivia && yy->triviaCount < count; yy->triviaCount++) {
    yyPublicNode *leaf = &yy->trivia[yy->triviaCount];
    leaf->public_name = yyTriviaAt(&yy->scanner, yy->triviaCount, &start, &end);
    leaf->public_offset = skipped + start;
    leaf->public_end = skipped + end;
    leaf->public_size = 1;
    leaf->public_parent = -1;
    leaf->public_kind = yyTOKEN_NODE;
  }
}

static const yyPublicNode *yytriviaOf(const yyParser *yy, int index)
{
  return index >= 0 && index < yy->triviaCount ? &yy->trivia[index] : NULL;
}

#endif
/* Makes the results of a parse public. Returns the number of errors, or -1. */
static int yyclose(yyParser *yy)
{
  int count, at;
  if (yy->isTooLong) {
    yycloseLog(yy);
    yy->isStopped = 0;
    yyreport(yy, 0, NULL, "the text is too long: the limit is just under 2 GiB");
  }
  yyfinishLog(yy);
  count = yy->log.errors.count;
  if (count > 0) yy->errors = (yyPublicError *) yyallocate(yy, (size_t) count * sizeof *yy->errors);
  for (at = 0; at < count && !yy->lacksMemory; at++)
    yypublishError(yy, &yy->log.errors.items[at], &yy->errors[at]);
#if yyTREE
  yypublishTree(yy);
  yyrelease(yy->tree.nodes.items);
  yyrelease(yy->tree.open.items);
  memset(&yy->tree, 0, sizeof yy->tree);
#endif
#if yyTRIVIA
  yypublishTrivia(yy);
#endif
  yycloseCursor(yy);
#if yySEARCHES
  yycloseTrail(yy);
#endif
  yyCloseScanner(&yy->scanner);
  if (!yy->lacksMemory && !yy->scanner.lacksMemory) return yy->errorCount = count;
  yyforgetResults(yy);
  return -1;
}

static const yyPublicError *yyerrorOf(const yyParser *yy, int index)
{
  return index >= 0 && index < yy->errorCount ? &yy->errors[index] : NULL;
}
#if yyTREE

static const yyPublicNode *yytreeOf(const yyParser *yy)
{
  return yy->nodes;
}
#endif
