/* What the parser needs of the scanner. The prefix is the name after SCANNER in the grammar. */
#ifndef LEXER_H
#define LEXER_H

#include "Position.h"

typedef struct {
  tPosition Position;
  const char *text; /* Of a NAME or VALUE; valid until Lexer_Close. */
} Lexer_tScanAttribute;

extern Lexer_tScanAttribute Lexer_Attribute;

int Lexer_GetToken(void);
void Lexer_ErrorAttribute(int token, Lexer_tScanAttribute *attribute);
void Lexer_Close(void);

#endif
