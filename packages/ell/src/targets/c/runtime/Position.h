/* A place in the input. This file is yours to change: ell never replaces it. */
#ifndef yyPosition_h
#define yyPosition_h

#include <stdio.h>

typedef struct {
  unsigned Line, Column;
} tPosition;

#endif
