/* What a parser from ell needs of a scanner. */
#ifndef SCANNER_H
#define SCANNER_H

#include "Position.h"

typedef struct {
  tPosition Position;
  double ohms;
} tScanAttribute;

/* The attribute of the token that GetToken returned last. */
extern tScanAttribute Attribute;

/* The code of the next token on standard input, or 0 at its end. */
int GetToken(void);

/* Gives an attribute to a token that a repair inserts. */
void ErrorAttribute(int token, tScanAttribute *attribute);

#endif
