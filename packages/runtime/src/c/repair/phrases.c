/* Names an insertion that is a whole phrase of a rule. */

static void yyaddNew(yyParser *yy, yyNumbers *set, int number)
{
  int at;
  for (at = 0; at < set->count; at++) {
    if (set->items[at] == number) return;
  }
  (void) yypush(yy, *set, number);
}

/* The words for the rule that starts at `entry`, if it has any and the tokens are a phrase of it. */
static const char *yyphraseAt(yyParser *yy, int entry, const int *tokens, int count)
{
  size_t rule = 0, rules = sizeof yyphrases / sizeof *yyphrases;
  int stacks, at;
  while (rule < rules && yyphrases[rule].entry != entry) rule++;
  if (rule == rules) return NULL;
  stacks = yyonStack(yy, entry, yyBOTTOM);
  for (at = 0; at < count; at++) stacks = yystep(yy, stacks, tokens[at] + yyMADE_UP);
  return yyoutcome(yy, stacks, yyNO_TOKEN, &yyallOpen) & 1 ? yyphrases[rule].words : NULL;
}

/* Goes through the calls that can lead to the first token, the outermost first. */
static const char *yynamePhrase(yyParser *yy, int state, const int *tokens, int count)
{
  yyNumbers places = {NULL, 0, 0}, levels = {NULL, 0, 0};
  const char *words = NULL;
  int token = tokens[0], at, cell;
#define yypasses(place) (yyderive(yy, place, token + yyMADE_UP, 0, &yyallOpen) & 1)
  yyaddNew(yy, &levels, state);
  for (at = 0; at < levels.count; at++) {
    for (cell = levels.items[at]; cell > yyBOTTOM; cell = yyrestOf(cell)) {
      yyaddNew(yy, &places, yyplaceOf(cell));
      if (yypasses(yyplaceOf(cell))) yyaddNew(yy, &levels, yybelowOf(cell));
    }
  }
  for (at = 0; at < places.count && !words; at++) {
    int place = places.items[at], kind = yykindAt(place), operand = yyoperandAt(place);
    if (kind == yyCALL) words = yyphraseAt(yy, operand, tokens, count);
    if (kind >= 0) yyaddNew(yy, &places, yyhas(kind, token) ? operand : yynextOf(place));
    else if (kind == yyCALL || kind == yyFORK || kind == yyGATE) {
      yyaddNew(yy, &places, operand);
      if (kind != yyCALL || yypasses(operand)) yyaddNew(yy, &places, yynextOf(place));
    }
  }
  yyrelease(places.items);
  yyrelease(levels.items);
  return words;
}
