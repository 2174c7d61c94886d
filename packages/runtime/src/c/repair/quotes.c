/* Guesses for a string that is not closed. */

enum {
  yyBACK_TO_QUOTE = 60, /* how many tokens before the error the string may start */
  /* In a long line, a string is closed only this near to its start, or a tenth of that to the end. */
  yyLONGEST_GUESSED_STRING = 300
};

/* Whether the text from `end` on, with `next` as its first token, is unlike the rest of a string. */
static int yylooksLikeCode(yyParser *yy, int end, const yyLexeme *next)
{
  int role = yyroles[next->token];
  if (next->start == next->end || next->start >= yyendOfLine(yy, end)) return 1;
  if ((role & (yyROLE_LITERAL | yyROLE_KEYWORD)) != yyROLE_LITERAL) return 0;
  return (next->start > end && yycharacterAt(yy, next->end) <= ' ') ||
         role & (yyROLE_SEPARATOR | yyROLE_CLOSER);
}

/* Tries a closing quote at each place up to `last`. Words seldom parse, so the first is the best. */
static void yyguessClosings(yyParser *yy, yyScene *scene, int at, int quoteAt, int last, int base)
{
  const yyFootprint *print = &yyprint(at);
  int quote = yy->text[quoteAt], end;
  /* Letters before the quote may have passed as a name. */
  int hasFailed = yyprint(scene->failure).start <= quoteAt;
  /* A string that opens with three quotes closes with three. */
  int width =
    yycharacterAt(yy, quoteAt + 1) == quote && yycharacterAt(yy, quoteAt + 2) == quote ? 3 : 1;
  for (end = quoteAt + width; end <= last; end = end < last ? yycharacterAfter(yy, end) : end + 1) {
    yyRewrite rewrite = {
      end, end, (const char *) yy->text + quoteAt, width, "this string is not closed", 0, 0};
    yyMark mark = {end, 0};
    yyLexeme next;
    int token;
    if (end > quoteAt + yyLONGEST_GUESSED_STRING && end < last - yyLONGEST_GUESSED_STRING / 10)
      continue;
    if (yyisInWord(yy, end) ||
        (yyisSpacing(yy, end) && yyisSpacing(yy, end - 1) && yyisSpacing(yy, end - 2)))
      continue;
    token = yytokenOfRewrite(yy, scene, print->start, &rewrite, print->state);
    if (token == 0 && width == 1 && yycharacterAt(yy, end) == quote &&
        yy->text[end - 1] != '\\' && hasFailed) {
      /* It is closed, so something in it is wrong. */
      const char one[] = {(char) quote, '\0'};
      yyRewrite empty = {
        end + 1, quoteAt, yyjoin(yy, one, one, ""), 2, "this string is not well formed", 0, 0};
      token = yy->lacksMemory ? 0 : yytokenOfRewrite(yy, scene, print->start, &empty, print->state);
      if (token != 0) yyaddGuess(yy, scene, base, at, 1, token, &empty);
      return;
    }
    if (token == 0) continue;
    mark.state = yyStateAfterReplacement(&yy->scanner, print->mark.state, token);
    next = yytokenAfter(yy, mark, print->state);
    yyaddGuess(yy, scene,
               base + (yylooksLikeCode(yy, end, &next) ? 0 : 4) + (end == quoteAt + 1 ? 2 : 0), at,
               1, token, &rewrite);
  }
}

static void yyguessQuotes(yyParser *yy, yyScene *scene)
{
  int at = scene->failure - yyBACK_TO_QUOTE;
  for (at = at > scene->floor ? at : scene->floor; at <= scene->failure; at++) {
    int start = yyprint(at).start, end = yyprint(at).end;
    int quoteAt = yyendOfWord(yy, start), lineEnd, isOpen = 0, hasEnd, each,
        last; /* letters may come first */
    if (start == end || quoteAt > end || quoteAt == yytextLength(yy)) continue;
    if (!memchr(yyquotes, yy->text[quoteAt], sizeof yyquotes - 1)) continue;
    lineEnd = yyendOfLine(yy, quoteAt);
    for (each = quoteAt; each < lineEnd; each++) {
      if (yy->text[each] == yy->text[quoteAt]) isOpen = !isOpen;
      else if (yy->text[each] == '\\') each++;
    }
    /* A string that has taken the next one's opening quote ends before that. */
    hasEnd = quoteAt < end && (at < scene->failure || !scene->isFault);
    /* But it may have ended at the first half of a doubled quote. */
    last = hasEnd && end - 1 < lineEnd && yycharacterAt(yy, end) != yy->text[quoteAt] ? end - 1
                                                                                      : lineEnd;
    if (isOpen || !hasEnd) yyguessClosings(yy, scene, at, quoteAt, last, yyCOST_OF_QUOTE);
    else if (lineEnd >= yyprint(scene->failure).start)
      yyguessClosings(yy, scene, at, quoteAt, last, yyCOST_OF_REPLACEMENT);
  }
}
