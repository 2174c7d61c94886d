/* Guesses for a closer that is lost or one too many. The layout shows where. */

enum {
  yyBACK_TO_CLOSE = 100, /* within this many tokens before the error, a closer needs no sign */
  yyHABIT_REACH = 300,   /* how many tokens on either side show how the author spaces them */
  /* What each sign takes off the cost, and what it costs more to have none. */
  yyFOR_INDENTATION = 20,
  yyFOR_A_HOLE = 24,
  yyFOR_A_DOUBLE = 30,
  yyFOR_NO_SIGN = 30
};

/* What the layout says of the phrase that an opener starts. It has the index of that opener. */
typedef struct yyPhraseLayout {
  int isKnown;
  struct yyPhraseLayout *outer;
  int body;     /* the indentation of its body, if that starts on a line of its own, or -1 */
  int leftAt;   /* the index of the first line that stands outside it by its indentation, or 0 */
  int closedAt; /* the index of its closer, or 0 */
  /* With a closer lost, each phrase around that place takes the closer of the next one out, and is
     left before that. With one too many, each is closed on a line that is too deep. */
  int closesLate, closesEarly;
  int isExcused; /* a phrase in it has the same fault, and so is the more likely cause */
} yyPhraseLayout;

/* Whether the line at `at` starts a further part of its phrase, as `else` does. */
static int yyheadsPart(const yyParser *yy, int at)
{
  int next = at + 1, count = yy->trail.prints.count;
  while (next < count && !yyprint(next).startsLine) next++;
  return next < count && yyprint(next).indent > yyprint(at).indent &&
         yyprint(next).opener == yyprint(at).opener;
}

static void yyfindLayouts(yyParser *yy, const yyScene *scene, yyPhraseLayout *layouts)
{
  yyNumbers order = {NULL, 0, 0};
  int at;
  for (at = scene->floor > 1 ? scene->floor : 1; at <= scene->failure; at++) {
    const yyFootprint *print = &yyprint(at), *opener;
    int closes = at < scene->failure && yyprint(at + 1).depth < print->depth;
    yyPhraseLayout *layout;
    if (print->opener == yyNO_OPENER) continue;
    opener = &yyprint(print->opener);
    layout = &layouts[print->opener];
    if (!layout->isKnown) {
      layout->isKnown = yypush(yy, order, print->opener);
      layout->body = print->startsLine && at - 1 == print->opener ? print->indent : -1;
      if (opener->opener != yyNO_OPENER && layouts[opener->opener].isKnown)
        layout->outer = &layouts[opener->opener];
    }
    if (closes) {
      layout->closedAt = at;
      layout->closesEarly =
        print->indent > opener->indent && (print->startsLine || layout->body >= 0);
    }
    if (layout->leftAt > 0 || !(print->startsLine || print->token == 0)) continue;
    if (print->token == 0 || print->indent < opener->indent ||
        (!closes && print->indent == opener->indent && !yyheadsPart(yy, at)) ||
        (print->indent < layout->body && yyroles[print->token] & yyROLE_SEPARATOR)) {
      layout->leftAt = at;
    }
  }
  for (at = 0; at < order.count; at++) {
    yyPhraseLayout *layout = &layouts[order.items[at]], *outer = layout->outer;
    layout->closesLate =
      layout->closedAt == 0 || (layout->leftAt > 0 && outer && outer->closesLate);
    if (outer && outer->closedAt != 0 && !outer->closesEarly) layout->closesEarly = 0;
    if (outer && layout->closedAt > 0 && (layout->closesLate || layout->closesEarly))
      outer->isExcused = 1;
  }
  yyrelease(order.items);
}

/* Whether this author has mostly put blanks between such tokens as those before and at `at`. */
static int yyisUsuallySpaced(const yyParser *yy, int at)
{
  int lead = 0, each = at > yyHABIT_REACH ? at - yyHABIT_REACH : 1;
  for (; each < yy->trail.prints.count && each < at + yyHABIT_REACH; each++) {
    if (each == at || yyprint(each).startsLine || yyprint(each).token != yyprint(at).token)
      continue;
    if (yyprint(each - 1).token == yyprint(at - 1).token)
      lead += yyprint(each).start > yyprint(each - 1).end ? 1 : -1;
  }
  return lead > 0;
}

/* Whether there are blanks before the token at `at` where people write none, or fewer. */
static int yyisHoleBefore(const yyParser *yy, int at)
{
  const yyFootprint *print = &yyprint(at), *last = at > 0 ? print - 1 : NULL;
  int role = yyroles[print->token], blanksEnd, isLopsided;
  if (!last || !yyisSpacing(yy, last->end)) return 0;
  for (blanksEnd = last->end; yyisSpacing(yy, blanksEnd);) blanksEnd++;
  if (print->startsLine || print->start == print->end)
    return blanksEnd == yytextLength(yy) || yybreaksLine(yy, blanksEnd);
  if (print->start > last->end + 1) return print->start == last->end + 2;
  if ((role & (yyROLE_LITERAL | yyROLE_KEYWORD)) != yyROLE_LITERAL) return 0;
  isLopsided = role & (yyROLE_SEPARATOR | yyROLE_CLOSER) || yycharacterAt(yy, print->end) > ' ' ||
               yyroles[last->token] & yyROLE_OPENER;
  return isLopsided && !yyisUsuallySpaced(yy, at);
}

static void yyguessCloser(yyParser *yy, yyScene *scene, int at, int deletes, int signs)
{
  int cost = deletes ? yyCOST_OF_DELETION : yyCOST_OF_CLOSER;
  if (signs == 0 && (at < scene->failure - yyBACK_TO_CLOSE || scene->isFault)) return;
  cost += signs > 0 ? -signs : at < scene->failure ? (int) yyFOR_NO_SIGN : 0;
  yyaddGuess(yy, scene, cost, at, deletes, deletes ? 0 : yyprint(at).closer, NULL);
}

static void yyguessClosers(yyParser *yy, yyScene *scene)
{
  static const yyPhraseLayout none = {0, NULL, 0, 0, 0, 0, 0, 0};
  yyPhraseLayout *layouts;
  int at;
  /* Of all faults, only one of indentation can come from a bracket. It has no text. */
  if (scene->isFault && yyprint(scene->failure).start < yyprint(scene->failure).end) return;
  layouts = (yyPhraseLayout *) yyallocateZeros(yy, (size_t) scene->failure + 1, sizeof *layouts);
  if (!layouts) return;
  yyfindLayouts(yy, scene, layouts);
  for (at = scene->failure - scene->isFault; at >= scene->floor; at--) {
    const yyFootprint *print = &yyprint(at);
    const yyPhraseLayout *layout = print->opener == yyNO_OPENER ? &none : &layouts[print->opener];
    int isNear = at >= scene->failure - yyBACK_TO_CLOSE, role = yyroles[print->token];
    int forIndentation = layout->isExcused ? yyFOR_INDENTATION / 2 : (int) yyFOR_INDENTATION,
        isLeft, hasHole;
    if (role & yyROLE_CLOSER) {
      int isEarly = layout->closedAt == at && layout->closesEarly;
      int isDouble = (isNear || isEarly) && at > 0 && print[-1].token == print->token &&
                     print[-1].end == print->start;
      yyguessCloser(yy, scene, at, 1, isEarly * forIndentation + isDouble * yyFOR_A_DOUBLE);
    }
    if (print->closer == 0 ||
        !(isNear || layout->closesLate || (layout->outer && layout->outer->closesLate)))
      continue;
    isLeft = layout->closesLate &&
             (layout->leftAt == at || (layout->leftAt == at + 1 && role & yyROLE_SEPARATOR));
    hasHole = !(yyroles[print->closer] & yyROLE_KEYWORD) && yyisHoleBefore(yy, at);
    yyguessCloser(yy, scene, at, 0, isLeft * forIndentation + hasHole * yyFOR_A_HOLE);
  }
  yyrelease(layouts);
}
