/* Guesses for a token that is missing, extra or wrong. */

/* How many tokens before the error one may be replaced, be edited, be a lost separator, and show
   what the author tends to write. */
enum {
  yyBACK_TO_REPLACE = 2,
  yyBACK_TO_EDIT = 6,
  yyBACK_TO_SEPARATE = 30,
  yyBACK_TO_HABITS = 2000
};

/* Taken off for a replacement that starts as the token does, as `==` for `=`. */
enum { yyFOR_LIKENESS = 4 };

#define yycontentCost(token) \
  (yyroles[token] & (yyROLE_LITERAL | yyROLE_LAYOUT) ? 0 : (int) yyCOST_OF_CONTENT)

/* For each token, how well the text so far supports it just before the error: 1 if it has had one
   of the same two neighbours, and 3 if both. */
static void yyfindHabits(const yyParser *yy, int failure, unsigned char *habits)
{
  int at;
  for (at = failure > yyBACK_TO_HABITS ? failure - yyBACK_TO_HABITS : 1; at < failure; at++) {
    int follows = yyprint(at - 1).token == yyprint(failure - 1).token;
    int precedes = yyprint(at + 1).token == yyprint(failure).token;
    habits[yyprint(at).token] |= follows && precedes ? 3 : follows || precedes;
  }
}

static void yyguessTokens(yyParser *yy, yyScene *scene)
{
  unsigned char habits[yyTOKENS + 1] = {0};
  int at, token;
  if (scene->isFault) return;
  yyfindHabits(yy, scene->failure, habits);
  for (at = scene->failure; at >= scene->floor && at >= scene->failure - yyBACK_TO_SEPARATE; at--) {
    int back = scene->failure - at, found = yyprint(at).token,
        extra = back > 0 ? back + yyCOST_OF_GOING_BACK : 0;
    if (found != 0 && back <= yyBACK_TO_EDIT) {
      yyaddGuess(yy, scene, yyCOST_OF_DELETION + yycontentCost(found) + extra, at, 1, 0, NULL);
    }
    for (token = 1; token < yyTOKENS; token++) {
      int role = yyroles[token], cost = yyCOST_OF_INSERTION + yycontentCost(token);
      if (role & yyROLE_SEPARATOR)
        cost = role & yyROLE_COMMA ? yyCOST_OF_COMMA : yyCOST_OF_SEPARATOR;
      if (role & yyROLE_SEPARATOR || back <= yyBACK_TO_EDIT) {
        yyaddGuess(yy, scene, cost + (back > 0 ? extra : -habits[token]), at, 0, token, NULL);
      }
      if (found != 0 && back <= yyBACK_TO_REPLACE && !((role | yyroles[found]) & yyROLE_LAYOUT)) {
        int first = yycharacterAt(yy, yyprint(at).start);
        cost = yyCOST_OF_REPLACEMENT + yycontentCost(found) + yycontentCost(token);
        if (first > 0 && first < 128 && yysamples[token].text[0] == first) cost -= yyFOR_LIKENESS;
        yyaddGuess(yy, scene, cost + extra, at, 1, token, NULL);
      }
    }
  }
}
