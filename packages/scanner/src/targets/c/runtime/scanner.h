#include <stddef.h>

typedef unsigned char yyByte;

/* Kinds of fault. One with an odd number spans the rest of the text, and ends a parse. */
enum { yySTRAY = 0, yyUNCLOSED = 1 };

/* All that a scanner knows. To go back to an earlier token, restore `cursor` and `state`. */
typedef struct {
  const yyByte *first;  /* the text, after any byte-order mark */
  const yyByte *end;    /* just after the text */
  const yyByte *start;  /* of the current token */
  const yyByte *cursor; /* just after the current token */
  int state;            /* whatever else the next token depends on */
  int fault;            /* why the text is no token, if the token is yyFAULT */
  int isOnTrial;        /* it scans only to find the end of a run of stray characters */
  int lacksMemory;      /* an allocation has failed */

  /* A place whose line and column are known. */
  const yyByte *located;
  unsigned long line, column;

  /* Loops that can fail read freely up to `freeEnd`, and then consult `failures`. */
  const yyByte *freeEnd;
  const yyByte *reach; /* how far failed attempts have got */
  unsigned *failures;

  /* What a scanner with modes, indentation and the like needs besides. */
  struct yyDriver *driver;
} yyScanner;

/* Initialises a static scanner as yyOpenScanner would with an empty text. */
#define yyEMPTY_SCANNER(text) {text, text, text, text, 0, 0, 0, 0, text, 1, 1, text, text, NULL, NULL}
