#ifndef yyMAX_DEPTH
#define yyMAX_DEPTH 10000
#endif
#define yyQUOTE(value) #value
#define yyTEXT(value) yyQUOTE(value)

/* The next token. */
#define yytoken yycurrent(yy)
/* The depth of a rule that is called from this place. */
#define yyfrom(place) yyenter(yy, place, yydepth)

/* Gives zeros to the attribute of a symbol that may not match. */
#ifdef __cplusplus
template <typename yyT> static void yyclear(yyT &it) { it = yyT(); }
template <typename yyT, int yyN> static void yyclear(yyT (&all)[yyN])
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
#pragma GCC diagnostic ignored "-Wunused-const-variable"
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

#if !yyREENTRANT
static void yyopen(yyParser *yy);
#endif
static int yyclose(yyParser *yy);
static inline int yycurrent(const yyParser *yy);
static inline int yyenter(yyParser *yy, int place, int depth);
static inline int yyin(int token, int set);
static inline void yynext(yyParser *yy);
static inline void yykeep(yyParser *yy, yytScanAttribute *attribute);
static inline void yykeepWithPosition(yyParser *yy, yytScanAttribute *attribute);
yyRARELY static int yyrecover(yyParser *yy, int place, int depth);
yyRARELY static void yysupply(yyParser *yy, int token, int place, int depth);
#if !yyRESTARTS
yyRARELY static int yyresumes(yyParser *yy, int place, int depth);
#endif
yyRARELY static int yytooDeep(yyParser *yy);

/* Afterwards `token` is the next one, if need be by a repair. yyexpect also takes it. */
#define yyrequire(yy, token, place, depth) (yytoken == (token) ? (void) 0 : yysupply(yy, token, place, depth))
#define yyexpect(yy, token, place, depth) (yyrequire(yy, token, place, depth), yynext(yy))
