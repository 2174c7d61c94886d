/* Runs the parser without its actions, on all the ways that are open at once. An outcome is twice
   the set of stacks that have taken a token, plus 1 if a stack can also end before that token. */

/* The kinds of place. A kind from 0 on is a set, which sends its tokens on to the operand. */
enum { yyTOKEN = -1, yyCALL = -2, yyFORK = -3, yyANY = -4, yySOFT = -5, yyGATE = -6 };
enum { yyRETURN_PLACE = 0, yyDEAD_END = 2 };
/* A token that a repair makes up has the first added. The second is one that nothing takes. */
enum { yyMADE_UP = 1 << 16, yyNO_TOKEN = yyMADE_UP - 1 };
enum { yyBASE_WORK = 16000000, yyWORK_PER_TOKEN = 2000, yyMOST_WORK = 1 << 29 };
enum { yyMOST_REMEMBERED = 1 << 20 };
#define yyTOO_AMBIGUOUS \
  "the input is too ambiguous here: the limit is 2000 units of work for each token"

#define yykindAt(place) yylinks[place][0]
#define yyoperandAt(place) yylinks[place][1]
#define yynextOf(place) yylinks[place][2]

/* The gates whose tests have failed, and the operation under which results are remembered. */
typedef struct {
  const int *places;
  int count, closed, operation;
} yyGates;
static const yyGates yyallOpen = {NULL, 0, 0, yyDERIVE};

static int yyisClosed(const yyGates *gates, int place)
{
  int bit;
  for (bit = 0; bit < gates->count; bit++) {
    if (gates->places[bit] == place && gates->closed >> bit & 1) return 1;
  }
  return 0;
}

#if yySEARCHES
static void yycloseTrail(yyParser *yy)
{
  yyrelease(yy->trail.prints.items);
  yyforget(&yy->trail.debts);
  memset(&yy->trail, 0, sizeof yy->trail);
}

#endif
static void yycloseSimulation(yyParser *yy)
{
  int token;
#if yySEARCHES
  yycloseTrail(yy); /* it has states of this simulation */
#endif
  yyrelease(yy->simulation.cells.items);
  yyforget(&yy->simulation.memo);
#if yyPREDICTS
  yyforget(&yy->simulation.edges);
#endif
  for (token = 0; token < yyTOKENS; token++) yyrelease(yy->simulation.fates[token]);
  memset(&yy->simulation, 0, sizeof yy->simulation);
}

/* Tells whether there is memory to simulate. No set of stacks from before may be used after this. */
static inline int yybeginSimulation(yyParser *yy)
{
  yySimulation *simulation = &yy->simulation;
  yyCell none = {0, 0, 0};
  int remembered = simulation->memo.count;
#if yyPREDICTS
  remembered += simulation->edges.count;
#endif
  if (remembered > yyMOST_REMEMBERED) yycloseSimulation(yy);
  while (simulation->cells.count <= yyBOTTOM && yypush(yy, simulation->cells, none)) continue;
  simulation->isOverworked = yy->lacksMemory;
  return !yy->lacksMemory;
}

/* A rule that has nothing left to do needs no entry on the stack. */
static int yyonStack(yyParser *yy, int place, int below)
{
  return place == yyRETURN_PLACE ? below : yycell(yy, place, below, yyDEAD);
}

static int yytakes(int place, int token)
{
  int plain = token & yyNO_TOKEN, set = yykindAt(place) == yyANY ? yyoperandAt(place) : 0;
#if yySOFT_KEYWORDS
  if (yykindAt(place) == yySOFT && token == plain) set = yysoft[yyoperandAt(place)];
#endif
  return set ? plain != yyNO_TOKEN && yyhas(set, plain) : yyoperandAt(place) == plain;
}

/* The outcome of `token` from `place` to the end of its rule. */
static int yyderive(yyParser *yy, int place, int token, int depth, const yyGates *gates)
{
  int known = yyknown(gates->operation, place, token), plain = token & yyNO_TOKEN;
  int at = place, stacks = yyDEAD, ends = 0;
  if (known != yyUNKNOWN) return known;
  /* Tests of the token are not counted: a choice among 2,000 keywords is no ambiguity. */
  while ((at != yyRETURN_PLACE && yykindAt(at) >= 0) || yyspend(yy, depth)) {
    int kind = yykindAt(at), operand = yyoperandAt(at), next = yynextOf(at);
    if (at == yyRETURN_PLACE) {
      ends = 1;
      break;
    }
    if (kind >= 0) {
      /* Where the token decides, the way for no token at all is the shortest one. */
      at = (plain == yyNO_TOKEN ? operand == yyDEAD_END : yyhas(kind, plain) != 0) ? operand : next;
    } else if (kind == yyGATE && (token != plain || yyisClosed(gates, at))) {
      at = token != plain ? operand : next;
    } else if (kind == yyCALL || kind == yyFORK || kind == yyGATE) {
      int inner = yyderive(yy, operand, token, depth + 1, gates);
      int after = kind == yyCALL ? yyonStack(yy, next, yyBOTTOM) : (int) yyBOTTOM;
      stacks = yyunion(yy, stacks, yyappend(yy, inner >> 1, after, depth), depth);
      if (kind != yyCALL) ends |= inner & 1;
      else if (!(inner & 1)) break;
      at = next;
    } else {
      if (yytakes(at, token)) stacks = yyunion(yy, stacks, yyonStack(yy, next, yyBOTTOM), depth);
      break;
    }
  }
  return yyremember(yy, &yy->simulation.memo, gates->operation, place, token, 2 * stacks + ends);
}

/* The outcome of `token` for a set of stacks. */
static int yyoutcome(yyParser *yy, int set, int token, const yyGates *gates)
{
  int known = yyknown(gates->operation - 1, set, token), level = set, stacks = yyDEAD, ends = 0;
  if (known != yyUNKNOWN) return known;
  /* Each round takes the stacks whose top rule has ended in the round before. */
  while (level != yyDEAD) {
    int cell = level;
    for (level = yyDEAD; cell > yyBOTTOM; cell = yyrestOf(cell)) {
      int outcome;
      if (!yyspend(yy, 0)) return yyDEAD;
      outcome = yyderive(yy, yyplaceOf(cell), token, 0, gates);
      stacks = yyunion(yy, stacks, yyappend(yy, outcome >> 1, yybelowOf(cell), 0), 0);
      if (outcome & 1) level = yyunion(yy, level, yybelowOf(cell), 0);
    }
    ends |= cell;
  }
  return yyremember(yy, &yy->simulation.memo, gates->operation - 1, set, token, 2 * stacks + ends);
}

/* The stacks after `token`. */
static int yystep(yyParser *yy, int state, int token)
{
  return yyoutcome(yy, state, token, &yyallOpen) >> 1;
}

enum { yyTAKEN = 1, yyREFUSED, yyPASSED };

yyRARELY static int yyworkOutFate(yyParser *yy, int token, int place)
{
  yySimulation *simulation = &yy->simulation;
  int budget = simulation->budget, outcome;
  if (!simulation->fates[token])
    simulation->fates[token] = (unsigned char *) yyallocateZeros(yy, yyPLACES, 1);
  if (yy->lacksMemory) return yyREFUSED;
  /* This work is bounded by the grammar, whatever the input. */
  simulation->budget = yyMOST_WORK;
  outcome = yyderive(yy, place, token, 0, &yyallOpen);
  simulation->budget = budget;
  if (yyoverworked(yy)) return yyREFUSED;
  return simulation->fates[token][place] = outcome > 1    ? yyTAKEN
                                           : outcome == 1 ? yyPASSED
                                                          : yyREFUSED;
}

/* Whether the parser can take `token` from `place` on, under its open calls: the depth of the rule
   that does, or -1. */
static int yytakerOf(yyParser *yy, int token, int place, int depth)
{
  if (token >= yyTOKENS) return -1;
  for (;; place = yynextOf(yy->sites[--depth])) {
    const unsigned char *known = yy->simulation.fates[token];
    int fate = known && known[place] ? known[place] : yyworkOutFate(yy, token, place);
    if (fate != yyPASSED) return fate == yyTAKEN ? depth : -1;
  }
}
