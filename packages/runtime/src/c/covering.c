/* A stack covers itself, and each stack that lacks only places which can be skipped, since it can
   finish every text that those can. */

enum { yyOPENED = -5, yyUNCOVERED = -6 };

/* The set, with what is left of each stack once places that can be skipped are taken off its top. */
static int yyopened(yyParser *yy, int set, int depth)
{
  int known = yyknown(yyOPENED, set, 0), all = set, cell;
  if (known != yyUNKNOWN) return known;
  for (cell = set; cell > yyBOTTOM && yyspend(yy, depth); cell = yyrestOf(cell)) {
    if (!(yyderive(yy, yyplaceOf(cell), yyNO_TOKEN, 0, &yyallOpen) & 1)) continue;
    all = yyunion(yy, all, yyopened(yy, yybelowOf(cell), depth + 1), depth);
  }
  return yyremember(yy, &yy->simulation.memo, yyOPENED, set, 0, all);
}

/* The stacks of `set` that `cover` does not make needless. */
static int yyuncovered(yyParser *yy, int set, int cover, int depth)
{
  int known, place, other, below, rest;
  if (set == yyDEAD || cover == yyDEAD) return set;
  if (set == cover) return yyDEAD;
  known = yyknown(yyUNCOVERED, set, cover);
  if (known != yyUNKNOWN) return known;
  place = yyplaceOf(set);
  other = yyopened(yy, cover, depth++);
  while (yyplaceOf(other) > place && yyspend(yy, 0)) other = yyrestOf(other);
  if (set == yyBOTTOM) return other == yyBOTTOM ? yyDEAD : yyBOTTOM;
  if (!yyspend(yy, depth)) return yyDEAD;
  below = yyuncovered(yy, yybelowOf(set),
                      yyplaceOf(other) == place ? yybelowOf(other) : (int) yyDEAD, depth);
  rest = yyuncovered(yy, yyrestOf(set), cover, depth);
  return yyremember(yy, &yy->simulation.memo, yyUNCOVERED, set, cover,
                    yycell(yy, place, below, rest));
}
