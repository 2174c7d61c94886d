/* An instruction is three numbers: one of these operations, an operand, and the next instruction. */
enum {
  yyOP_READ, /* takes a character that passes the test */
  yyOP_PEEK, /* goes on only if the next character passes the test */
  yyOP_FORK, /* tries the operand first, and then the next instruction */
  yyOP_LAZY, /* marks the way as one that an earlier match drops */
  yyOP_MATCH,
  yyOP_CALL,
  yyOP_RETURN,
  yyOP_OPEN, /* the two ends of the group whose number is the operand */
  yyOP_CLOSE,
  yyOP_AGAIN, /* takes the text of a group once more */
  yyOP_AGAIN_IN_ANY_CASE,
  yyOP_LINE_START,
  yyOP_AHEAD, /* the operand is the number of a lookahead */
  yyOP_NOT_AHEAD
};

/* A pattern that recurs or refers back, which no finite automaton can match. */
typedef struct {
  int mode, action;
  int contextual; /* the place of its token in yyContextualTokens, or -1 */
  int entry;
  int width; /* the number of letters; the last stands for the end of the text */
  int size;  /* the number of instructions */
  const int *code;
  const int *bounds, *letters; /* from each bound on, characters are this letter */
  const yyByte *passes;        /* by test and letter */
  const int *const *lookaheads;
  const int *opening, *closing; /* what every match starts with, and ends with */
} yyProgram;
