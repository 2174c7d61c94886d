/* A growing array. */
#define yyARRAY(Item) struct { Item *items; int count, room; }
typedef yyARRAY(int) yyNumbers;

/* A point between two tokens, with all that the scanner needs to go on from there. */
typedef struct { int end, state; } yyMark;

/* A token, and the mark after it. The user's scanner has no offsets, so there they count tokens. */
typedef struct {
  int token, start, end, state;
  int isInserted;
  int fault; /* why the text is no token, if `token` is the one after the grammar's last */
#if yyUSER_SCANNER
  yytScanAttribute attribute;
#endif
} yyLexeme;

typedef struct { unsigned long words[yyWORDS]; } yyTokenSet;
#if yyLOGS

/* Strings and lists that live until the next parse. The bytes follow this head. */
typedef struct yyChunk {
  struct yyChunk *older;
  size_t used, room;
} yyChunk;

typedef struct {
  int offset;
  unsigned long line, column;
  const char *message; /* if it has none, its clauses make one */
  const char *found;
  yyTokenSet expected;
  int firstEdit, editCount, firstRelated, relatedCount;
  int shownAt, shownTo;
} yyLoggedError;

/* The tokens that a message lists: the first few, and how many there are. */
typedef struct { const char *words[4]; int count; } yyMentions;

/* The edits at one point of the input. Each makes a clause of its error's message. */
typedef struct {
  int error;
  const char *found;
  yyMentions deleted, inserted;
  const char *where; /* where the insertions belong, if not just before what was found */
} yyClause;

/* A further place that bears on an error. */
typedef struct { int error, offset, end; const char *message; } yyRelated;

typedef struct {
  int isInsertion;
  const char *token, *text;
  int length, offset, end;
} yyEdit;

typedef struct {
  yyARRAY(yyLoggedError) errors;
  yyARRAY(yyLoggedError) remarks; /* errors with no edits, which can come at any time */
  yyARRAY(yyClause) clauses;
  yyARRAY(yyEdit) edits; /* of all errors, in the order of the text */
  yyARRAY(yyEdit) rewrites; /* the new text of each token that a repair has spelt anew */
  yyARRAY(yyRelated) related;
  yyChunk *chunk;
  int droppedAt;    /* where the rest of the input has been dropped */
  int isCompleting; /* the edits after the stop still describe the last error */
} yyLog;
#endif
#if yySIMULATES

/* A map from three integers to one that is not negative. */
typedef struct { int a, b, c, successor; /* the value plus 1 */ } yyMemoEntry;
typedef struct { yyMemoEntry *entries; int count, room; } yyMemo;

typedef struct { int place, below, rest; } yyCell;

typedef struct {
  yyARRAY(yyCell) cells;
  yyMemo memo;      /* cells by their content, and results by an operation and its operands */
#if yyPREDICTS
  yyMemo edges;     /* the automaton that predictions have built */
#endif
  int budget;       /* the steps that may still be taken */
  int isOverworked; /* a limit was passed, and the results since then mean nothing */
  unsigned char *fates[yyTOKENS]; /* for each token, what each place does with it */
} yySimulation;
#endif
#if yyPREDICTS

typedef struct {
  long long budget; /* the steps that this parse may still take */
  int hasRun, hasFailed;
  int state, depth; /* while it looks ahead: its state, and the open call that comes next */
} yyPredictor;
#endif
#if yySEARCHES

/* Scans from any mark for a simulation in any state, so that each trial sees its own tokens. */
typedef struct {
  int isActive, wasAsked;
  int context; /* the state for which the scanner is at work */
  yyMemo found; /* for each mark, an index into `lexemes` */
  yyARRAY(yyLexeme) lexemes;
} yyReader;

/* A token on the way to an error. The members from `depth` on are set by a survey. */
typedef struct {
  int token, start, end;
  yyMark mark; /* the scanner's mark and the simulation's state before it */
  int state;
  /* How many closers are owed before it, the first of them, and the index of its opener. */
  int depth, closer, opener;
  int indent, startsLine; /* the indentation of its line, and whether it is the first token there */
} yyFootprint;

typedef struct {
  yyARRAY(yyFootprint) prints;
  int surveyed, shortenedTo;
  yyMemo debts; /* the depth and the closer of each state */
} yyTrail;
#endif
#if yyTREE

/* A node of the tree in postorder, which left recursion can extend without moving anything. */
typedef struct { const char *name; int offset, end, size, kind; } yyNode;
typedef struct { int firstNode, offset; } yyOpenNode;

typedef struct {
  yyARRAY(yyNode) nodes;
  yyARRAY(yyOpenNode) open;
  int filled; /* the open nodes below this height have a leaf */
  int lastEnd, lastWasFilled;
} yyTree;
#endif

enum { yyFIRST_RING = 16 };

/* All that the parser and its scanner know. */
struct yyContext {
#if yyUSER_SCANNER
  int start, scanned, hasEnded; /* the current token's attribute is the scanner's own */
#else
  yyScanner scanner; /* it has the current token's place, and comes first for yyScanAgain */
  const yyByte *text;
#endif
  int token, isInserted;
#if yyKEEPS_MARK
  yyMark last; /* before the current token */
#endif
#if yyKEEPS_TAKEN
  yyLexeme taken; /* the last token that a rule has taken */
#endif

  /* Tokens that were looked at early, or that a repair has fed, wait in a ring. */
  int held, head, room;
  yyLexeme *ring;
  yyLexeme firstRing[yyFIRST_RING];

  int isStopped; /* the rest of the input is given up, and no error is added */
  int lacksMemory;
  int rejectedAt; /* the token at which the tests last left no way */
#if !yySEARCHES
  yyMark restart; /* the start and state of the token at which parsing last restarted */
#endif
#if yyLOGS
  yyLog log;
#endif
  int errorCount;
#if yySIMULATES
  yySimulation simulation;
#endif
#if yyPREDICTS
  yyPredictor predictor;
#endif
#if yySEARCHES
  yyReader reader;
  yyTrail trail;
  yyMark origin; /* where each pass starts */
  int entry;     /* the first place of the start symbol */
#endif
#if yyRESTARTS
  int isSecondPass, needsSecondPass;
#endif
#if yyCONTEXTUAL
  int place, depth; /* after the last token taken */
  int isGuessing, hasGuessed; /* while a test looks ahead */
#endif
#if yyTREE
  yyTree tree;
#endif
#if yyREENTRANT
  void *user;
  yyPublicError *errors;
  int isTooLong;
#if yyTREE
  yyPublicNode *nodes;
#endif
#if yyTRIVIA
  yyPublicNode *trivia;
  int triviaCount;
#endif
#endif
  int sites[yyMAX_DEPTH + 2]; /* the place of the open call at each depth */
#if yyMEASURES
  int starts[yyMAX_DEPTH + 2];    /* the offset of the open rule at each depth */
  int firstWaiting, lastWaiting; /* the depths of those that have no token yet */
#endif
};

static inline int yycurrent(const yyParser *yy)
{
  return yy->token;
}

static inline int yyenter(yyParser *yy, int place, int depth)
{
  yy->sites[depth] = place;
  return depth + 1;
}

/* A set of one word becomes a constant in the code. */
static inline int yyin(int token, int set)
{
  return (int) yyhas(set, token);
}
#if yySEARCHES

/* Every test holds for a token that a repair has made up. */
static inline int yyisMadeUp(const yyParser *yy)
{
  return yy->isInserted;
}
#endif
#if yyFOLLOW_MASKS

/* Whether the token is one that the callers have said can follow. */
static inline int yyfollows(const yyParser *yy, int mask)
{
  return yyfollowBits[yy->token] & mask;
}
#endif
