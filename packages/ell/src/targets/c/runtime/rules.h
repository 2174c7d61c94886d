/* The next token. */
#define yytoken (yy->token)
/* The depth of a rule that is called from this place. */
#define yyfrom(place) (yy->sites[yydepth] = (place), yydepth + 1)

/* Gives zeros to the attribute of a symbol that may not match. */
#ifdef __cplusplus
template <typename yyT> inline void yyclear(yyT &it) { it = yyT(); }
template <typename yyT, int yyN> inline void yyclear(yyT (&all)[yyN])
{
  for (int at = 0; at < yyN; at++) yyclear(all[at]);
}
#else
#define yyclear(it) \
  for (unsigned long at = 0; at < sizeof it; at++) ((unsigned char *) &it)[at] = 0
#endif

/* Repair stays out of the way of correct input. Rules may leave variables and functions unused. */
#ifdef __GNUC__
#define yyRARELY __attribute__((__noinline__, __cold__))
#pragma GCC diagnostic ignored "-Wunused-function"
#pragma GCC diagnostic ignored "-Wunused-variable"
#pragma GCC diagnostic ignored "-Wunused-but-set-variable"
#pragma GCC diagnostic ignored "-Wunused-parameter"
#pragma GCC diagnostic ignored "-Wunused-but-set-parameter"
#pragma GCC diagnostic ignored "-Wunused-local-typedefs"
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif
#else
#define yyRARELY
#endif

static void yystart(yyParser *yy);
static void yyfinish(yyParser *yy);
static inline void yynext(yyParser *yy);
static inline int yyin(const yyParser *yy, int set);
static inline void yykeep(yyParser *yy, yytScanAttribute *attribute);
static inline void yykeepWithPosition(yyParser *yy, yytScanAttribute *attribute);
yyRARELY static void yyrecover(yyParser *yy, int place, int depth, int forbidden);
yyRARELY static void yyrequire(yyParser *yy, int wanted, int place, int depth);
yyRARELY static int yyresumes(yyParser *yy, int set, int place, int depth);
yyRARELY static int yytooDeep(yyParser *yy);
