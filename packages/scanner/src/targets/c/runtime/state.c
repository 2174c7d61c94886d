#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "Errors.h"

/* Keeps rare work out of the scanner's loop. */
#ifdef __GNUC__
#define yyRarely __attribute__((noinline, cold))
#else
#define yyRarely
#endif

typedef unsigned char yyByte;

tScanAttribute Attribute;
int ScanErrors, ScanUnclosed;

static const yyByte yyNoInput[1] = {0};
static const yyByte *yyFirst = yyNoInput;   /* after any byte-order mark */
static const yyByte *yyEnd = yyNoInput;     /* at the closing NUL */
static const yyByte *yyStart = yyNoInput;   /* of the current token */
static const yyByte *yyCursor = yyNoInput;  /* where scanning goes on */
static const yyByte *yyLocated = yyNoInput; /* the place of yyLine and yyColumn */
static unsigned long yyLine = 1, yyColumn = 1;

/* Loops that can fail read freely up to yyFreeEnd, and then consult yyFailures. */
static const yyByte *yyFreeEnd = yyNoInput;
static unsigned *yyFailures;
