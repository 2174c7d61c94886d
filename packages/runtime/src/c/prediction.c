/* Settles a decision by simulating all its ways on the tokens ahead, until only one is left that an
   earlier one does not cover. What it finds becomes an automaton, as in Parr, Harwell and Fisher's
   "Adaptive LL(*) Parsing" (2014). Where a way ends its rule, the automaton has edges for the open
   calls too. A state is a cell: what can follow, a list of cells with each way and its stacks, and
   the closed gates. */

/* An edge is four times a number, plus its kind. The last kind depends on the open calls. */
enum { yyTO_STATE, yyTO_WAY, yyNO_WAY, yyASKS };
/* The first number of an edge's key. */
enum { yyON_TOKEN, yyIF_REFUSED, yyIF_FOLLOWS, yyON_CALL, yyAT_START };
/* In a state's head, in place of the tokens that can follow the rule, once it has open calls. */
enum { yyANY_FOLLOWER = 0 };
/* The operations below this one are free for decisions with closed gates. */
enum { yyGATED = -8 };

typedef struct {
  int way, stacks;
} yyOpenWay;

static int yystateOf(yyParser *yy, int follow, const yyOpenWay *ways, int count, int gates)
{
  int list = yyDEAD;
  while (count-- > 0) list = yycell(yy, ways[count].way, ways[count].stacks, list);
  return yycell(yy, follow, list, gates);
}

yyRARELY static int yystartState(yyParser *yy, int decision, int closed)
{
  const yyDecision *data = &yydecisions[decision];
  int at, list = yyDEAD, state;
  for (at = data->firstWay + data->wayCount; at-- > data->firstWay;) {
    list = yycell(yy, yyways[at][0], yyonStack(yy, yyways[at][1], yyBOTTOM), list);
  }
  state = yycell(yy, data->follow, list, yycell(yy, decision, closed, yyDEAD));
  return yyremember(yy, &yy->simulation.edges, yyAT_START, decision, closed, state);
}

/* The state with an open call, which goes on at `place`, beneath all its stacks. */
static int yystateUnder(yyParser *yy, int state, int place)
{
  yyOpenWay ways[yyMOST_WAYS];
  int call = yyonStack(yy, place, yyBOTTOM), count = 0, cell;
  for (cell = yybelowOf(state); cell != yyDEAD; cell = yyrestOf(cell)) {
    ways[count].way = yyplaceOf(cell);
    ways[count++].stacks = yyappend(yy, yybelowOf(cell), call, 0);
  }
  return yystateOf(yy, yyANY_FOLLOWER, ways, count, yyrestOf(state));
}

/* Works out an edge for a token. `kind` tells what is known of the open calls. */
static int yyedgeOnToken(yyParser *yy, int kind, int state, int token)
{
  yyOpenWay alive[yyMOST_WAYS];
  yyGates gates = yyallOpen;
  int follow = yyplaceOf(state), count = 0, earlier = yyDEAD, cell;
  int mayFollow = kind != yyIF_REFUSED && (follow == yyANY_FOLLOWER || yyhas(follow, token));
  int ending = -1; /* of the ways that end the rule here, the first covers the others */
  if (yyrestOf(state) != yyDEAD) {
    const yyDecision *data = &yydecisions[yyplaceOf(yyrestOf(state))];
    gates.places = yygates + data->firstGate;
    gates.count = data->gateCount;
    gates.closed = yybelowOf(yyrestOf(state));
    gates.operation = yyGATED - 2 * yyrestOf(state);
  }
  for (cell = yybelowOf(state); cell != yyDEAD; cell = yyrestOf(cell)) {
    int outcome = yyoutcome(yy, yybelowOf(cell), token, &gates);
    int stacks = yyuncovered(yy, outcome >> 1, earlier, 0);
    if (ending < 0 && mayFollow && outcome & 1) ending = yyplaceOf(cell);
    if (stacks == yyDEAD) continue;
    alive[count].way = yyplaceOf(cell);
    alive[count++].stacks = stacks;
    earlier = yyunion(yy, earlier, stacks, 0);
  }
  if (ending >= 0) {
#if yyRESTARTS
    /* The last way needs no check, since an error ends the pass anyway. */
    int isChecked = 1;
#else
    int isChecked = kind == yyIF_FOLLOWS;
#endif
    int isSettled = count == 0 ? isChecked : count == 1 && alive[0].way == ending;
    return isSettled ? 4 * ending + yyTO_WAY : yyASKS;
  }
  if (count < 2) return count > 0 ? 4 * alive[0].way + yyTO_WAY : yyNO_WAY;
  return 4 * yystateOf(yy, follow, alive, count, yyDEAD) + yyTO_STATE;
}

static int yyedge(yyParser *yy, int kind, int state, int operand)
{
  yySimulation *simulation = &yy->simulation;
  int edge = yyrecall(&simulation->edges, kind, state, operand), granted;
  if (edge != yyUNKNOWN) return edge;
  granted = simulation->budget =
    yy->predictor.budget < yyMOST_WORK ? (int) yy->predictor.budget : (int) yyMOST_WORK;
  edge =
    kind == yyON_CALL ? yystateUnder(yy, state, operand) : yyedgeOnToken(yy, kind, state, operand);
  yy->predictor.budget -= granted - simulation->budget;
  return yyremember(yy, &simulation->edges, kind, state, operand, edge);
}

/* The edge for `token`, under as many open calls as that takes. */
static int yyfollowEdges(yyParser *yy, int state, int token)
{
  yyPredictor *predictor = &yy->predictor;
  int taker = predictor->depth;
#if yySEARCHES
  if (yyisFault(token)) return yyNO_WAY;
#else
  if (yyisFault(token)) return 4 * state + yyTO_STATE;
#endif
  while (!yyoverworked(yy)) {
    int edge = yyedge(yy, yyON_TOKEN, state, token), place = yyRETURN_PLACE;
    if (edge != yyASKS) return edge;
    if (taker >= predictor->depth) taker = yytakerOf(yy, token, yyRETURN_PLACE, predictor->depth);
    edge = yyedge(yy, taker < 0 ? yyIF_REFUSED : yyIF_FOLLOWS, state, token);
    if (edge != yyASKS) return edge;
    while (place == yyRETURN_PLACE) place = yynextOf(yy->sites[--predictor->depth]);
    predictor->budget--;
    state = yyedge(yy, yyON_CALL, state, place);
  }
  return yyNO_WAY;
}

/* If no way is left, it gives the first of those that got furthest. Past a limit it gives -1. */
static int yylookAhead(yyParser *yy, int decision, int depth, int closed)
{
  yyPredictor *predictor = &yy->predictor;
  int heldBefore = predictor->hasRun ? yy->held : 0, distance = 0, token = yy->token, state, edge;
  if (!yybeginSimulation(yy)) return -1;
  state = yyrecall(&yy->simulation.edges, yyAT_START, decision, closed);
  if (state == yyUNKNOWN) state = yystartState(yy, decision, closed);
  predictor->depth = depth;
  for (;; token = yyheldAt(yy, distance)->token) {
    edge = yyrecall(&yy->simulation.edges, yyON_TOKEN, state, token);
    /* An edge that is not known yet has both bits too. */
    if ((edge & 3) == yyASKS) {
      predictor->budget += (long long) yyWORK_PER_TOKEN * distance;
      edge = yyfollowEdges(yy, state, token);
      predictor->budget -= (long long) yyWORK_PER_TOKEN * distance;
    }
    distance++;
    if ((edge & 3) != yyTO_STATE || yyoverworked(yy) || yy->lacksMemory) break;
    predictor->state = state = edge >> 2;
  }
  predictor->state = yyDEAD;
  if (yyoverworked(yy) || yy->lacksMemory) return -1;
  predictor->hasRun = 1;
  predictor->hasFailed = edge == yyNO_WAY;
  predictor->budget += (long long) yyWORK_PER_TOKEN * (1 + yy->held - heldBefore) - distance;
  if (predictor->budget < 0) return -1;
  if (predictor->budget > yyMOST_WORK) predictor->budget = yyMOST_WORK;
  return predictor->hasFailed ? yyplaceOf(yybelowOf(state)) : edge >> 2;
}

/* The way to take at `decision`. `closed` has a bit for each of its tests that has failed. */
static int yypredict(yyParser *yy, int decision, int depth, int closed)
{
  for (;;) {
    int way = yylookAhead(yy, decision, depth, closed);
    /* A way that only its test has closed is taken all the same, and reports that. */
    if (way >= 0 && yy->predictor.hasFailed && closed) way = yylookAhead(yy, decision, depth, 0);
    if (way >= 0) {
      if (!yy->predictor.hasFailed || !yyrecoverAhead(yy, yydecisions[decision].place, depth))
        return way;
      continue;
    }
    yycloseSimulation(yy);
    yy->predictor.budget = yyBASE_WORK;
    if (yy->lacksMemory) yydropRest(yy, 1);
    if (yy->isStopped && yypeek(yy, 1) == 0) return yydecisions[decision].fallback;
    yygiveUp(yy, yyTOO_AMBIGUOUS);
    closed = 0;
  }
}
