#include <stdlib.h>
#include <string.h>

/* To manage memory yourself, define all three. */
#ifndef ELLKIT_MALLOC
#define ELLKIT_MALLOC(size) malloc(size)
#define ELLKIT_REALLOC(block, size) realloc(block, size)
#define ELLKIT_FREE(block) free(block)
#endif

/* yyRarely keeps work out of the scanner's loop. yyOptional marks what a scanner may not use. */
#ifdef __GNUC__
#define yyRarely __attribute__((__noinline__, __cold__, __unused__))
#define yyOptional __attribute__((__unused__))
#else
#define yyRarely
#define yyOptional
#endif
