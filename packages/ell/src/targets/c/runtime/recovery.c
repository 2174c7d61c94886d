/* Recovery after Grosch (1990): skip to a token that this place or an open call can go on with,
   then insert what is missing before it. */

#ifndef yyMAX_DEPTH
#define yyMAX_DEPTH 10000
#endif
#define yyQUOTE(yyvalue) #yyvalue
#define yyTEXT(yyvalue) yyQUOTE(yyvalue)

/* A set of one word becomes a constant in the code. */
#define yyin(yyset) (yysets[yyset][yyWORDS > 1 ? yytoken >> 5 : 0] >> (yytoken & 31) & 1)

/* Keeps repair out of the way of correct input. */
#ifdef __GNUC__
#define yyRARELY __attribute__((noinline, cold))
#else
#define yyRARELY
#endif

static int yytoken;
static int yyerrors;
static int yysites[yyMAX_DEPTH + 2]; /* the place of the open call at each depth */
static int yyrepairing;              /* from a restart until the token found there is taken */
static int yystopped;                /* past the depth limit, the rest of the input is dropped */
static int yypaused;                 /* one of those two holds */
static int yyinserted;               /* the token is made up, and yywaiting is the real one */
static int yywaiting;
static yytScanAttribute yyinsertedAttribute;

yyRARELY static void yyproceed(void)
{
  if (yyinserted) {
    yyinserted = 0;
    yytoken = yywaiting;
    return;
  }
  yyrepairing = 0;
  yypaused = yystopped;
  yytoken = yystopped ? 0 : yyscan();
}

#define yynext() (yypaused ? yyproceed() : (void) (yytoken = yyscan()))

static void yyreport(int yyset)
{
  static char yytext[yyALL_NAMES];
  char *yyend = yytext;
  int yyeach;
  for (yyeach = 0; yyeach < yyTOKENS; yyeach++) {
    const char *yyname = yynames[yyeach];
    if (!(yysets[yyset][yyeach >> 5] >> (yyeach & 31) & 1)) continue;
    if (yyend > yytext) *yyend++ = ' ';
    while (*yyname) *yyend++ = *yyname++;
  }
  *yyend = '\0';
  yyerrors++;
  ErrorMessage(xxSyntaxError, xxError, yyposition());
  ErrorMessageI(xxExpectedTokens, xxInformation, yyposition(), xxString, yytext);
}

/* Afterwards the parser can go on, and the token is not in the set yyforbidden. */
yyRARELY static void yyrecover(int yyplace, int yydepth, int yyforbidden)
{
  unsigned long yystops[yyWORDS];
  int yyword, yylevel;
  if (yyrepairing && !yyin(yyforbidden)) return;
  /* What an unclosed comment has swallowed is no further error. */
  if (yystopped || yyunclosed) yytoken = 0;
  else {
    if (!yyrepairing) yyreport(yyexpected[yyplace]);
    for (yyword = 0; yyword < yyWORDS; yyword++) {
      yystops[yyword] = yysets[yyrestart[yyplace]][yyword];
      for (yylevel = 1; yylevel < yydepth; yylevel++) {
        yystops[yyword] |= yysets[yyrestart[yysites[yylevel]]][yyword];
      }
    }
    while (yytoken != 0 && (yyin(yyforbidden) || !(yystops[yytoken >> 5] >> (yytoken & 31) & 1))) {
      yytoken = yyscan();
    }
    ErrorMessage(xxRestartPoint, xxInformation, yyposition());
  }
  yyrepairing = yypaused = 1;
}

/* Makes yywanted the current token, if need be by inserting it. */
yyRARELY static void yyrequire(int yywanted, int yyplace, int yydepth)
{
  yyrecover(yyplace, yydepth, 0);
  if (yytoken == yywanted) return;
  ErrorMessageI(xxTokenInserted, xxRepair, yyposition(), xxString, (char *) yynames[yywanted]);
  yyinsertedAttribute = yyAttribute;
  if (yyattributed[yywanted]) yyErrorAttribute(yyattributed[yywanted], &yyinsertedAttribute);
  yywaiting = yytoken;
  yytoken = yywanted;
  yyinserted = 1;
}

/* Recovers at a loop or option, and tells whether to go on with it. */
yyRARELY static int yyresumes(int yyset, int yyplace, int yydepth)
{
  yyrecover(yyplace, yydepth, 0);
  return (int) yyin(yyset);
}

/* Gives up the input after the current token. Returns a depth that yysites has room for. */
yyRARELY static int yytooDeep(void)
{
  static char yytext[] = "nesting is too deep: the limit is " yyTEXT(yyMAX_DEPTH) " open rules";
  if (!yystopped) {
    yyerrors++;
    ErrorMessageI(xxSyntaxError, xxError, yyposition(), xxString, yytext);
  }
  yystopped = yypaused = 1;
  return yyMAX_DEPTH + 1;
}

static void yystart(void)
{
  (void) yyrequire; /* a small grammar may need neither */
  (void) yyresumes;
  yyerrors = yyrepairing = yystopped = yypaused = yyinserted = 0;
  yynext();
}

/* Skips what follows the start symbol. */
static void yyfinish(void)
{
  yyrepairing = 0;
  if (yytoken != 0) yyrecover(yyEND_PLACE, 0, 0);
}
