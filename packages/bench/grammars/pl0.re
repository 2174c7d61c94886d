#include "descent.h"

enum { NAME = 256, NUMBER, BECOMES, RELATION };
enum { BEGIN = 300, CALL, CONST, DO, END, IF, ODD, PROCEDURE, THEN, VAR, WHILE };

static int scan(void) {
  const unsigned char *YYCURSOR = cursor;
  int found;
  for (;;) {
    /*!re2c
      re2c:define:YYCTYPE = "unsigned char";
      re2c:yyfill:enable = 0;

      [ \t\n\r]+           { continue; }
      "begin"              { found = BEGIN; break; }
      "call"               { found = CALL; break; }
      "const"              { found = CONST; break; }
      "do"                 { found = DO; break; }
      "end"                { found = END; break; }
      "if"                 { found = IF; break; }
      "odd"                { found = ODD; break; }
      "procedure"          { found = PROCEDURE; break; }
      "then"               { found = THEN; break; }
      "var"                { found = VAR; break; }
      "while"              { found = WHILE; break; }
      [a-zA-Z][a-zA-Z0-9]* { found = NAME; break; }
      [0-9]+               { found = NUMBER; break; }
      ":="                 { found = BECOMES; break; }
      [<>] "="? | "#"      { found = RELATION; break; }
      [-+*/(),;.=]         { found = YYCURSOR[-1]; break; }
      *                    { return stop(YYCURSOR - 1); }
    */
  }
  cursor = YYCURSOR;
  return found;
}

static void expression(void);

static void term(void) {
  do {
    if (accept(NAME) || accept(NUMBER)) continue;
    expect('(');
    expression();
    expect(')');
  } while (accept('*') || accept('/'));
}

static void expression(void) {
  if (!accept('+')) accept('-');
  do term();
  while (accept('+') || accept('-'));
}

static void condition(void) {
  if (!accept(ODD)) {
    expression();
    if (!accept('=')) expect(RELATION);
  }
  expression();
}

static void statement(void) {
  if (accept(NAME)) {
    expect(BECOMES);
    expression();
  } else if (accept(CALL)) {
    expect(NAME);
  } else if (accept(BEGIN)) {
    do statement();
    while (accept(';'));
    expect(END);
  } else if (accept(IF)) {
    condition();
    expect(THEN);
    statement();
  } else if (accept(WHILE)) {
    condition();
    expect(DO);
    statement();
  }
}

static void block(void) {
  if (accept(CONST)) {
    do {
      expect(NAME);
      expect('=');
      expect(NUMBER);
    } while (accept(','));
    expect(';');
  }
  if (accept(VAR)) {
    do expect(NAME);
    while (accept(','));
    expect(';');
  }
  while (accept(PROCEDURE)) {
    expect(NAME);
    expect(';');
    block();
    expect(';');
  }
  statement();
}

static void start(void) {
  block();
  expect('.');
}
