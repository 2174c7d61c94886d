/* Looks for the fewest edits that let the parser go on. */

enum {
  yyCONFIRMATION = 12, /* a repair holds once the parser has taken this many tokens after it */
  yyHORIZON = 250,     /* repairs are compared over this many tokens */
  yyMOST_STATES = 5000
};
enum { yyDELETION = -1, yyNO_REPAIR = -1 };

/* A link in a chain of edits, from the last back to the first. It inserts a token or is a deletion,
   `at` so many real tokens after the error. */
typedef struct {
  int earlier, token, at;
} yyRepair;

/* The parser and the scanner after some edits. Of equal repairs, a low penalty is the likelier. */
typedef struct {
  int state;
  yyMark mark;
  int at, repair, penalty;
} yyTrial;

typedef struct {
  yyARRAY(yyRepair) repairs;
  yyARRAY(yyTrial) level, trials;
  yyMemo seen; /* for each trial, an index into `reaches`: how far it gets without an edit */
  yyNumbers reaches;
} yySearch;

static int yyextendRepair(yyParser *yy, yySearch *search, int earlier, int token, int at)
{
  yyRepair repair = {earlier, token, at};
  return yypush(yy, search->repairs, repair) ? search->repairs.count - 1 : earlier;
}

/* Parses on, and keeps each new state on the way for the next level. */
static int yyreachOf(yyParser *yy, yySearch *search, yyTrial trial)
{
  int own = search->reaches.count;
  yyRepair last;
  if (yy->lacksMemory || !yypush(yy, search->reaches, yyHORIZON)) return 0;
  last = search->repairs.items[trial.repair];
  for (; trial.at < yyHORIZON; trial.at++) {
    int other = yyrecall(&search->seen, trial.state, trial.mark.end, trial.mark.state);
    yyLexeme lexeme;
    if (other != yyUNKNOWN) return search->reaches.items[own] = search->reaches.items[other];
    yystore(yy, &search->seen, trial.state, trial.mark.end, trial.mark.state, own);
    /* The tokens of one insertion stay together, whatever the first ones make of the text. */
    if (last.at != trial.at || last.token == yyDELETION)
      trial.mark = yypastFaults(yy, trial.mark, trial.state);
    (void) yypush(yy, search->level, trial);
    lexeme = yysoundTokenAfter(yy, trial.mark, trial.state);
    trial.state = yystep(yy, trial.state, lexeme.token);
    if (trial.state == yyDEAD) return search->reaches.items[own] = trial.at;
    if (lexeme.token == 0) break;
    trial.mark = yymarkAfter(&lexeme);
    /* A further edit belongs where the parser stops, not in the sound text before that. */
    trial.penalty -= 8;
  }
  return yyHORIZON;
}

/* To lose or invent a name or a number is worse than punctuation. */
static int yypenaltyOf(int token)
{
  return yyroles[token] & yyROLE_LITERAL ? 0 : 2;
}

/* Adds all the trials that one more edit makes of one. */
static void yyaddEditsOf(yyParser *yy, yySearch *search, yyTrial trial)
{
  yyLexeme found = yysoundTokenAfter(yy, trial.mark, trial.state);
  const yyRepair *last = trial.repair == yyNO_REPAIR ? NULL : &search->repairs.items[trial.repair];
  yyTrial next = trial;
  int token;
  /* To insert and then delete is the same as to delete and then insert. */
  if (found.token != 0 && !(last && last->at == trial.at && last->token != yyDELETION)) {
    next.mark = yyafterDeletion(yy, trial.mark, &found);
    next.at++;
    next.repair = yyextendRepair(yy, search, trial.repair, yyDELETION, trial.at);
    next.penalty += yypenaltyOf(found.token) + 1;
    (void) yypush(yy, search->trials, next);
  }
  for (token = 1; token < yyTOKENS; token++) {
    next = trial;
    next.state = yystep(yy, trial.state, token + yyMADE_UP);
    if (next.state == yyDEAD) continue;
    next.mark = yyafterInsertion(yy, trial.mark, token);
    next.repair = yyextendRepair(yy, search, trial.repair, token, trial.at);
    next.penalty += yypenaltyOf(token);
    (void) yypush(yy, search->trials, next);
  }
}

/* Each trial has a repair of its own, so equal penalties keep their order. */
static int yycompareTrials(const void *first, const void *second)
{
  const yyTrial *a = (const yyTrial *) first, *b = (const yyTrial *) second;
  return a->penalty != b->penalty ? a->penalty - b->penalty : a->repair - b->repair;
}

/* Goes breadth first, and among the smallest repairs finds one with which parsing gets furthest. */
static int yysearchRepair(yyParser *yy, yySearch *search, int state, yyMark mark)
{
  yyTrial start = {state, mark, 0, yyNO_REPAIR, 0};
  int states = 0, index;
  (void) yypush(yy, search->level, start);
  for (; search->level.count > 0 && states < yyMOST_STATES; states += search->level.count) {
    int best = yyNO_REPAIR, furthest = 0;
    search->trials.count = 0;
    for (index = 0; index < search->level.count && states + search->trials.count < yyMOST_STATES;
         index++) {
      yyaddEditsOf(yy, search, search->level.items[index]);
    }
    search->level.count = 0;
    if (search->trials.count > 1) {
      qsort(search->trials.items, (size_t) search->trials.count, sizeof(yyTrial), yycompareTrials);
    }
    for (index = 0; index < search->trials.count && furthest < yyHORIZON; index++) {
      yyTrial trial = search->trials.items[index];
      int reach = yyreachOf(yy, search, trial);
      if (reach < trial.at + yyCONFIRMATION || reach <= furthest) continue;
      best = trial.repair;
      furthest = reach;
    }
    if (yyoverworked(yy) || yy->lacksMemory) break;
    if (best != yyNO_REPAIR) return best;
  }
  return yyNO_REPAIR;
}

/* Finds the tokens of a short way to finish the text, and adds to `states` the state after each. */
static void yycomplete(yyParser *yy, yyNumbers *states, yyNumbers *tokens)
{
  int open;
  for (open = yylast(*states); open != yyDEAD; open = yyouterOf(yy, open)) {
    yyaddEnding(yy, open, tokens);
    while (states->count <= tokens->count) {
      int token = tokens->items[states->count - 1];
      int after = token > 0 ? yystep(yy, yylast(*states), token + yyMADE_UP) : (int) yyDEAD;
      /* A resolved conflict can bar the shortest way. */
      if (after == yyDEAD || !yypush(yy, *states, after)) return;
    }
  }
}

/* The repair for when the search finds none, after Roehrich (1980): skip to the first token that
   fits somewhere on the shortest way to finish the text, and insert that way up to there. */
static int yyrepairByCompletion(yyParser *yy, yySearch *search, int state, yyMark mark)
{
  yyNumbers states = {NULL, 0, 0}, tokens = {NULL, 0, 0};
  yyTokenSet useless = {{0}};
  int repair = yyNO_REPAIR, at, index;
  if (yypush(yy, states, state)) yycomplete(yy, &states, &tokens);
  for (at = 0; !yyoverworked(yy) && !yy->lacksMemory; at++) {
    yyLexeme found = yytokenAfter(yy, mark = yypastFaults(yy, mark, state), state);
    int count = yyisMember(useless.words, found.token) ? states.count : 0;
    while (count < states.count && yystep(yy, states.items[count], found.token) == yyDEAD) count++;
    for (index = 0; count < states.count && index < count; index++) {
      repair = yyextendRepair(yy, search, repair, tokens.items[index], at);
    }
    if (count < states.count || found.token == 0) break;
    useless.words[found.token >> 5] |= 1ul << (found.token & 31);
    repair = yyextendRepair(yy, search, repair, yyDELETION, at);
    mark = yyafterDeletion(yy, mark, &found);
  }
  yyrelease(states.items);
  yyrelease(tokens.items);
  return repair;
}

static void yycloseSearch(yySearch *search)
{
  yyrelease(search->repairs.items);
  yyrelease(search->level.items);
  yyrelease(search->trials.items);
  yyrelease(search->reaches.items);
  yyforget(&search->seen);
}
