#include "descent.h"

enum { STRING = 256, SCALAR };

static int scan(void) {
  const unsigned char *YYCURSOR = cursor, *YYMARKER;
  int found;
  for (;;) {
    /*!re2c
      re2c:define:YYCTYPE = "unsigned char";
      re2c:yyfill:enable = 0;

      string = ["] ([^"\\\x00-\x1f] | "\\" ["\\/bfnrt] | "\\u" [0-9a-fA-F]{4})* ["];
      number = "-"? ("0" | [1-9][0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)?;

      [ \t\n\r]+                         { continue; }
      string                             { found = STRING; break; }
      number | "true" | "false" | "null" { found = SCALAR; break; }
      [,:[\]{}]                          { found = YYCURSOR[-1]; break; }
      *                                  { return stop(YYCURSOR - 1); }
    */
  }
  cursor = YYCURSOR;
  return found;
}

static void value(void) {
  if (accept('{')) {
    if (accept('}')) return;
    do {
      expect(STRING);
      expect(':');
      value();
    } while (accept(','));
    expect('}');
  } else if (accept('[')) {
    if (accept(']')) return;
    do value();
    while (accept(','));
    expect(']');
  } else if (!accept(STRING)) expect(SCALAR);
}

static void start(void) { value(); }
