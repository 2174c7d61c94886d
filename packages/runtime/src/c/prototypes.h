static void yybeginPass(yyParser *yy, int entry);
static int yyendPass(yyParser *yy);
static void yydestroy(yyParser *yy);
static inline int yypeek(yyParser *yy, int distance);
#if yySEARCHES
static inline int yyisMadeUp(const yyParser *yy);
#endif
#if yyFOLLOW_MASKS
static inline int yyfollows(const yyParser *yy, int mask);
#endif
#if yyPREDICTS
static int yypredict(yyParser *yy, int decision, int depth, int closed);
#endif
#if yyCONTEXTUAL
static inline void yynextAt(yyParser *yy, int place, int depth);
#endif
#if yyCOMPLAINS
#define yyTHIRD(first, second, third, ...) third
static void yycomplainHere(yyParser *yy, const char *message);
static void yycomplainAt(yyParser *yy, const char *message, yytScanAttribute token);
#endif
#if yyMEASURES
static inline void yyawaitStart(yyParser *yy, int depth);
static size_t yystartOf(yyParser *yy, int depth);
static size_t yyendOf(yyParser *yy, int depth);
#endif
#if yyAHEAD
static yytScanAttribute yyahead(yyParser *yy, int count);
#endif
#if yyREJECTS
yyRARELY static void yyreject(yyParser *yy);
#endif
#if yyTREE
static inline int yyopenNode(yyParser *yy);
static inline int yywrapNode(yyParser *yy);
static inline void yyleaf(yyParser *yy, int token);
static inline void yycloseNode(yyParser *yy, const char *rule, int height);
static const yyPublicNode *yytreeOf(const yyParser *yy);
#endif
#if yyTRIVIA
static const yyPublicNode *yytriviaOf(const yyParser *yy, int index);
#endif
#if yyREENTRANT
static yyParser *yycreate(void *user);
static void yyopen(yyParser *yy, const char *text, size_t length);
static const yyPublicError *yyerrorOf(const yyParser *yy, int index);
static inline void *yyuserOf(const yyParser *yy);
#define yyuser yyuserOf(yy)
#endif
#if yyRESTARTS
#ifdef __cplusplus
#define yycopy(to, from) ((to) = (from))
#else
#define yycopy(to, from) memcpy(&(to), &(from), sizeof(to))
#endif
#endif
