#include "Scanner.h"

#include <ctype.h>
#include <stdio.h>

#include "Parser.h" /* The token codes, from ell -f. */

/* A code that the grammar does not have: the parser reports it and skips it. */
enum { UNKNOWN_TOKEN = -1 };

tScanAttribute Attribute;

static tPosition position; /* That of the next character. */

static int peek(void)
{
  return ungetc(getchar(), stdin);
}

static int take(void)
{
  int character = getchar();
  if (character == '\n') {
    position.Line++;
    position.Column = 1;
  } else {
    position.Column++;
  }
  return character;
}

/* Reads a value such as 470, 4.7k or 1M. */
static double resistance(void)
{
  double value = 0, place = 1;
  while (isdigit(peek())) value = 10 * value + (take() - '0');
  if (peek() == '.') {
    take();
    while (isdigit(peek())) value += (place /= 10) * (take() - '0');
  }
  if (peek() == 'k' || peek() == 'M') value *= take() == 'k' ? 1e3 : 1e6;
  return value;
}

int GetToken(void)
{
  if (position.Line == 0) position.Line = position.Column = 1;
  while (isspace(peek())) take();
  Attribute.Position = position;
  if (isdigit(peek())) {
    Attribute.ohms = resistance();
    return t_resistor;
  }
  switch (take()) {
    case EOF: return t__EOF_;
    case '+': return t_plus;
    case '|': return t_bar;
    case '(': return t_left_parentheses;
    case ')': return t_right_parentheses;
    case ';': return t_semicolon;
    default: return UNKNOWN_TOKEN;
  }
}

void ErrorAttribute(int token, tScanAttribute *attribute)
{
  (void)token;
  attribute->Position = Attribute.Position;
  attribute->ohms = 0;
}
