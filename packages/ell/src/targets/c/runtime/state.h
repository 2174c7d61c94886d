#ifndef yyMAX_DEPTH
#define yyMAX_DEPTH 10000
#endif

/* All that the parser knows. */
typedef struct {
  int token;
  int errorCount;
  int isRepairing; /* from a restart until the token found there is taken */
  int isStopped;   /* past the depth limit, the rest of the input is dropped */
  int isPaused;    /* one of those two holds */
  int isInserted;  /* the token is made up, and `waiting` is the real one */
  int waiting;
  yytScanAttribute insertedAttribute;
  int sites[yyMAX_DEPTH + 2]; /* the place of the open call at each depth */
} yyParser;
