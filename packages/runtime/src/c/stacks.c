/* Sets of parser stacks, each set one number. A stack is a list of the places at which the open
   rules go on. A set is a cell: a place, the set of what can lie below that place, and the set of
   the stacks with other places on top, in falling order. Equal sets are one cell.
   Past a limit every operation gives yyDEAD and remembers nothing, until `isOverworked` is cleared. */

enum { yyDEAD = 0, yyBOTTOM = 1 }; /* the sets of no stack, and of just the empty one */
enum { yyUNION = -1, yyAPPEND = -2, yyDERIVE = -3 };
enum { yyDEEPEST_OPERATION = 2000, yyMOST_ENTRIES = 1 << 23 };
enum { yySTEP_COST = 8 }; /* work is counted in look-ups */

#define yyplaceOf(set) (yy->simulation.cells.items[set].place)
#define yybelowOf(set) (yy->simulation.cells.items[set].below)
#define yyrestOf(set) (yy->simulation.cells.items[set].rest)
#define yyoverworked(yy) ((yy)->simulation.isOverworked)
#define yyknown(a, b, c) yyrecall(&yy->simulation.memo, a, b, c)

/* Counts one step of work, and tells whether it may be taken. */
static inline int yyspend(yyParser *yy, int depth)
{
  yySimulation *simulation = &yy->simulation;
  if (simulation->isOverworked) return 0;
  simulation->budget -= yySTEP_COST;
  simulation->isOverworked = simulation->budget < 0 || depth > yyDEEPEST_OPERATION ||
                             simulation->memo.count > yyMOST_ENTRIES;
  return !simulation->isOverworked;
}

static int yyremember(yyParser *yy, yyMemo *memo, int a, int b, int c, int value)
{
  if (!yyoverworked(yy)) yystore(yy, memo, a, b, c, value);
  if (yy->lacksMemory) yyoverworked(yy) = 1;
  return yyoverworked(yy) ? (int) yyDEAD : value;
}

/* `place` on each stack of `below`, and the stacks of `rest`, whose places must be lower. */
static int yycell(yyParser *yy, int place, int below, int rest)
{
  yySimulation *simulation = &yy->simulation;
  yyCell cell = {place, below, rest};
  int known;
  if (below == yyDEAD) return rest;
  known = yyknown(place, below, rest);
  if (known != yyUNKNOWN) return known;
  if (!yyoverworked(yy)) (void) yypush(yy, simulation->cells, cell);
  return yyremember(yy, &simulation->memo, place, below, rest, simulation->cells.count - 1);
}

static int yyunion(yyParser *yy, int a, int b, int depth)
{
  int left, right, known, below, rest;
  if (a == b || a == yyDEAD) return b;
  if (b == yyDEAD) return a;
  /* yyBOTTOM has the place 0, so it stays at the end of every list. */
  left = yyplaceOf(a);
  right = yyplaceOf(b);
  if (left < right || (left == right && a < b)) return yyunion(yy, b, a, depth);
  known = yyknown(yyUNION, a, b);
  if (known != yyUNKNOWN) return known;
  if (!yyspend(yy, depth++)) return yyDEAD;
  below = yyunion(yy, yybelowOf(a), left == right ? yybelowOf(b) : (int) yyDEAD, depth);
  rest = yyunion(yy, yyrestOf(a), left == right ? yyrestOf(b) : b, depth);
  return yyremember(yy, &yy->simulation.memo, yyUNION, a, b, yycell(yy, left, below, rest));
}

/* Each stack of `tops` on each stack of `base`. */
static int yyappend(yyParser *yy, int tops, int base, int depth)
{
  int known, first, rest;
  if (tops == yyDEAD || base == yyBOTTOM) return tops;
  if (tops == yyBOTTOM) return base;
  known = yyknown(yyAPPEND, tops, base);
  if (known != yyUNKNOWN) return known;
  if (!yyspend(yy, depth++)) return yyDEAD;
  first = yyappend(yy, yybelowOf(tops), base, depth);
  first = yycell(yy, yyplaceOf(tops), first, yyDEAD);
  rest = yyappend(yy, yyrestOf(tops), base, depth);
  return yyremember(yy, &yy->simulation.memo, yyAPPEND, tops, base,
                    yyunion(yy, first, rest, depth));
}
