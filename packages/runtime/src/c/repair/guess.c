/* A guess is one mistake that the author may have made, as the edit that undoes it. */

/* The costs only order guesses with which the parser gets equally far. */
enum {
  yyCOST_OF_SPELLING = 0,
  yyCOST_OF_QUOTE = 10,
  yyCOST_OF_CLOSER = 64,
  yyCOST_OF_COMMA = 60,
  yyCOST_OF_KNOWN_WORD = 69,
  yyCOST_OF_SEPARATOR = 68,
  yyCOST_OF_KEYWORD_AS_NAME = 70,
  yyCOST_OF_INSERTION = 80,
  yyCOST_OF_DELETION = 84,
  yyCOST_OF_REPLACEMENT = 110,
  yyCOST_OF_CONTENT = 10,
  yyCOST_OF_GOING_BACK = 6
};

/* Where the text itself shows the mistake: other text for that from the start of a token to `end`.
   It is the old text up to `keptTo`, and then `suffix`. With `quotesWord` the message starts with the
   old text, and with `namesToken` it ends in a question for the new token. */
typedef struct {
  int end, keptTo;
  const char *suffix;
  int suffixLength;
  const char *message; /* NULL if there is no rewrite */
  int quotesWord, namesToken;
} yyRewrite;

typedef struct {
  int cost, order;
  int at;             /* the index in the trail of the token that it applies to */
  int deletes, token; /* whether that token is deleted, and the one that is inserted, or 0 */
  yyRewrite rewrite;
} yyGuess;

typedef yyARRAY(char) yyBytes;

/* What is known at an error. The trail is surveyed, and ends with the token that has failed. */
typedef struct {
  int failure, floor; /* the index of that token, and the first that may be edited */
  int isFault;
  int isSettled; /* the best guess has been seen to leave no further error */
  yyARRAY(yyGuess) guesses;
  yyBytes trial; /* a text to scan by itself */
} yyScene;

static void yyaddGuess(yyParser *yy, yyScene *scene, int cost, int at, int deletes, int token,
                       const yyRewrite *rewrite)
{
  yyGuess guess = {cost, scene->guesses.count, at, deletes, token, {0, 0, NULL, 0, NULL, 0, 0}};
  if (rewrite) guess.rewrite = *rewrite;
  (void) yypush(yy, scene->guesses, guess);
}

static void yyextendTrial(yyParser *yy, yyScene *scene, const void *bytes, int count)
{
  int at;
  for (at = 0; at < count; at++) (void) yypush(yy, scene->trial, ((const char *) bytes)[at]);
}

/* The first token of the scene's trial text, if it starts the text and could stand after `state`,
   or else 0. It borrows the parser's scanner, since that is the one that the scanner's hooks know. */
static int yyfirstTokenOfTrial(yyParser *yy, yyScene *scene, int state, int *end)
{
  yyScanner own = yy->scanner;
  const yyByte *text = yy->text;
  int token;
  *end = 0;
  if (!yypush(yy, scene->trial, '\0')) return 0;
  yy->text = (const yyByte *) scene->trial.items;
  memset(&yy->scanner, 0, sizeof yy->scanner);
  yyOpenScanner(&yy->scanner, yy->text, (size_t) --scene->trial.count);
  yy->reader.context = state;
  token = yyscanAside(yy);
  if (token >= yyTOKENS || yy->scanner.start != yy->text) token = 0;
  *end = yyoffset(yy, yy->scanner.cursor);
  own.lacksMemory |= yy->scanner.lacksMemory;
  yyCloseScanner(&yy->scanner);
  yy->scanner = own;
  yy->text = text;
  return token;
}

/* The token that all of the new text of a rewrite from `start` is, or 0. */
static int yytokenOfRewrite(yyParser *yy, yyScene *scene, int start, const yyRewrite *rewrite,
                            int state)
{
  int token, end;
  scene->trial.count = 0;
  yyextendTrial(yy, scene, yy->text + start, rewrite->keptTo - start);
  yyextendTrial(yy, scene, rewrite->suffix, rewrite->suffixLength);
  token = yyfirstTokenOfTrial(yy, scene, state, &end);
  return end == scene->trial.count ? token : 0;
}

/* Where scanning goes on after the edit of a guess. */
static yyMark yymarkAfterGuess(yyParser *yy, const yyGuess *guess, const yyFootprint *print)
{
  yyLexeme lexeme;
  yyMark mark;
  if (!guess->deletes) return yyafterInsertion(yy, print->mark, guess->token);
  lexeme = yytokenAfter(yy, print->mark, print->state);
  /* A fault that is only dropped leaves the scanner as it is after it. */
  mark = guess->rewrite.message && !*guess->rewrite.message
           ? yymarkAfter(&lexeme)
           : yyafterDeletion(yy, print->mark, &lexeme);
  if (guess->rewrite.message) mark.end = guess->rewrite.end;
  if (guess->token) mark.state = yyStateAfterReplacement(&yy->scanner, mark.state, guess->token);
  return mark;
}

enum {
  yyMOST_TRIAL_TOKENS = 200000, /* for all the guesses at one error together */
  yyFURTHEST_AHEAD = 20000, /* a guess that gets this many tokens past the error has no better */
  yyTRACK_BITS = 6          /* trials look for each other's tracks once in 64 bytes */
};

static int yycompareGuesses(const void *first, const void *second)
{
  const yyGuess *a = (const yyGuess *) first, *b = (const yyGuess *) second;
  return a->cost != b->cost ? a->cost - b->cost : a->order - b->order;
}

/* The guess with which the parser gets furthest, and of those the cheapest. It must be confirmed by
   the tokens after the error, unless the text itself shows the mistake. */
static const yyGuess *yybestGuess(yyParser *yy, yyScene *scene, yyMemo *tracks)
{
  const yyGuess *best = NULL;
  int failedAt = yyprint(scene->failure).start, furthest = failedAt, budget = yyMOST_TRIAL_TOKENS,
      index;
  qsort(scene->guesses.items, (size_t) scene->guesses.count, sizeof(yyGuess), yycompareGuesses);
  for (index = 0; index < scene->guesses.count && !yyoverworked(yy); index++) {
    const yyGuess *guess = &scene->guesses.items[index];
    const yyFootprint *print = &yyprint(guess->at);
    int state = guess->token ? yystep(yy, print->state, guess->token + yyMADE_UP) : print->state;
    int isNew = 1, taken = 0,
        doubt; /* how many more tokens after the error it takes to confirm the guess */
    yyMark mark;
    if (state == yyDEAD) continue;
    mark = yymarkAfterGuess(yy, guess, print);
    doubt = guess->rewrite.message ? mark.end <= failedAt : (int) yyCONFIRMATION;
    while (isNew) {
      yyLexeme lexeme;
      if (budget-- == 0) return best;
      /* Only the first tokens of a trial are worth remembering for the others. */
      lexeme =
        taken++ < yyCONFIRMATION ? yytokenAfter(yy, mark, state) : yyscanFrom(yy, mark, state);
      state = yyisFault(lexeme.token) ? (int) yyDEAD : yystep(yy, state, lexeme.token);
      if (state == yyDEAD) {
        if (lexeme.start <= furthest || (doubt > 0 && !yyisFault(lexeme.token))) break;
        best = guess;
        furthest = lexeme.start;
        break;
      }
      scene->isSettled = lexeme.token == 0;
      if (scene->isSettled || doubt < -yyFURTHEST_AHEAD) return guess;
      if (lexeme.end > failedAt) doubt--;
      /* A trial that meets the track of a cheaper one would end as that did. */
      if (mark.end >> yyTRACK_BITS != lexeme.end >> yyTRACK_BITS) {
        isNew = yyrecall(tracks, state, lexeme.end, lexeme.state) == yyUNKNOWN;
        yystore(yy, tracks, state, lexeme.end, lexeme.state, 0);
      }
      mark = yymarkAfter(&lexeme);
    }
  }
  return best;
}
